import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { t } from '../../../src-messages/index.ts';
import { useCommands } from './commands.ts';
import { showKeys } from './shortcuts.ts';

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

/**
 * Binds a screen's commands to their keys and shows each as a button, so that the keys are learned by use.
 * The palette and the shortcut sheet list them too.
 */
export function CommandBar({ groups }: { groups: readonly CommandGroup[] }): ReactNode {
  useCommands(groups.flatMap(({ title, commands }) => commands.map((command) => ({ ...command, title }))));
  return (
    <div className="command-bar" role="group" aria-label={t('shell.commands')}>
      {groups.map((group, index) => (
        <div className="command-group" key={index} role="group" aria-label={group.title}>
          {group.title && <span className="muted">{group.title}</span>}
          {group.commands.map(({ keys, label, hint, run }) => (
            <span key={keys[0]} title={hint}>
              <Button className="quiet" preventFocusOnPress onPress={run}>
                <Keys keys={keys[0]} />
                {label}
              </Button>
            </span>
          ))}
        </div>
      ))}
    </div>
  );
}
