import { join } from 'node:path';
import { BrowserWindow, dialog, Menu, type MenuItemConstructorOptions } from 'electron';
import { t } from '../../../src-messages/index.ts';
import { root } from '../installation.ts';

const CLIPBOARD = new Set(['clipboard-read', 'clipboard-sanitized-write']);

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: t('app.name'),
    width: 1280,
    height: 800,
    minWidth: 960,
    minHeight: 600,
    show: false,
    autoHideMenuBar: true,
    webPreferences: {
      preload: join(root, 'out', 'preload', 'preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      // The spelling checker would download its dictionaries.
      spellcheck: false,
    },
  });
  const { webContents } = window;
  window.once('ready-to-show', () => window.show());
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => {
    if (event.url !== webContents.getURL()) event.preventDefault();
  });
  webContents.session.setPermissionRequestHandler((_sender, permission, grant) =>
    grant(CLIPBOARD.has(permission)),
  );
  // The page objects to closing only while an edit is unsaved, and Electron shows nothing for that by itself.
  webContents.on('will-prevent-unload', (event) => {
    const buttons = [t('app.stay'), t('app.closeAnyway')];
    const choice = dialog.showMessageBoxSync(window, {
      type: 'warning',
      message: t('app.unsaved'),
      buttons,
      cancelId: 0,
    });
    if (choice === 1) event.preventDefault();
  });

  const first: MenuItemConstructorOptions = { role: process.platform === 'darwin' ? 'appMenu' : 'fileMenu' };
  Menu.setApplicationMenu(Menu.buildFromTemplate([first, { role: 'editMenu' }, { role: 'viewMenu' }]));
  return window;
}
