import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog, protocol } from 'electron';
import { t } from '../../../src-messages/index.ts';
import { typedPath } from '../../api/shell/folders.ts';
import { isSameFile } from '../../store/system.ts';
import { APP_ID, installation, QUITTING, rendererFolder } from '../installation.ts';
import { pageResponse } from '../pages.ts';
import { startService } from '../service.ts';
import { Desktop, showFailure } from './desktop.ts';

/** The file that Windows or Linux started the app with. macOS sends an `open-file` event instead. */
function projectArgument(argv = process.argv, folder = process.cwd()): string | undefined {
  const given = argv.slice(process.defaultApp ? 2 : 1).findLast((argument) => !argument.startsWith('-'));
  // Linux file managers may pass an address.
  const path = given && typedPath(given, folder);
  // Unpackaged, Electron's first argument is the app's folder.
  return path && !isSameFile(path, app.getAppPath()) ? path : undefined;
}

const SCHEME = 'slovnik';

/** Electron's own files, among them the window's place and the lock of a single instance, go with our settings. */
function keepFilesAtHome(): void {
  const folder = join(installation.home, 'desktop');
  try {
    mkdirSync(folder, { recursive: true });
    app.setPath('userData', folder);
  } catch {
    // Electron's usual folder will do.
  }
}

function start(): void {
  const service = startService();
  const development = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;
  const desktop = new Desktop(service, development ? new URL(development).href : `${SCHEME}://app/`);
  // The taskbar and the dock match a window to its installed shortcut by these.
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  if (process.platform === 'linux') app.setDesktopName(`${APP_ID}.desktop`);
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);

  // Electron is not ready until this module has been evaluated, so awaiting at the top level would never end.
  const started = app.whenReady().then(() => {
    protocol.handle(SCHEME, ({ url }) => pageResponse(rendererFolder, new URL(url).pathname.slice(1)));
    return desktop.start();
  });
  started.catch((error: unknown) => {
    showFailure(error);
    app.exit(1);
  });
  // An AppImage's own launcher adds this switch, unasked, where the system denies the sandbox.
  if (process.env.APPIMAGE && process.argv.includes('--no-sandbox'))
    void started.then(
      () => dialog.showMessageBox({ type: 'warning', message: t('open.noSandbox') }),
      () => undefined,
    );
  let isQuitting = false;
  const show = (path?: string): void =>
    void started.then(
      () => (isQuitting ? undefined : desktop.show(path)),
      () => undefined,
    );

  // A second instance's arguments may come reordered, so it sends the path itself. That may be lost (electron#40615).
  app.on('second-instance', (_event, argv, folder, data) =>
    show(data ? (data as { path?: string }).path || undefined : projectArgument(argv, folder)),
  );
  // This comes before `ready` when a double click is what started the app.
  app.on('open-file', (event, path) => {
    event.preventDefault();
    show(path);
  });
  app.on('activate', () => show());
  app.on('window-all-closed', () => {
    // A Mac app stays in the Dock, but must not keep the project locked.
    if (process.platform === 'darwin') void service.call('app.closeProject', {});
    else app.quit();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    // The service is closing and can serve no window, so a launch from now on must start an app of its own.
    isQuitting = true;
    if (!app.isPackaged) console.error(QUITTING.trim());
    app.releaseSingleInstanceLock();
    // Quitting again, unlike `exit`, lets Electron write the window's state.
    void service.close().finally(() => setImmediate(() => app.quit()));
  });
  show(projectArgument());
}

keepFilesAtHome();
if (app.requestSingleInstanceLock({ path: projectArgument() ?? '' })) start();
else app.quit();
