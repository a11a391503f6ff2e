import type { ReactNode } from 'react';
import type { Download, NameExportFormat } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { ExportMenu } from '../../components/commands/ExportMenu.tsx';

const FORMATS = ['xlsx', 'csv', 'tsv'] as const;

/** Exports all the rows of the list that it stands over. */
export function ExportRows({ write }: { write: (format: NameExportFormat) => Promise<Download> }): ReactNode {
  const exports = FORMATS.map((format) => ({
    label: t(`names.export.${format}`),
    write: () => write(format),
  }));
  return <ExportMenu className="quiet" groups={[exports]} />;
}
