import { useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { Field } from '../../components/forms/Field.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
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
      <Field label={t('words.tab.word')} hint={t('words.newWord.hint')}>
        {(control) => (
          <input
            {...control}
            autoFocus
            lang={language}
            value={word}
            onChange={({ target }) => setWord(target.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}
