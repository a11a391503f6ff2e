import type { ReactNode } from 'react';
import { t } from '../../src-messages/index.ts';
import { Keys } from '../components/commands/CommandBar.tsx';
import { fullLabel, useScreenCommands, type ListedCommand } from '../components/commands/commands.ts';
import { useShellView } from '../state/view.ts';
import { Sheet } from './Sheet.tsx';

/** What `listShortcuts` binds on every screen that has a list. */
const LIST_KEYS = {
  next: ['ArrowDown', 'J'],
  previous: ['ArrowUp', 'K'],
  page: ['PageDown', 'PageUp'],
  ends: ['Home', 'End'],
} as const;

function listCommands(): ListedCommand[] {
  if (!document.querySelector('[data-main-list]')) return [];
  return Object.entries(LIST_KEYS).map(([name, keys]) => ({
    label: t(`sheet.list.${name as keyof typeof LIST_KEYS}`),
    keys,
  }));
}

function Section({ title, commands }: { title: string; commands: readonly ListedCommand[] }): ReactNode {
  const bound = commands.filter(({ keys }) => keys?.length);
  if (bound.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <dl>
        {bound.map((command, index) => (
          <div key={index} title={command.hint}>
            <dt>{fullLabel(command)}</dt>
            <dd>
              {command.keys!.map((keys) => (
                <Keys key={keys} keys={keys} />
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** The keys that work here and now. */
export function ShortcutSheet({ shell }: { shell: readonly ListedCommand[] }): ReactNode {
  const screen = useShellView((view) => view.screen);
  const commands = useScreenCommands();
  return (
    <Sheet title={t('sheet.title')} hint={t('sheet.layouts')}>
      {screen && <Section title={t(`${screen}.title`)} commands={commands} />}
      <Section title={t('sheet.list')} commands={listCommands()} />
      <Section title={t('sheet.everywhere')} commands={shell} />
    </Sheet>
  );
}
