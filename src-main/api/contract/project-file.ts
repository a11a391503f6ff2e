import { z } from 'zod';
import type { Message } from '../../../src-messages/index.ts';
import type { Survey } from '../../jobs/project-file/tasks.ts';
import type { Backup } from '../../store/backups.ts';
import { returns } from './common.ts';
import type { ProjectFile } from './shell.ts';

export interface BackupList {
  readonly project: ProjectFile;
  readonly isOn: boolean;
  readonly folder: string;
  /** Newest first. */
  readonly backups: readonly Backup[];
}

export interface Compacted {
  readonly bytesBefore: number;
  readonly bytes: number;
  /** What went with the history, and what stays although it may come from something removed. */
  readonly notes: readonly Message[];
}

const path = z.string().min(1);

export const projectFileMethods = {
  /** The file's size, and what compacting and clearing would do. It tries both on a snapshot, in a job. */
  'projectFile.survey': returns<Survey & { bytes: number }>().given({}),
  /** Gives unused space back. Undo and redo stay as they are. */
  'projectFile.compact': returns<Compacted>().given({}),
  /** Drops the history and all that was removed, and compacts. This cannot be undone. */
  'projectFile.clearHistory': returns<Compacted>().given({}),
  /** As `app.saveCopy`, but the copy is what `clearHistory` would leave. */
  'projectFile.copyWithoutHistory': returns<{ file: string; notes: readonly Message[] }>().given({
    path,
    folder: path.optional(),
    replace: z.boolean().default(false),
  }),
  /** The backups of any project, open or not. */
  'backups.list': returns<BackupList>().given({ path, folder: path.optional() }),
  /** Backs up the open project now, unless its last backup is up to date. */
  'backups.make': returns().given({}),
  /** Copies a backup to a new file beside the project, opens that, and returns its path. */
  'backups.restore': returns<string>().given({ path, madeAt: z.number() }),
  'backups.turn': returns().given({ on: z.boolean() }),
};

export const projectFileTopics = { projectFile: [], backups: [] } as const;
