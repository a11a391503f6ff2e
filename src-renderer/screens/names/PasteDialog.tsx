import { useState, type ReactNode } from 'react';
import type { Titled } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { TextField } from '../../components/forms/TextField.tsx';
import { DestinationFields, isComplete, showAdded, type Destination } from './DestinationFields.tsx';

export function PasteDialog({
  current,
  onClose,
}: {
  current: Titled | undefined;
  onClose: () => void;
}): ReactNode {
  const [text, setText] = useState('');
  const [into, setInto] = useState<Destination>(current?.id ?? t('names.untitled'));
  const hasNames = text.trim() !== '';
  return (
    <FormDialog
      title={t('names.paste.title')}
      action={t('names.add.action')}
      multiline
      canSubmit={hasNames && isComplete(into)}
      hasChanges={hasNames}
      onSubmit={async () => showAdded(await call('names.add', { into, text }))}
      onClose={onClose}
    >
      <TextField
        label={t('names.title')}
        hint={t('names.paste.hint')}
        autoFocus
        rows={10}
        spellCheck={false}
        value={text}
        onChange={setText}
      />
      <DestinationFields current={current} value={into} usualTitle={t('names.untitled')} onChange={setInto} />
    </FormDialog>
  );
}
