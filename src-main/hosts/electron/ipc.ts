import type { BrowserWindow } from 'electron';
import { z } from 'zod';
import type { Answer } from '../../api/contract.ts';
import { messageOf } from '../../jobs/thread.ts';
import type { Service } from '../service.ts';
import { CHANNELS } from './channels.ts';
import { pickProject, saveExport } from './dialogs.ts';

const purposes = z.enum(['open', 'create', 'copy']);
const text = z.string();

/**
 * Carries the contract between the window and the service, for the app's own page alone. `onFocus` hears whether a
 * plain text field has the focus, in the page or in one of the system's dialogs.
 */
export function connectWindow(
  window: BrowserWindow,
  page: string,
  service: Service,
  onFocus: (isInField: boolean) => void,
): void {
  const { webContents } = window;
  let isInField = true;
  let dialogs = 0;
  const report = (): void => onFocus(isInField || dialogs > 0 || window.isDestroyed());
  const withDialog = async (show: () => Promise<unknown>): Promise<Answer> => {
    dialogs++;
    report();
    try {
      return { value: await show() };
    } finally {
      dialogs--;
      report();
    }
  };
  // These handlers receive from this window only, and are removed with it.
  const handle = (channel: string, answer: (...args: unknown[]) => Promise<Answer>): void => {
    webContents.ipc.handle(channel, ({ senderFrame: frame }, ...args: unknown[]) => {
      if (!frame || frame.parent || !frame.url.startsWith(page)) throw new Error('The sender is not the app');
      return answer(...args).catch((error) => ({ problem: messageOf(error) }));
    });
  };
  handle(CHANNELS.call, (method, args) => service.call(String(method), args));
  handle(CHANNELS.pickProject, (purpose) =>
    withDialog(() => pickProject(window, service, purposes.parse(purpose))),
  );
  handle(CHANNELS.save, (name, base64) =>
    withDialog(() =>
      saveExport(window, service, text.parse(name), Buffer.from(text.parse(base64), 'base64')),
    ),
  );
  handle(CHANNELS.inField, async (value) => {
    isInField = value === true;
    report();
    return { value: null };
  });
  const unsubscribe = service.subscribe((event) => {
    if (!webContents.isDestroyed()) webContents.send(CHANNELS.event, event);
  });
  window.once('closed', unsubscribe);
}
