import { useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
import { showPlace } from '../../state/view.ts';

export function NewWordDialog({ language, onClose }: { language: string; onClose: () => void }): ReactNode {
  const [word, setWord] = useState('');
  const submit = async (): Promise<void> => {
    const key = await call('words.declare', { language, word, status: 'accepted' });
    await showPlace({ screen: 'words', language, key });
  };
  return (
    <FormDialog
      title={t('words.do.add')}
      action={t('words.add')}
      canSubmit={word.trim() !== ''}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t('words.tab.word')}
        hint={t('words.newWord.hint')}
        autoFocus
        language={language}
        value={word}
        onChange={setWord}
      />
    </FormDialog>
  );
}
