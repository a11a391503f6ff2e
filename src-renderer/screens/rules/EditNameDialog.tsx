import { useState, type ReactNode } from 'react';
import type { TranscribedName } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { Field } from '../../components/forms/Field.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';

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
      onSubmit={() =>
        call('trial.editName', { id, index: item.index, name, expected: expected.trim() || undefined })
      }
      onClose={onClose}
    >
      <Field label={t('rules.editName.name')}>
        {(control) => <input {...control} value={name} onChange={(event) => setName(event.target.value)} />}
      </Field>
      <Field label={t('rules.editName.expected')} hint={t('rules.editName.hint')}>
        {(control) => (
          <input
            {...control}
            autoFocus
            value={expected}
            onChange={(event) => setExpected(event.target.value)}
          />
        )}
      </Field>
    </FormDialog>
  );
}
