import { existsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { t } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { rewrite } from '../../jobs/project-file/tasks.ts';
import { writeCopy } from '../../store/copies.ts';
import { snapshotClosed, withSnapshotPath } from '../../store/snapshots.ts';
import { identityOf } from '../../store/system.ts';
import { noteMessage, withProgress } from './output.ts';

export async function copyCommand(
  file: string,
  path: string,
  { withoutHistory = false, replace = false }: { withoutHistory?: boolean; replace?: boolean },
): Promise<void> {
  if (existsSync(path) && identityOf(path) === identityOf(file))
    throw new Problem('projectFile.cli.same', { file: path });
  if (existsSync(path) && !replace) throw new Problem('projectFile.cli.exists', { file: path });
  const notes = await withSnapshotPath(tmpdir(), async (snapshot) => {
    await snapshotClosed(file, snapshot);
    return writeCopy(file, path, async (output) =>
      withProgress(t('projectFile.job.copy'), (onProgress) =>
        rewrite({ snapshot, file, output, withoutHistory }, onProgress),
      ),
    );
  });
  notes.forEach(noteMessage);
}
