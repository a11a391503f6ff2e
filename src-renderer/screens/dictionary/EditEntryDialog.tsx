import { useState, type ReactNode } from 'react';
import type { Entry, Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Field } from '../../components/Field.tsx';
import { FormDialog } from '../../components/FormDialog.tsx';
import { chosenTranslations, decide } from './actions.ts';

interface Props {
  readonly entry: Entry;
  readonly languages: Languages;
  readonly onClose: () => void;
}

export function EditEntryDialog({ entry, languages, onClose }: Props): ReactNode {
  const [headword, setHeadword] = useState(entry.decision?.correctedHeadword ?? entry.headword);
  const [typed, setTyped] = useState(() => chosenTranslations(entry).join('; '));
  const translations = typed.split(';').filter((translation) => translation.trim() !== '');
  return (
    <FormDialog
      title={t('dictionary.edit.title', { headword: entry.headword })}
      action={t('dictionary.do.accept')}
      canSubmit={headword.trim() !== '' && translations.length > 0}
      onSubmit={() =>
        decide(languages, entry, { status: 'accepted', translations, correctedHeadword: headword })
      }
      onClose={onClose}
    >
      <Field label={t('dictionary.headword')}>
        {(control) => (
          <input
            {...control}
            className="large"
            lang={languages.from}
            value={headword}
            onChange={(event) => setHeadword(event.target.value)}
          />
        )}
      </Field>
      <Field label={t('dictionary.translations')} hint={t('dictionary.translations.hint')}>
        {(control) => (
          <input
            {...control}
            className="large"
            autoFocus
            lang={languages.to}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}
