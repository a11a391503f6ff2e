import { Search } from 'lucide-react';
import { useRef, type KeyboardEvent, type ReactNode } from 'react';
import { Keys } from '../commands/CommandBar.tsx';
import { useCommands } from '../commands/commands.ts';
import { focusMainList } from '../commands/shortcuts.ts';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  /** What Enter does, with Shift for backward. Without it, Enter returns to the list. */
  readonly onStep?: (by: 1 | -1) => void;
  readonly children?: ReactNode;
}

export function SearchField({ label, value, onChange, onStep, children }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const focus = (): void => {
    input.current?.focus();
    input.current?.select();
  };
  useCommands([{ label, keys: ['/', 'Mod+F'], run: focus }]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!['Enter', 'Escape', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter' && onStep) return onStep(event.shiftKey ? -1 : 1);
    if (event.key === 'Escape') onChange('');
    focusMainList();
  };
  return (
    <label className="search">
      <Search />
      <input
        ref={input}
        role="searchbox"
        dir="auto"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={onKeyDown}
      />
      {value ? children : <Keys keys="/" />}
    </label>
  );
}
