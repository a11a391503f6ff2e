import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Article, Entry, Languages, Sense } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { useApi } from '../../../api/queries.ts';
import { TextButton } from '../../../components/commands/TextButton.tsx';
import { Field } from '../../../components/forms/Field.tsx';
import { FormDialog } from '../../../components/forms/FormDialog.tsx';
import { SelectField } from '../../../components/forms/SelectField.tsx';
import { showPlace } from '../../../state/view.ts';
import { pickedTranslations } from '../actions.ts';
import { partOfSpeechName, PARTS_OF_SPEECH } from '../parts-of-speech.ts';
import { entryList, useDictionaryView } from '../view.ts';
import { draftOf, EMPTY_SENSE, finished } from './drafts.ts';
import { ListField } from './ListField.tsx';
import { SenseFields } from './SenseFields.tsx';
import { SynsetField } from './SynsetField.tsx';

const BLANK: Article = { headword: '', labels: [], notes: [], senses: [] };

/** An entry not yet edited starts from the candidates that the user has highlighted or ticked. */
function startingSenses(entry: Entry | undefined): readonly Sense[] {
  const [first = EMPTY_SENSE, ...rest] = entry?.article.senses ?? [];
  const picked = entry && !entry.isEdited ? pickedTranslations(entry) : undefined;
  return [picked ? { ...first, translations: picked.map((text) => ({ text })) } : first, ...rest];
}

/** Edits an entry, or without one adds a new entry. */
export function EntryEditor({
  entry,
  languages,
  onClose,
}: {
  entry?: Entry;
  languages: Languages;
  onClose: () => void;
}): ReactNode {
  const [head, setHead] = useState(entry?.article ?? BLANK);
  const [start] = useState(() => startingSenses(entry).map(draftOf));
  const [drafts, setDrafts] = useState(start);
  const [focused, setFocused] = useState(entry && drafts[0]!.key);
  const hasWordnet = Boolean(useApi('resources.list', { languages })?.wordnet);
  const terms = new Set([...PARTS_OF_SPEECH, entry?.article.partOfSpeech || 'noun']);

  const save = async (): Promise<void> => {
    const key = await call('dictionary.save', { languages, key: entry?.key, ...finished(head, drafts) });
    if (!entry) return showPlace({ screen: 'dictionary', languages, key });
    // In a review, editing is one more way to accept, and leads on to the next entry as the others do.
    const { filter, index } = useDictionaryView.getState();
    const place = await call('dictionary.locate', { languages, filter, key });
    entryList.select(place === null ? index : place + Number(entry.status !== 'accepted' && place === index));
  };
  const addSense = (): void => {
    const draft = draftOf(EMPTY_SENSE);
    setDrafts([...drafts, draft]);
    setFocused(draft.key);
  };

  return (
    <FormDialog
      title={entry ? t('editor.title', { headword: entry.headword }) : t('editor.newTitle')}
      action={t('dictionary.do.accept')}
      wide
      hasChanges={drafts !== start || head !== (entry?.article ?? BLANK)}
      canSubmit={head.headword.trim() !== ''}
      onSubmit={save}
      onClose={onClose}
    >
      <div className="editor-row">
        <Field label={t('editor.headword')}>
          {(control) => (
            <input
              {...control}
              className="large"
              autoFocus={!entry}
              value={head.headword}
              onChange={({ target }) => setHead({ ...head, headword: target.value })}
            />
          )}
        </Field>
        <SelectField
          label={t('editor.partOfSpeech')}
          options={[
            ['', t('editor.partOfSpeech.none')],
            ...Array.from(terms, (term) => [term, partOfSpeechName(term)] as const),
          ]}
          value={head.partOfSpeech ?? ''}
          onChange={(term) => setHead({ ...head, partOfSpeech: term || undefined })}
        />
      </div>
      <div className="editor-extras">
        <ListField
          label={t('editor.variants')}
          items={head.variants ?? []}
          separator="; "
          onChange={(variants) => setHead({ ...head, variants })}
        />
        <Field label={t('editor.pronunciation')}>
          {(control) => (
            <input
              {...control}
              value={head.pronunciation ?? ''}
              onChange={({ target }) => setHead({ ...head, pronunciation: target.value || undefined })}
            />
          )}
        </Field>
        <ListField
          label={t('editor.entryLabels')}
          items={head.labels}
          separator=", "
          onChange={(labels) => setHead({ ...head, labels })}
        />
        <ListField
          label={t('editor.entryNotes')}
          items={head.notes}
          separator={'\n'}
          onChange={(notes) => setHead({ ...head, notes })}
        />
      </div>
      {drafts.map(({ key }, index) => (
        <SenseFields key={key} drafts={drafts} index={index} autoFocus={key === focused} onChange={setDrafts}>
          {(sense, change) =>
            hasWordnet && (
              <SynsetField
                languages={languages}
                head={head}
                sense={sense}
                onChange={(synset) => change({ synset })}
              />
            )
          }
        </SenseFields>
      ))}
      <div>
        <TextButton icon={Plus} label={t('editor.addSense')} onClick={addSense} />
      </div>
    </FormDialog>
  );
}
