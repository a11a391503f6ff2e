import { useState, type ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
import { showPlace } from '../../state/view.ts';
import { EVERY_ENTRY } from './view.ts';

/** A search puts the exact headwords first. */
const SEARCHED = 5;

interface Props {
  readonly entry: Entry;
  readonly languages: Languages;
  readonly onClose: () => void;
}

/** Renames an extracted word, merges it with another, or moves some of its forms to other headwords. */
export function FormsDialog({ entry, languages, onClose }: Props): ReactNode {
  const { key, forms, extractedAs } = entry;
  const [typed, setTyped] = useState(extractedAs ?? '');
  /** Where each unticked form goes. */
  const [leaving, setLeaving] = useState<ReadonlyMap<string, string>>(new Map());
  const headword = typed.trim();
  const found = useApi(
    'dictionary.entries',
    { languages, filter: { ...EVERY_ENTRY, search: headword }, offset: 0, limit: SEARCHED },
    { keep: true },
  );
  const title = t('forms.title', { headword: entry.headword });
  if (extractedAs === undefined) {
    return (
      <FormDialog title={title} action={t('common.close')} onClose={onClose}>
        <p>{t('forms.notExtracted', { headword: entry.headword })}</p>
      </FormDialog>
    );
  }

  const namesake = found?.items.find(
    (other) => other.key !== key && other.frequency > 0 && other.headword === headword,
  );
  const toggle = (form: string): void => {
    const next = new Map(leaving);
    if (!next.delete(form)) next.set(form, form);
    setLeaving(next);
  };
  const correct = async (): Promise<void> => {
    const splitOff = Array.from(leaving, ([form, goesTo]) => ({ form, headword: goesTo.trim() || form }));
    const kept = await call('dictionary.correctForms', { languages, key, headword, splitOff });
    await showPlace({ screen: 'dictionary', languages, key: kept });
  };
  return (
    <FormDialog
      title={title}
      action={t(namesake ? 'forms.merge' : 'forms.correct')}
      canSubmit={
        headword !== '' && (headword !== extractedAs || headword !== entry.headword || leaving.size > 0)
      }
      hasChanges={leaving.size > 0}
      onSubmit={correct}
      onClose={onClose}
    >
      <TextField
        label={t('forms.headword')}
        hint={
          namesake
            ? t('forms.joins', { headword, translations: namesake.translations })
            : t('forms.headword.hint')
        }
        autoFocus
        language={languages.from}
        value={typed}
        onFocus={({ target }) => target.select()}
        onChange={setTyped}
      />
      {forms.length > 1 && (
        <div role="group" aria-label={t('forms.inTexts')}>
          <p className="hint">{t('forms.hint')}</p>
          <ul className="word-forms">
            {forms.map(({ text, count }) => (
              <li key={text}>
                <label className="choice">
                  <input type="checkbox" checked={!leaving.has(text)} onChange={() => toggle(text)} />
                  <bdi lang={languages.from}>{text}</bdi>
                </label>
                <span className="figure">{t('common.number', { number: count })}</span>
                {leaving.has(text) && (
                  <div className="field">
                    <input
                      aria-label={t('forms.goesTo', { form: text })}
                      title={t('forms.goesTo', { form: text })}
                      dir="auto"
                      lang={languages.from}
                      value={leaving.get(text)}
                      onChange={({ target }) => setLeaving(new Map(leaving).set(text, target.value))}
                    />
                  </div>
                )}
              </li>
            ))}
          </ul>
        </div>
      )}
      <p className="hint">{t('forms.lasts')}</p>
    </FormDialog>
  );
}
