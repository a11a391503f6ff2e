import { useState, type ReactNode } from 'react';
import type { Args } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { saveDownload } from '../../api/files.ts';
import { labelAndHint } from '../../components/feedback/label-and-hint.ts';
import { Choices } from '../../components/forms/Choices.tsx';
import { FormDialog } from '../../components/forms/FormDialog.tsx';

const FORMATS = ['html', 'epub', 'docx'] as const;
const LAYOUTS = ['sideBySide', 'alternating'] as const;

export function BookDialog({ ids, onClose }: { ids: number[]; onClose: () => void }): ReactNode {
  const [format, setFormat] = useState<Args<'export.book'>['format']>('html');
  const [chosenLayout, setLayout] = useState<Args<'export.book'>['layout']>();
  // Two columns are too narrow on a phone or an e-reader.
  const layout = chosenLayout ?? (format === 'epub' ? 'alternating' : 'sideBySide');
  return (
    <FormDialog
      title={t('book.title')}
      action={t('common.export')}
      onSubmit={async () => saveDownload(await call('export.book', { ids, format, layout }))}
      onClose={onClose}
    >
      <Choices
        title={t('book.format')}
        options={FORMATS.map((value) => ({ value, ...labelAndHint(`book.${value}`) }))}
        value={format}
        autoFocus
        onChange={setFormat}
      />
      <Choices
        title={t('book.layout')}
        options={LAYOUTS.map((value) => ({ value, ...labelAndHint(`book.${value}`) }))}
        value={layout}
        onChange={setLayout}
      />
    </FormDialog>
  );
}
