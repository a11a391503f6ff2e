import { Download as DownloadIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Download } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { saveDownload } from '../../api/files.ts';
import { inBackground } from '../../api/saving.ts';
import { ActionMenu } from './ActionMenu.tsx';

/** An item either writes a file at once, or runs something of its own, such as a dialog. */
type Export = { readonly label: string; readonly detail?: string } & (
  { readonly write: () => Promise<Download> } | { readonly run: () => void }
);

export function ExportMenu({
  groups,
  className,
}: {
  groups: readonly (readonly Export[])[];
  className?: string;
}): ReactNode {
  const actions = groups.map((group) =>
    group.map((item) =>
      'run' in item
        ? item
        : { ...item, run: () => inBackground(async () => saveDownload(await item.write())) },
    ),
  );
  return (
    <ActionMenu className={className} groups={actions}>
      <DownloadIcon />
      {t('common.export')}
    </ActionMenu>
  );
}
