import { create } from 'zustand';
import type { Args, PickPurpose } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { bridge } from '../api/bridge.ts';
import { call, unwrap } from '../api/call.ts';
import { inBackground, enqueue, mayLeaveProject } from '../api/saving.ts';
import { notify } from '../state/notice.ts';

export const usePicker = create<{ purpose: PickPurpose | null }>(() => ({ purpose: null }));

export function openProject(path: string): void {
  enqueue(() => mayLeaveProject() && call('app.openProject', { path }));
}

export async function saveCopy(place: Args<'app.saveCopy'>): Promise<void> {
  notify(t('copy.saved', { file: await call('app.saveCopy', place) }));
}

/** Asks for a project's file: in the system's dialog, or in ours where a browser would not reveal the path. */
export function chooseProject(purpose: PickPurpose): void {
  enqueue(async () => {
    if (purpose !== 'copy' && !mayLeaveProject()) return;
    if (!bridge.files) return usePicker.setState({ purpose });
    const path = unwrap(await bridge.files.pickProject(purpose));
    if (!path) return;
    // The system's dialog has asked about replacing the name that it gives, but not that name with an extension added.
    if (purpose === 'copy') inBackground(() => saveCopy({ path, replace: /\.slovnik$/i.test(path) }));
    else await call(`app.${purpose}Project`, { path });
  });
}
