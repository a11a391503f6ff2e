import { ArrowDown, ArrowUp, Merge, Plus, Split, SquareArrowOutUpRight, Trash2, X } from 'lucide-react';
import { useId, type ReactNode } from 'react';
import type { Article, Languages, Sense, UsageExample } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { useApi } from '../../../api/queries.ts';
import { IconButton } from '../../../components/commands/IconButton.tsx';
import { TextButton } from '../../../components/commands/TextButton.tsx';
import { TextField } from '../../../components/forms/TextField.tsx';
import { inLanguage } from '../../../components/forms/text-direction.ts';
import { OtherFields } from '../ArticleView.tsx';
import { ListField } from './ListField.tsx';
import {
  grammarFields,
  labelsField,
  optional,
  OptionalFields,
  partOfSpeechField,
  sharedFields,
} from './OptionalFields.tsx';
import { mergedWithNext, moved, retyped, split } from './senses.ts';
import { SynsetField } from './SynsetField.tsx';

type Translation = Sense['translations'][number];

interface Props {
  readonly article: Article;
  readonly index: number;
  readonly languages: Languages;
  readonly autoFocus: boolean;
  readonly onChange: (senses: Sense[]) => void;
  readonly onFocus?: () => void;
  /** Left out for a sense that cannot become an entry. */
  readonly onSplitOff?: () => void;
}

function TranslationFields({
  translation,
  language,
  onChange,
}: {
  translation: Translation;
  language: string;
  onChange: (translation: Translation) => void;
}): ReactNode {
  const { text, partOfSpeech, grammar, labels } = translation;
  const change = (fields: Partial<Translation>): void => onChange({ ...translation, ...fields });
  const fields = [
    partOfSpeechField(partOfSpeech, (term) => change({ partOfSpeech: term })),
    ...grammarFields(grammar, language, (changed) => change({ grammar: changed })),
    labelsField(labels, (all) => change({ labels: all.length > 0 ? all : undefined })),
  ];
  return (
    <div className="editor-translation" role="group" aria-label={text}>
      <bdi lang={language}>{text}</bdi>
      <OptionalFields title={t('editor.addField')} fields={fields} />
    </div>
  );
}

function ExampleFields({
  example,
  languages,
  onChange,
  onRemove,
}: {
  example: UsageExample;
  languages: Languages;
  onChange: (example: UsageExample) => void;
  onRemove: () => void;
}): ReactNode {
  const id = useId();
  const input = (part: keyof UsageExample, language?: string): ReactNode => (
    <div className={`field ${part}`}>
      <textarea
        id={id + part}
        className="growing"
        rows={1}
        aria-label={t(`editor.example.${part}`)}
        placeholder={t(`editor.example.${part}`)}
        {...inLanguage(language, example[part])}
        value={example[part] ?? ''}
        onChange={({ target }) => onChange({ ...example, [part]: target.value })}
      />
    </div>
  );
  return (
    <div className="editor-example">
      {input('source', languages.from)}
      {input('target', languages.to)}
      {input('quotedFrom')}
      <IconButton icon={X} label={t('editor.example.remove')} onPress={onRemove} />
    </div>
  );
}

export function SenseFields({
  article,
  index,
  languages,
  autoFocus,
  onChange,
  onFocus,
  onSplitOff,
}: Props): ReactNode {
  const { senses } = article;
  const sense = senses[index]!;
  const { translations, examples, labels, partOfSpeech } = sense;
  const isLast = index === senses.length - 1;
  const hasWordnet = Boolean(useApi('resources.list', { languages })?.wordnet);
  const change = (fields: Partial<Sense>): void => onChange(senses.with(index, { ...sense, ...fields }));
  const fields = [
    labelsField(labels, (all) => change({ labels: all })),
    partOfSpeechField(partOfSpeech, (term) => change({ partOfSpeech: term })),
    ...sharedFields(sense, languages, change),
    optional(
      t('editor.translationDetails'),
      translations.some((one) => one.partOfSpeech || one.grammar || one.labels?.length),
      (label) => (
        <fieldset className="field">
          <legend>{label}</legend>
          {translations.map((translation, place) => (
            <TranslationFields
              key={place}
              translation={translation}
              language={languages.to}
              onChange={(changed) => change({ translations: translations.with(place, changed) })}
            />
          ))}
        </fieldset>
      ),
    ),
  ];

  return (
    <section className="sense" aria-label={t('editor.sense', { number: index + 1 })} onFocus={onFocus}>
      <header>
        <h3>{t('editor.sense', { number: index + 1 })}</h3>
        <span className="spacer" />
        <IconButton
          icon={ArrowUp}
          label={t('editor.up')}
          isDisabled={index === 0}
          onPress={() => onChange(moved(senses, index, -1))}
        />
        <IconButton
          icon={ArrowDown}
          label={t('editor.down')}
          isDisabled={isLast}
          onPress={() => onChange(moved(senses, index, 1))}
        />
        <IconButton
          icon={Split}
          label={t('editor.split')}
          isDisabled={translations.length < 2}
          onPress={() => onChange(split(senses, index))}
        />
        <IconButton
          icon={Merge}
          label={t('editor.merge')}
          isDisabled={isLast}
          onPress={() => onChange(mergedWithNext(senses, index))}
        />
        {onSplitOff && (
          <IconButton
            icon={SquareArrowOutUpRight}
            label={t('editor.leaves')}
            isDisabled={senses.length === 1}
            onPress={onSplitOff}
          />
        )}
        <IconButton
          icon={Trash2}
          label={t('editor.remove')}
          onPress={() => onChange(senses.toSpliced(index, 1))}
        />
      </header>
      <ListField
        label={t('editor.translations')}
        className="large"
        language={languages.to}
        autoFocus={autoFocus}
        items={translations.map(({ text }) => text)}
        separator="; "
        onChange={(texts) => change({ translations: retyped(translations, texts) })}
      />
      <TextField
        label={t('editor.definition')}
        rows="growing"
        value={sense.definition}
        onChange={(text) => change({ definition: text || undefined })}
      />
      {hasWordnet && (
        <SynsetField
          languages={languages}
          head={article}
          sense={sense}
          onChange={(synset) => change({ synset })}
        />
      )}
      {examples.map((example, place) => (
        <ExampleFields
          key={place}
          example={example}
          languages={languages}
          onChange={(changed) => change({ examples: examples.with(place, changed) })}
          onRemove={() => change({ examples: examples.toSpliced(place, 1) })}
        />
      ))}
      <OptionalFields title={t('editor.addField')} fields={fields}>
        <TextButton
          look="link"
          icon={Plus}
          label={t('editor.example.add')}
          onClick={() => change({ examples: [...examples, { source: '', target: '' }] })}
        />
      </OptionalFields>
      <OtherFields fields={sense.otherFields} />
    </section>
  );
}
