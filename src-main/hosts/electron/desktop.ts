import { app, dialog, Menu, nativeTheme, type BrowserWindow } from 'electron';
import { say, setLocale, t } from '../../../src-messages/index.ts';
import type { DesktopRequest } from '../../api/contract.ts';
import { messageOf } from '../../jobs/thread.ts';
import { isSameFile } from '../../store/system.ts';
import { installation } from '../installation.ts';
import type { Service } from '../service.ts';
import { ask } from './ask.ts';
import { CHANNELS } from './channels.ts';
import { connectWindow } from './ipc.ts';
import { applicationMenu, type MenuActions, type MenuState } from './menu.ts';
import { createWindow } from './window.ts';

export function showFailure(error: unknown): void {
  dialog.showErrorBox(t('app.name'), say(messageOf(error)));
}

/** The one window and the menu, kept in sync with the service. On macOS the menu outlives the window. */
export class Desktop implements MenuActions {
  readonly #service: Service;
  readonly #page: string;
  #shown: { window: BrowserWindow; loaded: Promise<unknown> } | undefined;
  #state: Omit<MenuState, 'isInField'> | undefined;
  #isInField = true;

  constructor(service: Service, page: string) {
    this.#service = service;
    this.#page = page;
  }

  /** Applies the language, the theme and the projects, and follows their changes. */
  async start(): Promise<void> {
    await ask(this.#service, 'app.setSystemLanguages', { tags: app.getPreferredSystemLanguages() });
    this.#service.subscribe((event) => {
      // A service that has stopped is reported by the page, which asks the same.
      if (event.type === 'changed' && event.topics.includes('app')) this.#follow().catch(() => undefined);
    });
    await this.#follow();
  }

  /** Brings the window forward, making one if there is none, and opens a project in it. */
  async show(path?: string): Promise<void> {
    const open = this.#state?.project?.path;
    if (path && open && this.#shown && isSameFile(path, open)) return void this.#bringForward();
    // The page may hold work that it has to ask about. With no page, the project is open before one appears.
    if (path && this.#shown) return this.tell({ open: path });
    const opening = path ? ask(this.#service, 'app.openProject', { path }) : undefined;
    this.#bringForward();
    await opening?.catch(showFailure);
  }

  tell(request: DesktopRequest): void {
    const { window, loaded } = this.#bringForward();
    void loaded.then(() => window.isDestroyed() || window.webContents.send(CHANNELS.request, request));
  }

  choose({ theme, language }: Parameters<MenuActions['choose']>[0]): void {
    if (theme) ask(this.#service, 'app.setTheme', { theme }).catch(showFailure);
    if (language) ask(this.#service, 'app.setLanguage', { language }).catch(showFailure);
  }

  #bringForward(): { window: BrowserWindow; loaded: Promise<unknown> } {
    if (this.#shown) {
      const { window } = this.#shown;
      if (window.isMinimized()) window.restore();
      // Focusing does nothing for a window that is hidden.
      window.show();
      window.focus();
      return this.#shown;
    }
    const window = createWindow();
    connectWindow(window, this.#page, this.#service, (isInField) => this.#followFocus(isInField));
    window.once('closed', () => {
      this.#shown = undefined;
      this.#followFocus(true);
    });
    const loaded = window.loadURL(this.#page).catch((error: unknown) => {
      // Closing the window while it loads rejects too.
      if (!window.isDestroyed()) showFailure(error);
    });
    return (this.#shown = { window, loaded });
  }

  async #follow(): Promise<void> {
    const [{ project, recent, theme }, { language, locale }] = await Promise.all([
      ask(this.#service, 'app.state', {}),
      ask(this.#service, 'app.preferences', {}),
    ]);
    setLocale(locale);
    // The title bar, the menus and the system's dialogs take the theme from here.
    nativeTheme.themeSource = theme;
    app.setAboutPanelOptions({ applicationName: t('app.name'), applicationVersion: installation.version });
    if (process.platform === 'darwin') this.#shown?.window.setRepresentedFilename(project?.path ?? '');
    const isNewlyOpen = project && project.path !== this.#state?.project?.path;
    if (isNewlyOpen && process.platform !== 'linux') app.addRecentDocument(project.path);
    this.#state = { project, recent, theme, language };
    this.#setMenu();
  }

  #followFocus(isInField: boolean): void {
    if (isInField === this.#isInField) return;
    this.#isInField = isInField;
    this.#setMenu();
  }

  #setMenu(): void {
    if (!this.#state) return;
    const items = applicationMenu({ ...this.#state, isInField: this.#isInField }, this);
    Menu.setApplicationMenu(Menu.buildFromTemplate(items));
  }
}
