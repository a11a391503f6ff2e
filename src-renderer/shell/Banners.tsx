import { Info, TriangleAlert, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../src-messages/index.ts';
import { call } from '../api/call.ts';
import { enqueue } from '../api/saving.ts';
import { IconButton } from '../components/commands/IconButton.tsx';
import { useShortcuts } from '../components/commands/shortcuts.ts';
import { TextButton } from '../components/commands/TextButton.tsx';
import { ErrorLine } from '../components/feedback/ErrorLine.tsx';
import { dismissError, useNotice } from '../state/notice.ts';
import { showFileDialog } from './project-files.ts';

export function BackupBanner({ backup }: { backup: string }): ReactNode {
  return (
    <aside className="banner">
      <Info />
      <p role="status">{t('copy.backup', { file: backup })}</p>
      <IconButton
        icon={X}
        label={t('common.dismiss')}
        onPress={() => enqueue(() => call('app.dismissBackup', {}))}
      />
    </aside>
  );
}

export function DamageBanner(): ReactNode {
  return (
    <aside className="banner damaged">
      <TriangleAlert />
      <p role="alert">{t('damage.banner')}</p>
      <TextButton label={t('backups.command')} onClick={() => showFileDialog({ kind: 'backups' })} />
    </aside>
  );
}

export function ErrorBanner(): ReactNode {
  const error = useNotice((notices) => notices.error);
  useShortcuts({ Escape: error ? dismissError : undefined });
  return (
    error && (
      <div className="error-banner">
        <ErrorLine>{error}</ErrorLine>
        <IconButton icon={X} label={t('common.dismiss')} keys="Escape" onPress={dismissError} />
      </div>
    )
  );
}
