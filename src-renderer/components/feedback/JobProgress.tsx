import type { ReactNode } from 'react';
import { say, t } from '../../../src-messages/index.ts';
import { cancelJob, useJobs } from '../../state/jobs.ts';
import { TextButton } from '../commands/TextButton.tsx';

export function JobProgress({ cancellable = true }: { cancellable?: boolean }): ReactNode {
  const { jobs } = useJobs();
  return jobs.map(({ id, label, done }) => (
    <div className="job" key={id}>
      <span className="clip">{say(label)}</span>
      <progress value={done || undefined} aria-label={say(label)} />
      {cancellable && <TextButton look="link" label={t('common.cancel')} onClick={() => cancelJob(id)} />}
    </div>
  ));
}
