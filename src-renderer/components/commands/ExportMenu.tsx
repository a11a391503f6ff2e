import { Download as DownloadIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Download } from '../../../src-main/api/contract.ts';
import { t } from '../../../src-messages/index.ts';
import { saveDownload } from '../../api/files.ts';
import { inBackground } from '../../api/saving.ts';
import { ActionMenu } from './ActionMenu.tsx';

interface Export {
  readonly label: string;
  readonly detail?: string;
  readonly write: () => Promise<Download>;
}

export function ExportMenu({
  groups,
  className,
}: {
  groups: readonly (readonly Export[])[];
  className?: string;
}): ReactNode {
  const actions = groups.map((group) =>
    group.map(({ write, ...item }) => ({
      ...item,
      run: () => inBackground(async () => saveDownload(await write())),
    })),
  );
  return (
    <ActionMenu className={className} groups={actions}>
      <DownloadIcon />
      {t('common.export')}
    </ActionMenu>
  );
}
