import { Check, Search } from 'lucide-react';
import { useEffect, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { t } from '../../src-messages/index.ts';
import { Keys } from '../components/commands/CommandBar.tsx';
import { fullLabel, useScreenCommands, type ListedCommand } from '../components/commands/commands.ts';
import { clampIndex, LIST_STEPS } from '../components/commands/shortcuts.ts';
import { closeOverlay } from './overlay.ts';
import { searchCommands } from './search-commands.ts';

function choose(command: ListedCommand | undefined): void {
  if (!command) return;
  closeOverlay();
  command.run?.();
}

/** Finds any command of the screen or the shell by its words. */
export function Palette({ shell }: { shell: readonly ListedCommand[] }): ReactNode {
  const id = useId();
  const [query, setQuery] = useState('');
  const [wanted, setWanted] = useState(0);
  const runnable = [...useScreenCommands(), ...shell].filter(({ run }) => run);
  const found = searchCommands(runnable, query, (item) => ({ name: fullLabel(item), hint: item.hint }));
  const selected = clampIndex(wanted, found.length);
  const active = found.length > 0 ? `${id}-${selected}` : undefined;
  useEffect(() => {
    if (active) document.getElementById(active)?.scrollIntoView({ block: 'nearest' });
  }, [active]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const step = LIST_STEPS[event.key];
    if (!step && event.key !== 'Enter') return;
    event.preventDefault();
    if (step) setWanted(clampIndex(selected + step, found.length));
    else choose(found[selected]);
  };

  return (
    <ModalOverlay className="overlay" isOpen isDismissable onOpenChange={closeOverlay}>
      <Modal className="modal palette">
        <Dialog className="dialog" aria-label={t('palette.title')}>
          <label className="palette-query">
            <Search />
            <input
              autoFocus
              role="combobox"
              aria-label={t('palette.search')}
              aria-autocomplete="list"
              aria-expanded={found.length > 0}
              aria-controls={id}
              aria-activedescendant={active}
              placeholder={t('palette.search')}
              autoComplete="off"
              spellCheck={false}
              value={query}
              onChange={({ target }) => {
                setQuery(target.value);
                setWanted(0);
              }}
              onKeyDown={onKeyDown}
            />
          </label>
          <ul
            id={id}
            role="listbox"
            aria-label={t('shell.commands')}
            hidden={found.length === 0}
            onMouseDown={(event) => event.preventDefault()}
          >
            {found.map((command, index) => (
              <li
                key={index}
                id={`${id}-${index}`}
                className="menu-item"
                role="option"
                aria-selected={index === selected}
                aria-current={command.checked || undefined}
                onClick={() => choose(command)}
              >
                <span className="menu-check">{command.checked && <Check />}</span>
                <span className="clip">
                  {fullLabel(command)} <span className="hint">{command.hint}</span>
                </span>
                {command.keys?.[0] && <Keys keys={command.keys[0]} />}
              </li>
            ))}
          </ul>
          <div role="status">{found.length === 0 && <p className="list-empty">{t('palette.none')}</p>}</div>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
