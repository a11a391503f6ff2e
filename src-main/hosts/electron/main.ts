import { resolve } from 'node:path';
import { app, dialog, protocol, type BrowserWindow } from 'electron';
import { say, t } from '../../../src-messages/index.ts';
import { rendererFolder } from '../installation.ts';
import { pageResponse } from '../pages.ts';
import { startService } from '../service.ts';
import { connectWindow } from './ipc.ts';
import { createWindow } from './window.ts';

const SCHEME = 'slovnik';

/** Unpackaged, Electron's first argument is the app's folder. */
function projectArgument(): string | undefined {
  const path = process.argv
    .slice(process.defaultApp ? 2 : 1)
    .findLast((argument) => !argument.startsWith('-'));
  return path && resolve(path) !== app.getAppPath() ? resolve(path) : undefined;
}

function start(): void {
  const service = startService();
  let window: BrowserWindow | undefined;

  const show = async (path: string | undefined): Promise<void> => {
    if (window?.isMinimized()) window.restore();
    window?.focus();
    if (!path) return;
    const answer = await service.call('app.openProject', { path });
    await app.whenReady();
    if ('problem' in answer) dialog.showErrorBox(t('app.name'), say(answer.problem));
  };

  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('second-instance', (_event, _argv, _folder, data) => void show((data as { path?: string }).path));
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void show(path);
  });
  app.on('window-all-closed', () => app.quit());
  app.once('will-quit', (event) => {
    event.preventDefault();
    void service.close().finally(() => app.exit());
  });

  void show(projectArgument());
  // Electron is not ready until this module has been evaluated, so awaiting at the top level would never end.
  void app.whenReady().then(() => {
    protocol.handle(SCHEME, ({ url }) => pageResponse(rendererFolder, new URL(url).pathname.slice(1)));
    const development = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;
    const page = development ? new URL(development).href : `${SCHEME}://app/`;
    window = createWindow();
    connectWindow(window, page, service);
    return window.loadURL(page);
  });
}

if (app.requestSingleInstanceLock({ path: projectArgument() })) start();
else app.quit();
