import { EventEmitter } from 'node:events';
import { onTestFinished, vi } from 'vitest';
import { scratchFolder } from './api.ts';

const PAGE = 'slovnik://app/';

class Contents extends EventEmitter {
  handlers = new Map();
  renderer = new EventEmitter();
  frame = { url: PAGE, parent: null };
  ipc = { handle: (channel, handler) => this.handlers.set(channel, handler) };
  session = { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() };
  setWindowOpenHandler = vi.fn();
  reload = vi.fn();
  send = (channel, payload) => this.renderer.emit(channel, {}, payload);
  getURL = () => PAGE;
  isDestroyed = () => false;
}

/** Starts the real host and the built service against a stand-in for Electron, whose program is not needed. */
export async function launch({
  argv = [],
  platform = 'linux',
  languages = ['en-US'],
  beforeReady,
  home = scratchFolder(),
} = {}) {
  const windows = [];
  const ready = Promise.withResolvers();
  const quitted = Promise.withResolvers();
  const spies = (...names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
  const app = Object.assign(new EventEmitter(), {
    ...spies('setPath', 'setDesktopName', 'setAppUserModelId', 'setAboutPanelOptions', 'addRecentDocument'),
    releaseSingleInstanceLock: vi.fn(),
    isPackaged: true,
    whenReady: () => ready.promise,
    requestSingleInstanceLock: vi.fn(() => true),
    getAppPath: () => home,
    getPreferredSystemLanguages: () => languages,
    quit: vi.fn(() => {
      const event = { preventDefault: vi.fn() };
      app.emit('will-quit', event);
      if (event.preventDefault.mock.calls.length === 0) quitted.resolve();
    }),
  });
  const electron = {
    app,
    BrowserWindow: class extends EventEmitter {
      webContents = new Contents();
      show = vi.fn();
      focus = vi.fn();
      restore = vi.fn();
      setRepresentedFilename = vi.fn();
      isMinimized = () => true;
      isDestroyed = () => false;
      constructor(options) {
        super();
        this.options = options;
        windows.push(this);
      }
      /** Runs the real preload script, as a page that loads would. */
      async loadURL(url) {
        const { renderer, handlers, frame } = this.webContents;
        renderer.invoke = async (channel, ...args) => handlers.get(channel)({ senderFrame: frame }, ...args);
        const contextBridge = { exposeInMainWorld: (_name, bridge) => (this.bridge = bridge) };
        vi.resetModules();
        vi.doMock('electron', () => ({ ipcRenderer: renderer, contextBridge }));
        await import('../../src-main/hosts/electron/preload.ts');
        this.url = url;
      }
      close() {
        this.emit('closed');
        app.emit('window-all-closed');
      }
    },
    Menu: { setApplicationMenu: vi.fn(), buildFromTemplate: vi.fn((items) => ({ items, popup() {} })) },
    dialog: spies('showSaveDialog', 'showOpenDialog', 'showErrorBox', 'showMessageBox', 'showMessageBoxSync'),
    protocol: spies('registerSchemesAsPrivileged', 'handle'),
    nativeTheme: {},
  };
  vi.resetModules();
  vi.doMock('electron', () => electron);
  vi.stubEnv('SLOVNIK_HOME', home);
  // From source, each start of the service would have to strip the types of the whole API.
  vi.doMock('../../src-main/hosts/installation.ts', async (original) => {
    const real = await original();
    const installation = { ...real.installation, home };
    return { ...real, installation, serviceScript: `${real.root}/out/main/service-thread.js` };
  });
  const real = { argv: process.argv, platform: process.platform };
  const pretend = (values) =>
    Object.defineProperty(Object.assign(process, { argv: values.argv }), 'platform', {
      value: values.platform,
    });
  pretend({ argv: ['slovnik', ...argv], platform });
  onTestFinished(async () => {
    pretend(real);
    app.quit();
    await quitted.promise;
  });
  await import('../../src-main/hosts/electron/main.ts');
  beforeReady?.(app);
  ready.resolve();

  /** The window with this number, once its page listens, with all that the host has asked of that page. */
  const page = async (number) => {
    const window = await vi.waitUntil(() => windows[number]?.url && windows[number], 20_000);
    const requests = [];
    window.bridge.onRequest((request) => requests.push(request));
    return { window, requests, bridge: window.bridge, webContents: window.webContents };
  };
  const menu = () => electron.Menu.setApplicationMenu.mock.lastCall[0].items;
  const item = (...labels) =>
    labels.reduce((parent, label) => parent?.submenu.find((child) => child.label === label), {
      submenu: menu(),
    });
  return { ...electron, ...(await page(0)), home, windows, page, menu, item, quitted: quitted.promise };
}
