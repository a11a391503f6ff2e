import { Columns2, Paperclip } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Entry, Example, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { enqueue } from '../../api/saving.ts';
import { ActionMenu } from '../../components/commands/ActionMenu.tsx';
import { IconButton } from '../../components/commands/IconButton.tsx';
import { inLanguage } from '../../components/forms/text-direction.ts';
import { Marked } from '../../components/layout/Marked.tsx';
import { openInAlignment } from '../alignment/view.ts';
import { attach } from './actions.ts';
import { useDictionaryView } from './view.ts';

interface Props {
  readonly example: Example;
  readonly languages: Languages;
  /** The entry that the example can be attached to, and the translation that it shows, if that is known. */
  readonly entry: Entry | null;
  readonly translation?: string;
  readonly keys?: string;
}

export function ExampleRow({ example, languages, entry, translation, keys }: Props): ReactNode {
  const { title, source, target, sourceMarks, targetMarks } = example;
  const attachTo = (sense: number | string) => (): void =>
    enqueue(() => attach(languages, entry!, sense, example));
  const edited = useDictionaryView((view) => view.draft?.article.senses);
  const senses = edited ?? entry?.article.senses ?? [];
  return (
    <div className="example" title={title}>
      <p {...inLanguage(languages.from, source)}>
        <Marked text={source} marks={sourceMarks} />
      </p>
      <p {...inLanguage(languages.to, target)}>
        <Marked text={target} marks={targetMarks} />
      </p>
      <div className="example-actions">
        {senses.length > 1 ? (
          <ActionMenu
            className="quiet"
            label={t('dictionary.attach')}
            groups={[
              senses.map(({ translations, definition = '' }, index) => ({
                label: `${index + 1}. ${translations.map(({ text }) => text).join('; ') || definition}`,
                run: attachTo(index),
              })),
            ]}
          >
            <Paperclip />
          </ActionMenu>
        ) : (
          <IconButton
            icon={Paperclip}
            label={t('dictionary.attach')}
            keys={keys}
            isDisabled={!entry}
            onPress={attachTo(translation ?? 0)}
          />
        )}
        <IconButton
          icon={Columns2}
          label={t('dictionary.showInAlignment')}
          onPress={() => enqueue(() => openInAlignment(example))}
        />
      </div>
    </div>
  );
}
