import { Check, ChevronDown } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, Separator } from 'react-aria-components';
import { nameOf, useCommandSource } from './commands.ts';
import { showKeys } from './chords.ts';
import { focusMainList } from './shortcuts.ts';

export interface Action {
  readonly label: string;
  readonly detail?: string;
  /** The keys that do the same. They are shown here, and bound elsewhere. */
  readonly keys?: readonly string[];
  /** Marks the current one of several choices. */
  readonly checked?: boolean;
  /** Set for an action that puts the focus somewhere itself. It runs once the menu has released the focus. */
  readonly keepsFocus?: boolean;
  readonly run: () => void;
}

interface Props {
  readonly children: ReactNode;
  /** The button's name, where its content does not say what the menu is for. */
  readonly label?: string;
  readonly className?: string;
  /** Default: true. Unset where the palette has these actions from elsewhere. */
  readonly isListed?: boolean;
  readonly groups: readonly (readonly Action[])[];
}

/** A button with a menu. The palette offers its actions too, if it is part of a screen and not of a dialog. */
export function ActionMenu({ children, label, className, isListed = true, groups }: Props): ReactNode {
  const button = useRef<HTMLButtonElement>(null);
  useCommandSource(() => {
    if (!isListed || !button.current?.closest('main')) return [];
    const name = nameOf(button.current);
    const actions = groups.flat();
    // A button that shows the current choice says nothing about the other choices.
    const showsChoice = actions.some(({ checked, label: choice }) => checked && name.includes(choice));
    return actions.map(({ detail, ...action }) => ({
      ...action,
      title: showsChoice && action.checked !== undefined ? undefined : name,
      hint: detail,
    }));
  });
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
      {action.keys?.[0] && <span className="muted">{showKeys(action.keys[0])}</span>}
    </MenuItem>
  );
  return (
    <MenuTrigger>
      <Button ref={button} className={className ?? 'plain'} aria-label={label}>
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
