import { useState, type ReactNode } from 'react';
import type { TextDetails, TextRow } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { TextField } from '../../components/forms/TextField.tsx';

export const DETAILS = ['author', 'year', 'genre'] as const;

/** Gives several texts the same author, year or genre. A field that is not typed in changes nothing. */
export function DescribeDialog({
  texts,
  onClose,
}: {
  texts: readonly TextRow[];
  onClose: () => void;
}): ReactNode {
  const [typed, setTyped] = useState<Partial<TextDetails>>({});
  return (
    <FormDialog
      title={t('texts.describe.title', { count: texts.length })}
      action={t('common.apply')}
      hasChanges={Object.values(typed).some(Boolean)}
      onSubmit={() => call('texts.describe', { ids: texts.map(({ id }) => id), ...typed })}
      onClose={onClose}
    >
      {DETAILS.map((detail) => {
        const isShared = texts.every((text) => text[detail] === texts[0]![detail]);
        return (
          <TextField
            key={detail}
            label={t(`texts.column.${detail}`)}
            autoFocus={detail === 'author'}
            placeholder={isShared ? undefined : t('texts.describe.various')}
            value={typed[detail] ?? (isShared ? texts[0]?.[detail] : '')}
            onChange={(value) => setTyped({ ...typed, [detail]: isShared || value ? value : undefined })}
          />
        );
      })}
    </FormDialog>
  );
}
