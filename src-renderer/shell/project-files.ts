import { create } from 'zustand';
import type { Args, PickPurpose, ProjectFile } from '../../src-main/api/contract.ts';
import { t, type Message, type MessageId } from '../../src-messages/index.ts';
import { bridge } from '../api/bridge.ts';
import { call, Failure, unwrap } from '../api/call.ts';
import { inBackground, enqueue, mayLeaveProject } from '../api/saving.ts';
import { notify } from '../state/notice.ts';
import { askUser } from '../state/question.ts';

type FileDialog =
  | { readonly kind: 'size' }
  /** Without `of`, those of the open project. `cause` says why that one did not open. */
  | { readonly kind: 'backups'; readonly of?: ProjectFile; readonly cause?: string }
  | { readonly kind: 'copied'; readonly file: string; readonly notes: readonly Message[] };

/** The failures to open a project for which a backup is the remedy. */
const LOST: readonly MessageId[] = [
  'project.damaged',
  'project.notProject',
  'project.missing',
  'project.diskFailure',
];

export const usePicker = create<{ purpose: PickPurpose | null; withoutHistory: boolean }>(() => ({
  purpose: null,
  withoutHistory: false,
}));

/** `clearings` counts how often the history was cleared. What the screens remember may have gone with it. */
export const useFileDialog = create<{ shown: FileDialog | null; clearings: number }>(() => ({
  shown: null,
  clearings: 0,
}));

export function showFileDialog(shown: FileDialog): void {
  enqueue(() => useFileDialog.setState({ shown }));
}

/** Opens a project. If its file is lost or damaged and it has backups, they are offered in place of the failure. */
export async function openOrOfferBackups(place: Args<'app.openProject'>): Promise<void> {
  try {
    await call('app.openProject', place);
  } catch (error) {
    if (!(error instanceof Failure && LOST.includes(error.id))) throw error;
    const { project, backups } = await call('backups.list', place);
    if (backups.length === 0) throw error;
    showFileDialog({ kind: 'backups', of: project, cause: error.message });
  }
}

export function openProject(path: string): void {
  enqueue(async () => (await mayLeaveProject()) && openOrOfferBackups({ path }));
}

export async function saveCopy(place: Args<'app.saveCopy'>, withoutHistory: boolean): Promise<void> {
  const { file, notes } = withoutHistory
    ? await call('projectFile.copyWithoutHistory', place)
    : { file: await call('app.saveCopy', place), notes: [] };
  if (notes.length > 0) showFileDialog({ kind: 'copied', file, notes });
  else notify(t('copy.saved', { file }));
}

/** Returns whether the project was created. Asks before replacing a file, unless the user has `agreed` already. */
export async function createProject(place: Args<'app.fileToReplace'>, agreed = false): Promise<boolean> {
  const file = await call('app.fileToReplace', place);
  if (file && !agreed) {
    const text = t('question.replace.text', { file });
    if (!(await askUser({ title: t('question.replace.title'), text, action: t('picker.replace') })))
      return false;
  }
  await call('app.createProject', { ...place, replace: file !== null });
  return true;
}

/** Asks for a project's file: in the system's dialog, or in ours where a browser would not reveal the path. */
export function chooseProject(purpose: PickPurpose, withoutHistory = false): void {
  enqueue(async () => {
    if (purpose !== 'copy' && !(await mayLeaveProject())) return;
    if (!bridge.files) return usePicker.setState({ purpose, withoutHistory });
    const path = unwrap(await bridge.files.pickProject(purpose));
    if (!path) return;
    // The system's dialog has asked about replacing the name that it gives, but not that name with an extension added.
    const replace = /\.slovnik$/i.test(path);
    if (purpose === 'copy') inBackground(() => saveCopy({ path, replace }, withoutHistory));
    else if (purpose === 'create') await createProject({ path }, replace);
    else await openOrOfferBackups({ path });
  });
}
