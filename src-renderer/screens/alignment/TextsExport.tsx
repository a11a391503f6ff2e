import type { ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { ExportMenu } from '../../components/commands/ExportMenu.tsx';

/** The menu that exports one text pair, or several together. */
export function TextsExport({ ids }: { ids: number[] }): ReactNode {
  const groups = [false, true].map((confirmedOnly) =>
    (['tmx', 'tsv', 'lines'] as const).map((format) => ({
      label: t(`alignment.export.${format}`),
      detail: t(confirmedOnly ? 'alignment.export.confirmed' : 'alignment.export.all'),
      write: () => call('export.texts', { ids, format, confirmedOnly }),
    })),
  );
  return <ExportMenu groups={groups} />;
}
