import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Article, Languages } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { TextButton } from '../../../components/commands/TextButton.tsx';
import { TextField } from '../../../components/forms/TextField.tsx';
import { OtherFields } from '../ArticleView.tsx';
import { ListField } from './ListField.tsx';
import { labelsField, optional, OptionalFields, PartOfSpeechField, sharedFields } from './OptionalFields.tsx';
import { SenseFields } from './SenseFields.tsx';
import { newSense } from './senses.ts';

interface Props {
  readonly article: Article;
  readonly languages: Languages;
  /** Where the cursor starts, if here. */
  readonly focus: 'headword' | 'translations' | undefined;
  readonly onChange: (fields: Partial<Article>) => void;
  readonly onHeadwordBlur?: () => void;
  readonly onSenseFocus?: (index: number) => void;
  readonly onSplitOff?: (index: number) => void;
}

/** The fields of an entry or a subentry. */
export function ArticleFields(props: Props): ReactNode {
  const { article, languages, focus, onChange, onHeadwordBlur, onSenseFocus, onSplitOff } = props;
  const { senses, variants, homograph, labels } = article;
  const [focused, setFocused] = useState(focus === 'translations' ? 0 : undefined);
  const text = (name: 'lexeme' | 'pronunciation', language?: string): ReturnType<typeof optional> =>
    optional(t(`editor.${name}`), article[name], (label) => (
      <TextField
        label={label}
        language={language}
        value={article[name]}
        onChange={(typed) => onChange({ [name]: typed || undefined })}
      />
    ));
  const fields = [
    text('pronunciation'),
    optional(t('editor.variants'), variants, (label) => (
      <ListField
        label={label}
        language={languages.from}
        items={variants}
        separator="; "
        onChange={(all) => onChange({ variants: all.length > 0 ? all : undefined })}
      />
    )),
    text('lexeme', languages.from),
    optional(t('editor.homograph'), homograph, (label) => (
      <TextField
        label={label}
        value={homograph?.toString()}
        onChange={(typed) =>
          onChange({ homograph: Number(typed.replace(/\D/g, '').slice(0, 4)) || undefined })
        }
      />
    )),
    labelsField(labels, (all) => onChange({ labels: all })),
    ...sharedFields(article, languages, onChange),
  ];
  const addSense = (): void => {
    setFocused(senses.length);
    onChange({ senses: [...senses, newSense()] });
  };

  return (
    <>
      <div className="editor-row">
        <TextField
          label={t('editor.headword')}
          className="large"
          language={languages.from}
          autoFocus={focus === 'headword'}
          value={article.headword}
          onChange={(headword) => onChange({ headword })}
          onBlur={onHeadwordBlur}
        />
        <PartOfSpeechField
          label={t('editor.partOfSpeech')}
          value={article.partOfSpeech}
          onChange={(partOfSpeech) => onChange({ partOfSpeech })}
        />
      </div>
      <OptionalFields title={t('editor.addEntryField')} fields={fields} />
      <OtherFields fields={article.otherFields} />
      {senses.map((_, index) => (
        <SenseFields
          key={index}
          article={article}
          index={index}
          languages={languages}
          autoFocus={index === focused}
          onChange={(changed) => onChange({ senses: changed })}
          onFocus={() => onSenseFocus?.(index)}
          onSplitOff={onSplitOff && (() => onSplitOff(index))}
        />
      ))}
      <div>
        <TextButton icon={Plus} label={t('editor.addSense')} onClick={addSense} />
      </div>
    </>
  );
}
