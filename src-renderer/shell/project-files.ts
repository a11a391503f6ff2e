import { create } from 'zustand';
import type { Args, PickPurpose } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { bridge } from '../api/bridge.ts';
import { call, unwrap } from '../api/call.ts';
import { inBackground, enqueue, mayLeaveProject } from '../api/saving.ts';
import { notify } from '../state/notice.ts';
import { askUser } from '../state/question.ts';

export const usePicker = create<{ purpose: PickPurpose | null }>(() => ({ purpose: null }));

export function openProject(path: string): void {
  enqueue(async () => (await mayLeaveProject()) && call('app.openProject', { path }));
}

export async function saveCopy(place: Args<'app.saveCopy'>): Promise<void> {
  notify(t('copy.saved', { file: await call('app.saveCopy', place) }));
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
export function chooseProject(purpose: PickPurpose): void {
  enqueue(async () => {
    if (purpose !== 'copy' && !(await mayLeaveProject())) return;
    if (!bridge.files) return usePicker.setState({ purpose });
    const path = unwrap(await bridge.files.pickProject(purpose));
    if (!path) return;
    // The system's dialog has asked about replacing the name that it gives, but not that name with an extension added.
    const replace = /\.slovnik$/i.test(path);
    if (purpose === 'copy') inBackground(() => saveCopy({ path, replace }));
    else if (purpose === 'create') await createProject({ path }, replace);
    else await call('app.openProject', { path });
  });
}
