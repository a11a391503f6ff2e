import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../../src-messages/index.ts';
import { Keys } from '../components/commands/CommandBar.tsx';
import { fullLabel, useScreenCommands, type ListedCommand } from '../components/commands/commands.ts';
import { IconButton } from '../components/commands/IconButton.tsx';
import { useShellView } from '../state/view.ts';
import { closeOverlay } from './overlay.ts';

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
    <ModalOverlay className="overlay" isOpen isDismissable onOpenChange={closeOverlay}>
      <Modal className="modal sheet">
        <Dialog className="dialog">
          <header>
            <Heading slot="title">{t('sheet.title')}</Heading>
            <span className="muted">{t('sheet.layouts')}</span>
            <span className="spacer" />
            <IconButton icon={X} label={t('common.close')} keys="Escape" onPress={closeOverlay} />
          </header>
          <div className="sheet-sections">
            {screen && <Section title={t(`${screen}.title`)} commands={commands} />}
            <Section title={t('sheet.list')} commands={listCommands()} />
            <Section title={t('sheet.everywhere')} commands={shell} />
          </div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
