import { ArrowDown, ArrowUp, Merge, Plus, Split, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Sense, UsageExample } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { IconButton } from '../../../components/commands/IconButton.tsx';
import { TextButton } from '../../../components/commands/TextButton.tsx';
import { Field } from '../../../components/forms/Field.tsx';
import { mergedWithNext, moved, split, type Draft } from './drafts.ts';
import { ListField } from './ListField.tsx';

interface Props {
  readonly drafts: readonly Draft[];
  readonly index: number;
  readonly autoFocus: boolean;
  readonly onChange: (drafts: Draft[]) => void;
  /** Further fields, given the means to change the sense. */
  readonly children: (sense: Sense, change: (fields: Partial<Sense>) => void) => ReactNode;
}

export function SenseFields({ drafts, index, autoFocus, onChange, children }: Props): ReactNode {
  const draft = drafts[index]!;
  const { sense } = draft;
  const { translations, examples } = sense;
  const isLast = index === drafts.length - 1;
  const change = (fields: Partial<Sense>): void =>
    onChange(drafts.with(index, { ...draft, sense: { ...sense, ...fields } }));
  const exampleInput = (place: number, side: Exclude<keyof UsageExample, 'quotedFrom'>): ReactNode => (
    <div className="field">
      <input
        aria-label={t(`editor.example.${side}`)}
        placeholder={t(`editor.example.${side}`)}
        value={examples[place]![side]}
        onChange={({ target }) =>
          change({ examples: examples.with(place, { ...examples[place]!, [side]: target.value }) })
        }
      />
    </div>
  );

  return (
    <section className="sense" aria-label={t('editor.sense', { number: index + 1 })}>
      <header>
        <h3>{t('editor.sense', { number: index + 1 })}</h3>
        <span className="spacer" />
        {drafts.length > 1 && (
          <label className="choice">
            <input
              type="checkbox"
              checked={draft.leaves}
              onChange={({ target }) => onChange(drafts.with(index, { ...draft, leaves: target.checked }))}
            />
            {t('editor.leaves')}
          </label>
        )}
        <IconButton
          icon={ArrowUp}
          label={t('editor.up')}
          isDisabled={index === 0}
          onPress={() => onChange(moved(drafts, index, -1))}
        />
        <IconButton
          icon={ArrowDown}
          label={t('editor.down')}
          isDisabled={isLast}
          onPress={() => onChange(moved(drafts, index, 1))}
        />
        <IconButton
          icon={Split}
          label={t('editor.split')}
          isDisabled={translations.length < 2}
          onPress={() => onChange(split(drafts, index))}
        />
        <IconButton
          icon={Merge}
          label={t('editor.merge')}
          isDisabled={isLast}
          onPress={() => onChange(mergedWithNext(drafts, index))}
        />
        <IconButton
          icon={Trash2}
          label={t('editor.remove')}
          isDisabled={drafts.length === 1}
          onPress={() => onChange(drafts.toSpliced(index, 1))}
        />
      </header>
      <div className="editor-row">
        <ListField
          label={t('editor.translations')}
          className="large"
          autoFocus={autoFocus}
          items={translations.map(({ text }) => text)}
          separator="; "
          onChange={(texts) =>
            change({
              translations: texts.map((text) => translations.find((old) => old.text === text) ?? { text }),
            })
          }
        />
        <ListField
          label={t('editor.labels')}
          items={sense.labels}
          separator=", "
          onChange={(labels) => change({ labels })}
        />
      </div>
      <div className="columns">
        <Field label={t('editor.definition')}>
          {(control) => (
            <input
              {...control}
              value={sense.definition ?? ''}
              onChange={({ target }) => change({ definition: target.value || undefined })}
            />
          )}
        </Field>
        <ListField
          label={t('editor.notes')}
          items={sense.notes}
          separator={'\n'}
          onChange={(notes) => change({ notes })}
        />
      </div>
      {children(sense, change)}
      {examples.map((_, place) => (
        <div className="editor-example" key={place}>
          {exampleInput(place, 'source')}
          {exampleInput(place, 'target')}
          <IconButton
            icon={X}
            label={t('editor.example.remove')}
            onPress={() => change({ examples: examples.toSpliced(place, 1) })}
          />
        </div>
      ))}
      <div>
        <TextButton
          look="link"
          icon={Plus}
          label={t('editor.example.add')}
          onClick={() => change({ examples: [...examples, { source: '', target: '' }] })}
        />
      </div>
    </section>
  );
}
