import { z } from 'zod';
import type { Locale, Message } from '../../../src-messages/index.ts';
import type { DictionaryFormat } from '../../formats/dictionaries/formats.ts';
import type { JobStatus } from '../../jobs/jobs.ts';
import type { EditRecord } from '../../store/records.ts';
import { id, returns } from './common.ts';

export const theme = z.enum(['system', 'light', 'dark']);
export type Theme = z.infer<typeof theme>;

export const interfaceLanguage = z.enum(['system', 'en', 'ru']);
export type InterfaceLanguage = z.infer<typeof interfaceLanguage>;

export interface Preferences {
  readonly language: InterfaceLanguage;
  /** The language in force: the one chosen, or else the system's. */
  readonly locale: Locale;
  /** Where each divider was left, as the first pane's share in percent. */
  readonly panes: Readonly<Record<string, number>>;
}

export const paneShare = z.number().min(0).max(100);

/** Each kind of file has its own usual folder, which is the one last used for it. */
export const folderKind = z.enum(['projects', 'copies', 'exports']);
export type FolderKind = z.infer<typeof folderKind>;

export interface ProjectFile {
  readonly path: string;
  readonly name: string;
}

export interface AppState {
  readonly theme: Theme;
  readonly project: ProjectFile | null;
  readonly recent: readonly (ProjectFile & { readonly missing: boolean })[];
  readonly jobs: readonly JobStatus[];
  /** The backup made when the open project was upgraded, until the user has dismissed the news of it. */
  readonly backup?: string;
  /** Set while the open project is read-only because its file is damaged. */
  readonly isDamaged?: true;
  /** Why its last automatic backup failed. */
  readonly backupFailure?: Message;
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
  'app.lexiconFormats': returns<readonly DictionaryFormat[]>().given({}),
  'app.setTheme': returns().given({ theme }),
  'app.preferences': returns<Preferences>().given({}),
  'app.setLanguage': returns().given({ language: interfaceLanguage }),
  /** The user's languages, best first. Whatever shows the window knows them; the service may be on another machine. */
  'app.setSystemLanguages': returns().given({ tags: z.array(z.string()) }),
  'app.cancelJob': returns().given({ id }),
  'app.setPane': returns().given({ name: z.string().max(100), share: paneShare }),
  /** With no `path`, the usual folder `of` a kind of file is listed. */
  'app.folder': returns<Folder>().given({ path: path.optional(), of: folderKind.default('projects') }),
  'app.usualFolder': returns<string>().given({ of: folderKind }),
  'app.rememberFolder': returns().given({ of: folderKind, path }),
  /** The file that a project saved here would replace, or null. Fails if it may not be replaced, before the user is asked. */
  'app.fileToReplace': returns<string | null>().given({ path, folder: path.optional() }),
  /** A relative `path` is taken from `folder`. A file that is there already stays, unless `replace` is set. */
  'app.createProject': returns().given({
    path,
    folder: path.optional(),
    replace: z.boolean().default(false),
  }),
  'app.openProject': returns().given({ path, folder: path.optional() }),
  /** Returns the copy's full path. A file that is there already stays, unless `replace` is set. */
  'app.saveCopy': returns<string>().given({
    path,
    folder: path.optional(),
    replace: z.boolean().default(false),
  }),
  'app.dismissBackup': returns().given({}),
  'app.openSample': returns().given({}),
  'app.closeProject': returns().given({}),
  'app.forgetProject': returns().given({ path }),
  'history.state': returns<Record<'undo' | 'redo', EditRecord | null>>().given({}),
  'history.step': returns<EditRecord | null>().given({ direction: z.enum(['undo', 'redo']) }),
};

export const shellTopics = { app: [], history: [] } as const;
