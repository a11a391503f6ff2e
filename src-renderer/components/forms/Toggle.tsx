import type { ReactNode } from 'react';
import { ToggleButton } from 'react-aria-components';

interface Props {
  readonly hint?: string;
  readonly isSelected: boolean;
  readonly onChange: (isSelected: boolean) => void;
  readonly children: ReactNode;
}

/** A button that stays pressed, and leaves the focus in the list. */
export function Toggle({ hint, ...props }: Props): ReactNode {
  return (
    <span className="toggle" title={hint}>
      <ToggleButton className="quiet" preventFocusOnPress {...props} />
    </span>
  );
}
