import { memo, type ReactNode } from 'react';
import type { Entry, EntryCandidate, EntryStatus, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { CommandBar, type Command } from '../../components/commands/CommandBar.tsx';
import { useCommands } from '../../components/commands/commands.ts';
import { useShortcuts, type Shortcuts } from '../../components/commands/shortcuts.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { decisionCommand } from '../../components/review/decisions.ts';
import { openInAlignment } from '../alignment/view.ts';
import {
  acceptNumbered,
  attach,
  decide,
  moveHighlight,
  pickedCandidates,
  picksFor,
  toggleTick,
  withEntry,
} from './actions.ts';

export type EntryDialog = 'edit' | 'add' | 'merge' | 'forms' | 'history';
type Name = EntryDialog | 'acceptWhole' | 'previous' | 'next' | 'tick' | 'concordance' | 'show';

interface Props {
  readonly languages: Languages;
  readonly onDialog: (dialog: EntryDialog) => void;
  readonly onConcordance: () => void;
}

const highlighted = (entry: Entry): EntryCandidate | undefined =>
  entry.candidates[picksFor(entry).highlighted];

export const EntryCommands = memo(function EntryCommands({
  languages,
  onDialog,
  onConcordance,
}: Props): ReactNode {
  const onEntry = (act: (entry: Entry) => unknown) => (): void => withEntry(languages, act);
  const byNumber = (prefix: string, act: (entry: Entry, index: number) => unknown): Shortcuts =>
    Object.fromEntries(
      Array.from({ length: 9 }, (_, index) => [prefix + (index + 1), onEntry((entry) => act(entry, index))]),
    );
  useShortcuts({
    ...byNumber('', (entry, place) => acceptNumbered(languages, entry, place)),
    ...byNumber('Shift+', (entry, index) => {
      const candidate = highlighted(entry);
      const example = candidate?.examples[index];
      return example && attach(languages, entry, candidate.translation, example);
    }),
  });
  useCommands([
    { label: t('dictionary.do.acceptNumbered'), keys: ['1…9'] },
    { label: t('dictionary.do.attachNumbered'), keys: ['Shift+1…9'] },
  ]);

  const command = (name: Name, keys: Command['keys'], run: () => void): Command => ({
    keys,
    ...labelAndHint(`dictionary.do.${name}`),
    run,
  });
  const dialog = (name: EntryDialog, key: string): Command => command(name, [key], () => onDialog(name));
  const decideEntry = (status: EntryStatus): void =>
    withEntry(languages, (entry) =>
      decide(languages, entry, status, status === 'accepted' ? pickedCandidates(entry) : undefined),
    );
  const showExample = (entry: Entry): unknown => {
    const example = highlighted(entry)?.examples[0];
    return example && openInAlignment(example);
  };
  // Every example has a button for this, so the bar needs none.
  useCommands([command('show', ['O'], onEntry(showExample))]);

  return (
    <CommandBar
      groups={[
        {
          commands: [
            decisionCommand('dictionary', 'accept', decideEntry),
            command(
              'acceptWhole',
              ['W'],
              onEntry((entry) => decide(languages, entry, 'accepted', 'whole draft')),
            ),
            decisionCommand('dictionary', 'reject', decideEntry),
            decisionCommand('dictionary', 'defer', decideEntry),
            dialog('edit', 'E'),
            decisionCommand('dictionary', 'reopen', decideEntry),
          ],
        },
        {
          title: t('dictionary.candidate'),
          commands: [
            command(
              'previous',
              ['ArrowLeft'],
              onEntry((entry) => moveHighlight(entry, -1)),
            ),
            command(
              'next',
              ['ArrowRight'],
              onEntry((entry) => moveHighlight(entry, 1)),
            ),
            command(
              'tick',
              ['Space'],
              onEntry((entry) => toggleTick(entry, picksFor(entry).highlighted)),
            ),
          ],
        },
        {
          commands: [dialog('add', 'N'), dialog('merge', 'M'), dialog('forms', 'F'), dialog('history', 'H')],
        },
        {
          commands: [command('concordance', ['C'], onConcordance)],
        },
      ]}
    />
  );
});
