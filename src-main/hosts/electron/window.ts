import { join } from 'node:path';
import { BrowserWindow, dialog, Menu, nativeTheme, type WebContents } from 'electron';
import { t } from '../../../src-messages/index.ts';
import { installation, root } from '../installation.ts';
import { contextMenu } from './menu.ts';

const CLIPBOARD = new Set(['clipboard-read', 'clipboard-sanitized-write']);
/** The page's `--surface`, which shows wherever the page has not been drawn yet. */
const SURFACE = { light: '#ffffff', dark: '#1a1d23' };

function confine(webContents: WebContents): void {
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => {
    if (event.url !== webContents.getURL()) event.preventDefault();
  });
  // Most features check for a permission before they request it, and a check passes by default.
  webContents.session.setPermissionCheckHandler((_sender, permission) => CLIPBOARD.has(permission));
  webContents.session.setPermissionRequestHandler((_sender, permission, grant) =>
    grant(CLIPBOARD.has(permission)),
  );
}

function guardWork(window: BrowserWindow): void {
  const { webContents } = window;
  const warning = { type: 'warning', title: t('app.name'), defaultId: 0, noLink: true } as const;
  // The page objects to closing only while an edit is unsaved, and Electron shows nothing for that by itself.
  webContents.on('will-prevent-unload', (event) => {
    const buttons = [t('app.stay'), t('app.closeAnyway')];
    const choice = dialog.showMessageBoxSync(window, {
      ...warning,
      message: t('app.unsaved'),
      buttons,
      cancelId: 0,
    });
    if (choice === 1) event.preventDefault();
  });
  webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit' || window.isDestroyed()) return;
    const buttons = [t('shell.reload'), t('menu.close')];
    const message = t('desktop.pageGone', { reason });
    const { response } = await dialog.showMessageBox(window, { ...warning, message, buttons, cancelId: 1 });
    if (window.isDestroyed()) return;
    if (response === 0) webContents.reload();
    else window.close();
  });
}

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: t('app.name'),
    // Electron keeps the size, the place and the maximised state under this name, and fits them to the displays present.
    name: 'main',
    windowStatePersistence: true,
    width: 1280,
    height: 800,
    minWidth: 960,
    minHeight: 600,
    // The window is shown at once, in the page's colour. On Wayland, `ready-to-show` may never come (electron#48859).
    show: true,
    backgroundColor: SURFACE[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'],
    icon: join(installation.resources, 'icons', 'icon.png'),
    webPreferences: {
      preload: join(root, 'out', 'preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // The spelling checker would download its dictionaries.
      spellcheck: false,
    },
  });
  confine(window.webContents);
  guardWork(window);
  window.webContents.on('context-menu', (_event, params) => {
    const items = contextMenu(params);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window, frame: params.frame ?? undefined });
  });
  return window;
}
