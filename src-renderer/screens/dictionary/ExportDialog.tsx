import { useState, type ReactNode } from 'react';
import type { Languages, DictionaryFormat } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { saveDownload } from '../../api/files.ts';
import { useApi } from '../../api/queries.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Choices } from '../../components/forms/Choices.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';
import { useDictionaryView } from './view.ts';

const SCOPES = ['accepted', 'shown'] as const;

export function ExportDialog({
  languages,
  onClose,
}: {
  languages: Languages;
  onClose: () => void;
}): ReactNode {
  const [format, setFormat] = useState<DictionaryFormat>('tsv');
  const [scope, setScope] = useState<(typeof SCOPES)[number]>('accepted');
  const formats = useApi('app.lexiconFormats', {}) ?? [format];
  const submit = async (): Promise<void> =>
    saveDownload(
      await call('dictionary.export', {
        languages,
        format,
        entries: scope === 'shown' ? useDictionaryView.getState().filter : scope,
      }),
    );
  return (
    <FormDialog
      title={t('export.title')}
      action={t('common.exportAction')}
      onSubmit={submit}
      onClose={onClose}
    >
      <Choices
        title={t('export.format')}
        autoFocus
        options={formats.map((value) => ({ value, ...labelAndHint(`export.${value}`) }))}
        value={format}
        onChange={setFormat}
      />
      <Choices
        title={t('dictionary.entries')}
        options={SCOPES.map((value) => ({ value, ...labelAndHint(`export.${value}`) }))}
        value={scope}
        onChange={setScope}
      />
    </FormDialog>
  );
}
