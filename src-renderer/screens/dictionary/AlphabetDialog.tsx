import { useState, type ReactNode } from 'react';
import type { Languages } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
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
      hasChanges={letters !== (stored ?? '')}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField
        label={t('alphabet.letters')}
        hint={t('alphabet.hint')}
        language={languages.from}
        rows={3}
        autoFocus
        value={letters}
        onChange={setTyped}
      />
    </FormDialog>
  );
}
