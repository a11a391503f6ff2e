import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { showKeys } from './chords.ts';

interface Props {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly keys?: string;
  readonly isDisabled?: boolean;
  readonly onPress: () => void;
}

export function IconButton({ icon: Icon, label, keys, ...props }: Props): ReactNode {
  return (
    <span className="icon-button" title={keys ? `${label} (${showKeys(keys)})` : label}>
      <Button className="quiet" aria-label={label} preventFocusOnPress {...props}>
        <Icon />
      </Button>
    </span>
  );
}
