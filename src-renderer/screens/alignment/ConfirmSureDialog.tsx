import { useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { useApi } from '../../api/queries.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { NumberField } from '../../components/forms/NumberField.tsx';
import { useAlignmentView } from './view.ts';

const USUAL_PERCENT = 99;

export function ConfirmSureDialog({ id, onClose }: { id: number; onClose: () => void }): ReactNode {
  const [percent, setPercent] = useState(USUAL_PERCENT);
  const confidence = percent / 100;
  const count = useApi('alignment.countSure', { id, confidence }, { keep: true });
  return (
    <FormDialog
      title={t('alignment.confirmSure')}
      action={t('alignment.do.confirm')}
      onSubmit={() =>
        call('alignment.edit', {
          id,
          edit: { type: 'confirmSure', index: useAlignmentView.getState().link, confidence },
        })
      }
      onClose={onClose}
    >
      <NumberField
        {...labelAndHint('alignment.confirmSure.least')}
        autoFocus
        min={1}
        max={100}
        defaultValue={percent}
        onChange={setPercent}
      />
      <p role="status">{count !== undefined && t('alignment.confirmSure.count', { count })}</p>
    </FormDialog>
  );
}
