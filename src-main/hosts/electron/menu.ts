import { app, type MenuItemConstructorOptions as Item } from 'electron';
import { t } from '../../../src-messages/index.ts';
import { SCREENS } from '../../../src-messages/screens.ts';
import type { AppState, DesktopRequest, InterfaceLanguage, MenuCommand } from '../../api/contract.ts';

export type MenuState = Pick<AppState, 'project' | 'recent' | 'theme'> & {
  readonly language: InterfaceLanguage;
  /** Whether a plain text field has the focus. It counts as having it until the page says otherwise. */
  readonly isInField: boolean;
};

export interface MenuActions {
  /** Passes a request to the page, which knows what has the focus and what is still unsaved. */
  tell(request: DesktopRequest): void;
  choose(setting: Partial<Pick<MenuState, 'theme' | 'language'>>): void;
}

type Role =
  | 'about'
  | 'services'
  | 'hide'
  | 'hideOthers'
  | 'unhide'
  | 'quit'
  | 'close'
  | 'undo'
  | 'redo'
  | 'selectAll'
  | 'cut'
  | 'copy'
  | 'paste'
  | 'zoomIn'
  | 'zoomOut'
  | 'resetZoom'
  | 'togglefullscreen'
  | 'toggleDevTools'
  | 'minimize'
  | 'zoom'
  | 'front';

const SEPARATOR: Item = { type: 'separator' };

const isMac = (): boolean => process.platform === 'darwin';

/** Electron's own labels for its roles are English only. */
const role = (name: Role): Item => ({ role: name, label: t(`menu.${name}`) });

/** The page handles these keys itself, in either layout, so the menu only shows them. macOS also falls back on them. */
const shown = (accelerator: string): Item => ({ accelerator, registerAccelerator: false });

function command(actions: MenuActions, name: MenuCommand, label: string, more: Item = {}): Item {
  return { label, click: () => actions.tell({ command: name }), ...more };
}

function fileMenu({ project, recent }: MenuState, actions: MenuActions): Item[] {
  const enabled = project !== null;
  const others = recent.filter(({ path, missing }) => !missing && path !== project?.path);
  const isAmbiguous = (name: string): boolean => others.filter((other) => other.name === name).length > 1;
  return [
    command(actions, 'create', t('menu.create'), { accelerator: 'CmdOrCtrl+N' }),
    command(actions, 'open', t('menu.open'), shown('CmdOrCtrl+O')),
    {
      label: t('welcome.recent'),
      enabled: others.length > 0,
      submenu: others.map(({ path, name }) => ({
        // A single ampersand would mark an access key.
        label: (isAmbiguous(name) ? path : name).replaceAll('&', '&&'),
        toolTip: path,
        click: () => actions.tell({ open: path }),
      })),
    },
    command(actions, 'sample', t('welcome.sample')),
    SEPARATOR,
    command(actions, 'copy', t('copy.save'), { ...shown('CmdOrCtrl+Shift+S'), enabled }),
    command(actions, 'file', t('projectFile.command'), { enabled }),
    command(actions, 'backups', t('backups.command'), { enabled }),
    command(actions, 'close', t('shell.close'), { enabled }),
    SEPARATOR,
    isMac() ? role('close') : { role: 'quit', label: t('menu.exit') },
  ];
}

/**
 * Without the standard roles, ⌘Z and ⌘A do nothing in the fields of a Mac's own dialogs. But those roles know
 * nothing of the rule editor or the project's history, so outside a plain field the page does their work.
 */
function editMenu({ isInField }: MenuState, actions: MenuActions): Item[] {
  const item = (name: 'undo' | 'redo' | 'selectAll', keys: string): Item =>
    isInField ? { ...role(name), ...shown(keys) } : command(actions, name, t(`menu.${name}`), shown(keys));
  return [
    item('undo', 'CmdOrCtrl+Z'),
    item('redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    SEPARATOR,
    role('cut'),
    role('copy'),
    role('paste'),
    item('selectAll', 'CmdOrCtrl+A'),
  ];
}

function viewMenu(state: MenuState, actions: MenuActions): Item[] {
  const choice = (label: string, checked: boolean, setting: Parameters<MenuActions['choose']>[0]): Item => ({
    type: 'radio',
    label,
    checked,
    click: () => actions.choose(setting),
  });
  return [
    command(actions, 'palette', t('palette.title'), shown('CmdOrCtrl+K')),
    SEPARATOR,
    ...SCREENS.map((screen, index) =>
      command(actions, screen, t(`${screen}.title`), {
        ...shown(`CmdOrCtrl+${index + 1}`),
        enabled: state.project !== null,
      }),
    ),
    SEPARATOR,
    {
      label: t('theme.title'),
      submenu: (['system', 'light', 'dark'] as const).map((theme) =>
        choice(t(`theme.${theme}`), theme === state.theme, { theme }),
      ),
    },
    {
      label: t('language.title'),
      submenu: (['system', 'en', 'ru'] as const).map((language) =>
        choice(t(`language.${language}`), language === state.language, { language }),
      ),
    },
    SEPARATOR,
    // The role's own key needs Shift on most keyboards.
    { ...role('zoomIn'), accelerator: 'CmdOrCtrl+=' },
    role('zoomOut'),
    role('resetZoom'),
    role('togglefullscreen'),
    ...(app.isPackaged ? [] : [role('toggleDevTools')]),
  ];
}

export function applicationMenu(state: MenuState, actions: MenuActions): Item[] {
  const sheet = command(actions, 'sheet', t('sheet.title'), shown('F1'));
  const licences = command(actions, 'licences', t('licences.title'));
  // Electron drops the ampersands on macOS, which has no access keys.
  const common: Item[] = [
    { label: t('menu.file'), submenu: fileMenu(state, actions) },
    { role: 'editMenu', label: t('menu.edit'), submenu: editMenu(state, actions) },
    { label: t('menu.view'), submenu: viewMenu(state, actions) },
  ];
  if (!isMac())
    return [...common, { label: t('menu.help'), submenu: [sheet, SEPARATOR, licences, role('about')] }];
  const hiding = [role('hide'), role('hideOthers'), role('unhide')];
  return [
    {
      role: 'appMenu',
      label: t('app.name'),
      submenu: [role('about'), SEPARATOR, role('services'), SEPARATOR, ...hiding, SEPARATOR, role('quit')],
    },
    ...common,
    {
      role: 'windowMenu',
      label: t('menu.window'),
      submenu: [role('minimize'), role('zoom'), SEPARATOR, role('front')],
    },
    { role: 'help', label: t('menu.help'), submenu: [sheet, licences] },
  ];
}

/** Electron gives text no menu of its own. */
export function contextMenu({ isEditable, selectionText, editFlags }: Electron.ContextMenuParams): Item[] {
  if (!isEditable) return selectionText ? [role('copy')] : [];
  return [
    { ...role('cut'), enabled: editFlags.canCut },
    { ...role('copy'), enabled: editFlags.canCopy },
    { ...role('paste'), enabled: editFlags.canPaste },
    SEPARATOR,
    role('selectAll'),
  ];
}
