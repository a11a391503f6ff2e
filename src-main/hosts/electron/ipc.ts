import { basename } from 'node:path';
import { dialog, ipcMain, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { t } from '../../../src-messages/index.ts';
import type { Answer } from '../../api/contract.ts';
import { writeOutput } from '../../formats/output.ts';
import { messageOf } from '../../jobs/thread.ts';
import type { Service } from '../service.ts';
import { CHANNELS } from './channels.ts';

async function pickProject(window: BrowserWindow, purpose: unknown): Promise<string | null> {
  const filters = [{ name: t('project.fileType'), extensions: ['slovnik'] }];
  if (purpose === 'create') {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      title: t('welcome.create'),
      filters,
    });
    return canceled ? null : filePath;
  }
  const { filePaths } = await dialog.showOpenDialog(window, { filters, properties: ['openFile'] });
  return filePaths[0] ?? null;
}

async function save(window: BrowserWindow, name: unknown, base64: unknown): Promise<boolean> {
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: basename(z.string().parse(name)),
    properties: ['createDirectory', 'showOverwriteConfirmation'],
  });
  if (!canceled) await writeOutput(filePath, Buffer.from(z.string().parse(base64), 'base64'));
  return !canceled;
}

/** Carries the contract between the window and the service, for the app's own page alone. */
export function connectWindow(window: BrowserWindow, page: string, service: Service): void {
  const handle = (channel: string, answer: (...args: unknown[]) => Promise<Answer>): void => {
    ipcMain.handle(channel, (event, ...args: unknown[]) => {
      const frame = event.senderFrame;
      if (event.sender !== window.webContents || !frame || frame.parent || !frame.url.startsWith(page)) {
        throw new Error('The sender is not the app');
      }
      return answer(...args).catch((error) => ({ problem: messageOf(error) }));
    });
  };
  handle(CHANNELS.call, (method, args) => service.call(String(method), args));
  handle(CHANNELS.pickProject, async (purpose) => ({ value: await pickProject(window, purpose) }));
  handle(CHANNELS.save, async (name, base64) => ({ value: await save(window, name, base64) }));
  service.subscribe((event) => {
    if (!window.isDestroyed()) window.webContents.send(CHANNELS.event, event);
  });
}
