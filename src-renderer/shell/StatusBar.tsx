import { Check, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { AppState } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { useSaving } from '../api/saving.ts';
import { TextButton } from '../components/commands/TextButton.tsx';
import { JobProgress } from '../components/feedback/JobProgress.tsx';
import { useNotice } from '../state/notice.ts';
import { showFileDialog } from './project-files.ts';

export function StatusBar({ state }: { state: AppState | undefined }): ReactNode {
  const project = state?.isDamaged ? undefined : state?.project;
  const note = useNotice((notices) => notices.note);
  const { waiting, failed } = useSaving();
  return (
    <footer className="status-bar" aria-busy={waiting > 0}>
      <JobProgress />
      <span className="clip" role="status">
        {note}
      </span>
      <span className="spacer" />
      {project && state?.backupFailure && (
        <TextButton
          look="link"
          label={t('backups.failed')}
          onClick={() => showFileDialog({ kind: 'backups' })}
        />
      )}
      {project && (
        <span className={failed ? 'saved warning' : 'saved muted'} title={project.path}>
          {failed ? <TriangleAlert /> : <Check />}
          {t(failed ? 'app.unsaved' : 'shell.saved')}
        </span>
      )}
    </footer>
  );
}
