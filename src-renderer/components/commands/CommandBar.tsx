import { Ellipsis } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { t } from '../../../src-messages/index.ts';
import { ActionMenu } from './ActionMenu.tsx';
import { showKeys } from './chords.ts';
import { fullLabel, useCommands } from './commands.ts';
import { focusMainList } from './shortcuts.ts';

export interface Command {
  /** The first is the one shown. */
  readonly keys: readonly [string, ...string[]];
  readonly label: string;
  /** A line that says what the command does. */
  readonly hint?: string;
  readonly run: () => void;
}

export interface CommandGroup {
  readonly title?: string;
  readonly commands: readonly Command[];
}

export function Keys({ keys }: { keys: string }): ReactNode {
  return <kbd>{showKeys(keys)}</kbd>;
}

/** The room for the button of the menu that holds the rest, in pixels. */
const MENU_WIDTH = 46;

/** How many of a row's buttons fit into its bar. Those that do not are hidden in place, so they can be measured again. */
function countFitting(row: HTMLElement): number {
  const { right } = row.parentElement!.getBoundingClientRect();
  const ends = Array.from(row.querySelectorAll('button'), (button) => button.getBoundingClientRect().right);
  return ends.every((end) => end <= right)
    ? Infinity
    : ends.filter((end) => end <= right - MENU_WIDTH).length;
}

/**
 * Binds a screen's commands to their keys and shows each as a button, so that the keys are learned by use. The bar
 * is one line, and what does not fit goes into a menu at its end. The palette and the shortcut sheet list them all.
 */
export function CommandBar({ groups }: { groups: readonly CommandGroup[] }): ReactNode {
  useCommands(groups.flatMap(({ title, commands }) => commands.map((command) => ({ ...command, title }))));
  const row = useRef<HTMLDivElement>(null);
  const [fitting, setFitting] = useState(Infinity);
  useLayoutEffect(() => {
    const element = row.current!;
    const observer = new ResizeObserver(() => setFitting(countFitting(element)));
    for (const box of [element, element.parentElement!]) observer.observe(box);
    return () => observer.disconnect();
  }, []);

  const left = new Set(groups.flatMap(({ commands }) => commands).slice(fitting));
  const rest = groups.map(({ title, commands }) =>
    commands
      .filter((command) => left.has(command))
      .map(({ keys, label, run }) => ({
        label: fullLabel({ title, label }),
        keys,
        keepsFocus: true,
        run: () => {
          focusMainList();
          run();
        },
      })),
  );
  return (
    <div className="command-bar" role="group" aria-label={t('shell.commands')}>
      <div className="command-row" ref={row}>
        {groups.map(({ title, commands }, index) => (
          <div
            className="command-group"
            key={index}
            role="group"
            aria-label={title}
            inert={left.has(commands[0]!)}
          >
            {title && <span className="muted">{title}</span>}
            {commands.map((command) => (
              <span key={command.keys[0]} title={command.hint} inert={left.has(command)}>
                <Button className="quiet" preventFocusOnPress onPress={command.run}>
                  <Keys keys={command.keys[0]} />
                  {command.label}
                </Button>
              </span>
            ))}
          </div>
        ))}
      </div>
      {left.size > 0 && (
        <ActionMenu className="quiet more" label={t('shell.moreCommands')} isListed={false} groups={rest}>
          <Ellipsis />
        </ActionMenu>
      )}
    </div>
  );
}
