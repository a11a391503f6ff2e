import { useState, type ReactNode } from 'react';
import type { Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { Field } from '../../components/forms/Field.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { inLanguage } from './text-direction.ts';
import { entryList } from './view.ts';

export function AlphabetDialog({
  languages,
  onClose,
}: {
  languages: Languages;
  onClose: () => void;
}): ReactNode {
  const stored = useApi('dictionary.alphabet', { languages });
  const [typed, setTyped] = useState<string>();
  const letters = typed ?? stored ?? '';
  const save = async (): Promise<void> => {
    await call('dictionary.setAlphabet', { languages, letters });
    entryList.changeFilter({ order: 'alphabet' });
  };
  return (
    <FormDialog
      title={t('alphabet.title')}
      action={t('alphabet.action')}
      isWaiting={stored === undefined}
      onSubmit={save}
      onClose={onClose}
    >
      <Field label={t('alphabet.letters')} hint={t('alphabet.hint')}>
        {(control) => (
          <textarea
            {...control}
            {...inLanguage(languages.from, letters)}
            rows={3}
            autoFocus
            value={letters}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}
