import { useState, type ReactNode } from 'react';
import { t } from '../../../src-messages/index.ts';
import { call } from '../../api/call.ts';
import { ExportMenu } from '../../components/commands/ExportMenu.tsx';
import { BookDialog } from './BookDialog.tsx';

/** The menu that exports one text pair, or several together. */
export function TextsExport({ ids }: { ids: number[] }): ReactNode {
  const [isBookOpen, setBookOpen] = useState(false);
  const groups = [false, true].map((confirmedOnly) =>
    (['tmx', 'xliff', 'xlsx', 'tsv', 'lines'] as const).map((format) => ({
      label: t(`alignment.export.${format}`),
      detail: t(confirmedOnly ? 'alignment.export.confirmed' : 'alignment.export.all'),
      write: () => call('export.texts', { ids, format, confirmedOnly }),
    })),
  );
  return (
    <>
      <ExportMenu groups={[[{ label: t('book.open'), run: () => setBookOpen(true) }], ...groups]} />
      {isBookOpen && <BookDialog ids={ids} onClose={() => setBookOpen(false)} />}
    </>
  );
}
