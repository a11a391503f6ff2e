import { Info, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../src-messages/index.ts';
import { call } from '../api/call.ts';
import { inTurn } from '../api/saving.ts';
import { IconButton } from '../components/commands/IconButton.tsx';

export function BackupBanner({ backup }: { backup: string }): ReactNode {
  return (
    <aside className="banner">
      <Info />
      <p role="status">{t('copy.backup', { file: backup })}</p>
      <IconButton
        icon={X}
        label={t('common.dismiss')}
        onPress={() => inTurn(() => call('app.dismissBackup', {}))}
      />
    </aside>
  );
}
