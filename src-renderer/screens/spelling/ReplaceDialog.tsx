import { useState, type ReactNode } from 'react';
import type { TextRef } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { Choices } from '../../components/forms/Choices.tsx';
import { Field } from '../../components/forms/Field.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { replace, type Unknown } from './actions.ts';

interface Props {
  readonly text: TextRef;
  readonly language: string;
  readonly word: Unknown;
  readonly onClose: () => void;
}

/** For a word whose right spelling is not among the corrections. */
export function ReplaceDialog({ text, language, word, onClose }: Props): ReactNode {
  const [typed, setTyped] = useState(word.word);
  const [scope, setScope] = useState<'all' | 'one'>('all');
  return (
    <FormDialog
      title={t('spelling.retype.title', { word: word.word })}
      action={t('spelling.retype.action')}
      canSubmit={typed.trim() !== '' && typed.trim() !== word.word}
      onSubmit={() => replace(text, word, { text: typed.trim() }, scope)}
      onClose={onClose}
    >
      <Field label={t('spelling.retype.field')} hint={t('spelling.retype.hint')}>
        {(control) => (
          <input
            {...control}
            autoFocus
            lang={language}
            spellCheck={false}
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        )}
      </Field>
      {word.count > 1 && (
        <Choices
          title={t('spelling.retype.where')}
          options={(['all', 'one'] as const).map((value) => ({
            value,
            label: t(`spelling.retype.${value}`),
            hint: t(`spelling.retype.${value}.hint`, { count: word.count, place: word.occurrence + 1 }),
          }))}
          value={scope}
          onChange={setScope}
        />
      )}
    </FormDialog>
  );
}
