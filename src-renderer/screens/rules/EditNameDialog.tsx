import { useState, type ReactNode } from 'react';
import type { TranscribedName } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { TextField } from '../../components/forms/TextField.tsx';

export function EditNameDialog({
  id,
  item,
  onClose,
}: {
  id: number;
  item: TranscribedName;
  onClose: () => void;
}): ReactNode {
  const [name, setName] = useState(item.name);
  const [expected, setExpected] = useState(item.expected ?? '');
  return (
    <FormDialog
      title={t('rules.editName.title')}
      action={t('common.apply')}
      canSubmit={name.trim() !== ''}
      hasChanges={name !== item.name || expected !== (item.expected ?? '')}
      onSubmit={() =>
        call('trial.editName', { id, index: item.index, name, expected: expected.trim() || undefined })
      }
      onClose={onClose}
    >
      <TextField label={t('rules.editName.name')} value={name} onChange={setName} />
      <TextField
        label={t('rules.editName.expected')}
        hint={t('rules.editName.hint')}
        autoFocus
        value={expected}
        onChange={setExpected}
      />
    </FormDialog>
  );
}
