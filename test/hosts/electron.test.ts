import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test, vi } from 'vitest';
import { Project } from '../../src-main/store/project.ts';
import { scratchFolder, upload } from '../support/api.ts';
import { launch } from '../support/electron.ts';

const soon = (check) => vi.waitFor(check, 20_000);
const openPath = async (bridge) => (await bridge.call('app.state', {})).value.project?.path;

function newProject(name) {
  const path = join(scratchFolder(), `${name}.slovnik`);
  Project.create(path).close();
  return path;
}

test('the window is sandboxed, stays on the app’s own pages, and gets no permission but the clipboard', async () => {
  const { window, webContents, protocol } = await launch();
  const { webPreferences, icon } = window.options;
  expect(webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
  expect(readFileSync(webPreferences.preload, 'utf8')).toContain('require("electron")');
  expect(window.options).toMatchObject({ name: 'main', windowStatePersistence: true, show: true });
  expect(existsSync(icon)).toBe(true);
  const page = await protocol.handle.mock.calls[0][1]({ url: window.url });
  expect(await page.text()).toContain('<div id="root">');
  expect(page.headers.get('Content-Security-Policy')).toContain("default-src 'none'");

  const navigation = { url: 'https://other.example/', preventDefault: vi.fn() };
  webContents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  const allows = webContents.session.setPermissionCheckHandler.mock.calls[0][0];
  expect(['media', 'clipboard-read'].map((permission) => allows(null, permission))).toEqual([false, true]);
});

test('an AppImage that was started without the sandbox says so', async () => {
  vi.stubEnv('APPIMAGE', 'slovnik.AppImage');
  const { dialog } = await launch({ argv: ['--no-sandbox'] });
  await soon(() => expect(dialog.showMessageBox.mock.calls[0][0].message).toContain('without the sandbox'));
});

test('calls and events pass through the preload, for the app’s page alone', async () => {
  const { bridge, home, webContents } = await launch();
  const events = [];
  bridge.subscribe((event) => events.push(event));
  expect(await bridge.call('app.createProject', { path: join(home, 'a') })).toEqual({ value: null });
  expect(existsSync(join(home, 'a.slovnik'))).toBe(true);
  expect(events).toContainEqual({ type: 'changed', topics: ['app'] });
  webContents.frame.url = 'https://other.example/';
  await expect(bridge.call('app.state', {})).rejects.toThrow('not the app');
});

test('the system’s dialogs pick and save files, each starting in the folder last used for its kind', async () => {
  const project = newProject('Work');
  const { bridge, dialog, home } = await launch({ argv: [project] });
  const { base64 } = upload('words.tsv', 'dog\tсобака');
  const exports = join(home, 'exports');
  mkdirSync(exports);
  const offered = () => dialog.showSaveDialog.mock.lastCall[1].defaultPath;
  dialog.showSaveDialog
    .mockResolvedValue({ canceled: true, filePath: '' })
    .mockResolvedValueOnce({ canceled: false, filePath: join(exports, 'words.tsv') });
  expect(await bridge.files.save('words.tsv', base64)).toEqual({ value: true });
  expect(readFileSync(join(exports, 'words.tsv'), 'utf8')).toBe('dog\tсобака');
  expect(await bridge.files.save('more.tsv', base64)).toEqual({ value: false });
  expect(offered()).toBe(join(exports, 'more.tsv'));

  expect(await bridge.files.pickProject('copy')).toEqual({ value: null });
  expect(offered()).toBe(join(project, '..', 'Work copy.slovnik'));
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: [project] });
  expect(await bridge.files.pickProject('open')).toEqual({ value: project });
  expect(dialog.showOpenDialog.mock.lastCall[1].defaultPath).toBe(join(project, '..'));
});

test('a project named at the start that cannot be opened is explained in the system’s language', async () => {
  const { dialog } = await launch({ argv: ['missing.slovnik'], languages: ['uk-UA', 'ru-RU', 'en'] });
  await soon(() => expect(dialog.showErrorBox.mock.calls[0][1]).toMatch(/missing\.slovnik.*[а-я]/));
});

test('a file address from a Linux desktop opens, and a second instance hands its file to the page', async () => {
  const [first, second] = [newProject('Мой словарь'), newProject('Other')];
  const { app, bridge, window, windows, requests, item } = await launch({
    argv: [pathToFileURL(first).href, '--no-sandbox'],
  });
  expect(await openPath(bridge)).toBe(first);
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ path: first });
  await soon(() => expect(item('&File', 'Close the project').enabled).toBe(true));
  app.emit('second-instance', {}, [], '/', { path: '' });
  await soon(() => expect(window.focus).toHaveBeenCalled());
  expect(window.restore).toHaveBeenCalled();
  expect(window.show).toHaveBeenCalledBefore(window.focus);
  app.emit('second-instance', {}, [], '/', { path: first });
  app.emit('second-instance', {}, [], '/', { path: second });
  app.emit('second-instance', {}, ['slovnik', '--flag', 'Other.slovnik'], join(second, '..'), null);
  await soon(() => expect(requests).toEqual([{ open: second }, { open: second }]));
  expect(window.show).toHaveBeenCalledTimes(4);
  expect(windows).toHaveLength(1);
});

