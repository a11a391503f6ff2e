import { EventEmitter } from 'node:events';
import { readFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder, upload } from '../support/api.ts';

/** Starts the real host and the real service against a stand-in for Electron, whose program is not needed. */
async function launch(argv = []) {
  const home = scratchFolder();
  const handlers = new Map();
  const ipcRenderer = new EventEmitter();
  const webContents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: vi.fn(),
    session: { setPermissionRequestHandler: vi.fn() },
    send: (channel, payload) => ipcRenderer.emit(channel, {}, payload),
    getURL: () => 'slovnik://app/',
  });
  const sender = { sender: webContents, senderFrame: { url: 'slovnik://app/', parent: null } };
  ipcRenderer.invoke = async (channel, ...args) => handlers.get(channel)(sender, ...args);
  const loaded = Promise.withResolvers();
  const exited = Promise.withResolvers();
  const electron = {
    app: Object.assign(new EventEmitter(), {
      whenReady: async () => {},
      requestSingleInstanceLock: () => true,
      getAppPath: () => home,
      exit: exited.resolve,
    }),
    BrowserWindow: class extends EventEmitter {
      webContents = webContents;
      constructor(options) {
        super();
        this.loadURL = (url) => loaded.resolve({ url, options });
      }
      isDestroyed = () => false;
      isMinimized = () => false;
      focus() {}
    },
    Menu: { setApplicationMenu() {}, buildFromTemplate() {} },
    dialog: { showSaveDialog: vi.fn(), showOpenDialog: vi.fn(), showErrorBox: vi.fn() },
    protocol: { registerSchemesAsPrivileged() {}, handle: vi.fn() },
    ipcMain: { handle: (channel, handler) => handlers.set(channel, handler) },
    ipcRenderer,
    contextBridge: { exposeInMainWorld: vi.fn() },
  };
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.stubEnv('SLOVNIK_HOME', home);
  const realArguments = process.argv;
  process.argv = ['slovnik', ...argv];
  await import('../../src-main/hosts/electron/main.ts');
  await import('../../src-main/hosts/electron/preload.ts');
  process.argv = realArguments;
  onTestFinished(async () => {
    electron.app.emit('will-quit', { preventDefault() {} });
    await exited.promise;
  });
  const bridge = electron.contextBridge.exposeInMainWorld.mock.calls[0][1];
  return { ...electron, ...(await loaded.promise), home, bridge, sender, webContents };
}

test('the window is isolated and sandboxed, and loads the built pages from the app’s own scheme', async () => {
  const { options, url, protocol } = await launch();
  expect(options.webPreferences).toMatchObject({
    contextIsolation: true,
    sandbox: true,
    nodeIntegration: false,
  });
  expect(readFileSync(options.webPreferences.preload, 'utf8')).toContain('require("electron")');
  const page = await protocol.handle.mock.calls[0][1]({ url });
  expect(await page.text()).toContain('<div id="root">');
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
});

test('the window cannot navigate away or open another', async () => {
  const { webContents } = await launch();
  const navigation = { url: 'https://other.example/', preventDefault: vi.fn() };
  webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
});

test('calls and events pass through the preload, for the app’s page alone', async () => {
  const { bridge, home, sender } = await launch();
  const events = [];
  bridge.subscribe((event) => events.push(event));
  expect(await bridge.call('app.createProject', { path: join(home, 'a') })).toEqual({ value: null });
  expect(existsSync(join(home, 'a.slovnik'))).toBe(true);
  expect(events).toContainEqual({ type: 'changed', topics: ['app'] });
  sender.senderFrame.url = 'https://other.example/';
  await expect(bridge.call('app.state', {})).rejects.toThrow('not the app');
});

test('files are picked and saved through the system’s dialogs', async () => {
  const { bridge, dialog, home } = await launch();
  const { base64 } = upload('words.tsv', 'dog\tсобака');
  const filePath = join(home, 'words.tsv');
  dialog.showSaveDialog
    .mockResolvedValueOnce({ canceled: true, filePath: '' })
    .mockResolvedValue({ canceled: false, filePath });
  expect(await bridge.files.save('words.tsv', base64)).toEqual({ value: false });
  expect(await bridge.files.save('words.tsv', base64)).toEqual({ value: true });
  expect(readFileSync(filePath, 'utf8')).toBe('dog\tсобака');
  dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
  expect(await bridge.files.pickProject('open')).toEqual({ value: null });
});

test('a project named at the start that cannot be opened is explained', async () => {
  const { dialog } = await launch(['missing.slovnik']);
  await vi.waitFor(
    () => expect(dialog.showErrorBox.mock.calls[0][1]).toContain('missing.slovnik: there is no such file'),
    20_000,
  );
});
