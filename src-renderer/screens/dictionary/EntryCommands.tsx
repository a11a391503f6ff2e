import type { ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { CommandBar, type Command } from '../../components/CommandBar.tsx';
import { listShortcuts, useShortcuts } from '../../components/shortcuts.ts';
import {
  accept,
  chosenTranslations,
  decide,
  highlight,
  moveSelection,
  picksFor,
  toggleTick,
  withEntry,
} from './actions.ts';

type Name = 'accept' | 'reject' | 'edit' | 'reopen' | 'previous' | 'next' | 'tick';

export function EntryCommands({
  languages,
  onEdit,
}: {
  languages: Languages;
  onEdit: () => void;
}): ReactNode {
  const acceptCandidate = (index: number) => (): void =>
    withEntry(languages, (entry) => {
      const candidate = entry.candidates[index];
      return candidate && accept(languages, entry, [candidate.translation]);
    });
  useShortcuts({
    ...listShortcuts((by) => moveSelection(languages, by)),
    ...Object.fromEntries(Array.from({ length: 9 }, (_, index) => [index + 1, acceptCandidate(index)])),
  });
  const command = (name: Name, keys: Command['keys'], act: (entry: Entry) => unknown): Command => ({
    keys,
    label: t(`dictionary.do.${name}`),
    hint: t(`dictionary.do.${name}.hint`),
    run: () => withEntry(languages, act),
  });

  return (
    <CommandBar
      groups={[
        {
          commands: [
            command('accept', ['Enter', 'A'], (entry) => {
              const translations = chosenTranslations(entry);
              return translations.length > 0 ? accept(languages, entry, translations) : onEdit();
            }),
            command('reject', ['R', 'X'], (entry) =>
              decide(languages, entry, { status: 'rejected', translations: [] }),
            ),
            { ...command('edit', ['E'], onEdit), run: onEdit },
            command('reopen', ['U'], (entry) => decide(languages, entry, null)),
          ],
        },
        {
          title: t('dictionary.candidate'),
          commands: [
            command('previous', ['ArrowLeft'], (entry) => highlight(entry, picksFor(entry).highlighted - 1)),
            command('next', ['ArrowRight'], (entry) => highlight(entry, picksFor(entry).highlighted + 1)),
            command('tick', ['Space'], (entry) => toggleTick(entry, picksFor(entry).highlighted)),
          ],
        },
      ]}
    />
  );
}