test('on Windows, closing the window closes the project and quits', async () => {
  const path = newProject('Work');
  const { app, bridge, window, windows, quitted } = await launch({ argv: [path], platform: 'win32' });
  expect(await openPath(bridge)).toBe(path);
  await soon(() => expect(app.addRecentDocument.mock.calls).toEqual([[path]]));
  window.close();
  expect(app.releaseSingleInstanceLock).toHaveBeenCalled();
  app.emit('second-instance', {}, [], '/', { path });
  await quitted;
  expect(windows).toHaveLength(1);
  expect(() => Project.open(path).close()).not.toThrow();
});

test('on macOS a double click can come before the app is ready, and the menu outlives the window', async () => {
  const path = newProject('Work');
  const { app, window, requests, item, menu, page } = await launch({
    platform: 'darwin',
    beforeReady: (starting) => starting.emit('open-file', { preventDefault() {} }, path),
  });
  await soon(() => expect(requests).toEqual([{ open: path }]));
  await window.bridge.call('app.openProject', { path });
  await soon(() => expect(window.setRepresentedFilename).toHaveBeenLastCalledWith(path));
  expect(menu().map(({ label }) => label)).toEqual(['Slovnik', '&File', '&Edit', '&View', 'Window', '&Help']);
  expect(item('Slovnik', 'Quit Slovnik').role).toBe('quit');

  window.close();
  await soon(() => expect(item('&File', 'Close the project').enabled).toBe(false));
  expect(app.quit).not.toHaveBeenCalled();
  item('&File', 'New project…').click();
  const next = await page(1);
  await soon(() => expect(next.requests).toEqual([{ command: 'create' }]));
  next.window.close();
  app.emit('open-file', { preventDefault() {} }, path);
  expect(await openPath((await page(2)).bridge)).toBe(path);
});

test('the menu follows the projects, the theme and the language, and leaves undoing to the page outside fields', async () => {
  const [path, other] = [newProject('Q&A'), newProject('Other')];
  const { bridge, dialog, item, menu, requests, nativeTheme } = await launch();
  expect(item('&File', 'Save a copy…').enabled).toBe(false);
  for (const project of [path, other]) await bridge.call('app.openProject', { path: project });
  await soon(() => item('&File', 'Recent projects', 'Q&&A').click());
  expect(item('&File', 'Save a copy…').enabled).toBe(true);
  const roles = () =>
    item('&Edit')
      .submenu.flatMap(({ role }) => role ?? [])
      .join(' ');
  const standard = 'undo redo cut copy paste selectAll';
  expect(roles()).toBe(standard);
  bridge.setInField(false);
  dialog.showSaveDialog.mockImplementation(async () => ({ canceled: false, filePath: roles() }));
  expect(await bridge.files.pickProject('create')).toEqual({ value: standard });
  expect(roles()).toBe('cut copy paste');
  expect(item('&Edit', 'Undo')).toMatchObject({ accelerator: 'CmdOrCtrl+Z', registerAccelerator: false });
  item('&Edit', 'Undo').click();
  await soon(() => expect(requests).toEqual([{ open: path }, { command: 'undo' }]));

  item('&View', 'Theme', 'Dark').click();
  item('&View', 'Interface language', 'Русский').click();
  await soon(() => expect(item('&Вид', 'Язык интерфейса', 'Русский').checked).toBe(true));
  expect(nativeTheme.themeSource).toBe('dark');
  const labels = (items) =>
    items.flatMap(({ type, label, submenu = [] }) =>
      type === 'separator' ? [] : [label, ...labels(submenu)],
    );
  expect(labels(menu()).filter((label) => !/[а-я]/.test(label))).toEqual(['Q&&A', 'English']);
});

test('the window asks before losing an edit, offers to reload a crashed page, and gives text a menu', async () => {
  const { webContents, dialog, Menu } = await launch();
  const closes = (choice) => {
    const event = { preventDefault: vi.fn() };
    dialog.showMessageBoxSync.mockReturnValue(choice);
    webContents.emit('will-prevent-unload', event);
    return event.preventDefault.mock.calls.length > 0;
  };
  expect([closes(0), closes(1)]).toEqual([false, true]);

  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  webContents.emit('render-process-gone', {}, { reason: 'oom' });
  await soon(() => expect(webContents.reload).toHaveBeenCalled());

  webContents.emit(
    'context-menu',
    {},
    { isEditable: true, editFlags: { canCut: false, canCopy: false, canPaste: true } },
  );
  const usable = Menu.buildFromTemplate.mock.lastCall[0].filter(
    ({ role, enabled }) => role && enabled !== false,
  );
  expect(usable.map(({ role }) => role)).toEqual(['paste', 'selectAll']);
});
