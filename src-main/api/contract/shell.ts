import { z } from 'zod';
import type { LexiconFormat } from '../../formats/lexicon/formats.ts';
import type { JobStatus } from '../../jobs/status.ts';
import type { EditRecord } from '../../store/records.ts';
import { id, returns } from './common.ts';

export const theme = z.enum(['system', 'light', 'dark']);
export type Theme = z.infer<typeof theme>;

export interface ProjectFile {
  readonly path: string;
  readonly name: string;
}

export interface AppState {
  readonly theme: Theme;
  readonly project: ProjectFile | null;
  readonly recent: readonly (ProjectFile & { readonly missing: boolean })[];
  readonly jobs: readonly JobStatus[];
}

export interface Folder {
  readonly path: string;
  readonly parent: string | null;
  readonly folders: readonly ProjectFile[];
  readonly projects: readonly ProjectFile[];
}

const path = z.string().min(1);

export const shellMethods = {
  'app.state': returns<AppState>().given({}),
  'app.packs': returns<{ code: string; title: string }[]>().given({}),
  'app.lexiconFormats': returns<readonly LexiconFormat[]>().given({}),
  'app.setTheme': returns().given({ theme }),
  'app.cancelJob': returns().given({ id }),
  'app.folder': returns<Folder>().given({ path: path.optional() }),
  /** A relative `path` is taken from `folder`. */
  'app.createProject': returns().given({ path, folder: path.optional() }),
  'app.openProject': returns().given({ path, folder: path.optional() }),
  'app.openSample': returns().given({}),
  'app.closeProject': returns().given({}),
  'app.forgetProject': returns().given({ path }),
  'history.state': returns<Record<'undo' | 'redo', EditRecord | null>>().given({}),
  'history.step': returns<EditRecord | null>().given({ direction: z.enum(['undo', 'redo']) }),
};
