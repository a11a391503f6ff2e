import { useState, type ReactNode } from 'react';
import type { NumberedName } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
import { showRow, useNamesView } from './view.ts';

interface Props {
  readonly id: number;
  readonly name: NumberedName | 'new';
  readonly onClose: () => void;
}

/** Edits a name, or adds one. A new one starts as what was searched for and, presumably, not found. */
export function NameDialog({ id, name: subject, onClose }: Props): ReactNode {
  const isNew = subject === 'new';
  const [start] = useState(() =>
    isNew ? { name: useNamesView.getState().query.trim(), note: '' } : subject,
  );
  const [typed, setTyped] = useState({ name: start.name, note: start.note });
  const submit = async (): Promise<void> => {
    if (!isNew) await call('names.editName', { id, nameId: subject.id, ...typed });
    else
      showRow(
        await call('names.add', { into: id, text: `${typed.name.replaceAll('\t', ' ')}\t${typed.note}` }),
      );
  };
  return (
    <FormDialog
      title={t(isNew ? 'names.add.title' : 'names.editName.title')}
      action={t(isNew ? 'names.add.action' : 'common.apply')}
      canSubmit={typed.name.trim() !== ''}
      hasChanges={typed.name !== start.name || typed.note !== start.note}
      onSubmit={submit}
      onClose={onClose}
    >
      {(['name', 'note'] as const).map((field) => (
        <TextField
          key={field}
          label={t(`names.column.${field}`)}
          hint={field === 'note' ? t('names.note.hint') : undefined}
          autoFocus={field === 'name'}
          spellCheck={false}
          value={typed[field]}
          onChange={(text) => setTyped({ ...typed, [field]: text })}
        />
      ))}
    </FormDialog>
  );
}
