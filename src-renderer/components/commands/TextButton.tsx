import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

interface Props {
  readonly icon?: LucideIcon;
  readonly label: string;
  /** Default: plain. */
  readonly look?: 'plain' | 'primary' | 'quiet' | 'link';
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export function TextButton({ icon: Icon, label, look = 'plain', disabled, onClick }: Props): ReactNode {
  return (
    <button type="button" className={look} disabled={disabled} onClick={onClick}>
      {Icon && <Icon />}
      {label}
    </button>
  );
}
