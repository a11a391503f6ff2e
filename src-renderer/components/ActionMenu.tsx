import { Check, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, Separator } from 'react-aria-components';
import { focusMainList } from './shortcuts.ts';

export interface Action {
  readonly label: string;
  readonly detail?: string;
  /** Marks the current one of several choices. */
  readonly checked?: boolean;
  /** Set for an action that puts the focus somewhere itself. It runs once the menu has let go. */
  readonly keepsFocus?: boolean;
  readonly run: () => void;
}

interface Props {
  readonly children: ReactNode;
  /** The button's name, where its content does not say what the menu is for. */
  readonly label?: string;
  readonly className?: string;
  readonly groups: readonly (readonly Action[])[];
}

export function ActionMenu({ children, label, className, groups }: Props): ReactNode {
  const item = (action: Action, key: string): ReactNode => (
    <MenuItem
      key={key}
      className="menu-item"
      textValue={action.label}
      aria-current={action.checked || undefined}
      onAction={() => {
        if (!action.keepsFocus) action.run();
        requestAnimationFrame(action.keepsFocus ? action.run : focusMainList);
      }}
    >
      <span className="menu-check">{action.checked && <Check />}</span>
      <span className="clip">{action.label}</span>
      {action.detail && <span className="muted">{action.detail}</span>}
    </MenuItem>
  );
  return (
    <MenuTrigger>
      <Button className={className ?? 'plain'} aria-label={label}>
        {children}
        <ChevronDown className="chevron" />
      </Button>
      <Popover className="popover" offset={4}>
        <Menu className="menu">
          {groups
            .filter((group) => group.length > 0)
            .flatMap((group, index) => [
              index > 0 && <Separator key={`before ${index}`} className="menu-separator" />,
              ...group.map((action, place) => item(action, `${index} ${place}`)),
            ])}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
