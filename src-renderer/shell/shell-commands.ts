import type { AppState, InterfaceLanguage, MenuCommand } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { SCREENS, type ScreenId } from '../../src-messages/screens.ts';
import { call } from '../api/call.ts';
import { enqueue, mayLeaveProject } from '../api/saving.ts';
import { IS_MAC } from '../components/commands/chords.ts';
import type { ListedCommand } from '../components/commands/commands.ts';
import { openSample } from '../components/feedback/EmptyState.tsx';
import { stepHistory } from '../state/history.ts';
import { usePreferences } from '../state/preferences.ts';
import { showScreen, useShellView } from '../state/view.ts';
import { toggleOverlay } from './overlay.ts';
import { chooseProject, openProject, showFileDialog } from './project-files.ts';

export type ShellCommand = ListedCommand & { readonly run: () => void };

export function screenCommand(screen: ScreenId): ShellCommand {
  const number = SCREENS.indexOf(screen) + 1;
  return {
    title: t('shell.goTo'),
    label: t(`${screen}.title`),
    // The second is for a browser that keeps the first for its tabs. On a Mac, Option with a digit types.
    keys: [`Mod+${number}`, IS_MAC ? `Ctrl+${number}` : `Alt+${number}`],
    run: () => {
      // Some fields save on losing the focus, of which they hear nothing when their screen is removed.
      if (useShellView.getState().screen !== screen) (document.activeElement as HTMLElement | null)?.blur();
      enqueue(() => showScreen(screen));
    },
  };
}

/** The commands that the top bar, the palette and the native menu have in common. */
export function namedCommands(): Record<Exclude<MenuCommand, ScreenId | 'selectAll'>, ShellCommand> {
  return {
    create: { label: t('welcome.create'), run: () => chooseProject('create') },
    open: { label: t('welcome.open'), keys: ['Mod+O'], run: () => chooseProject('open') },
    sample: { label: t('welcome.sample'), run: openSample },
    copy: { label: t('copy.save'), keys: ['Mod+Shift+S'], run: () => chooseProject('copy') },
    file: { label: t('projectFile.command'), run: () => showFileDialog({ kind: 'size' }) },
    backups: { label: t('backups.command'), run: () => showFileDialog({ kind: 'backups' }) },
    close: {
      label: t('shell.close'),
      run: () => enqueue(async () => (await mayLeaveProject()) && call('app.closeProject', {})),
    },
    undo: { label: t('shell.undo'), keys: ['Mod+Z'], run: () => stepHistory('undo') },
    redo: { label: t('shell.redo'), keys: ['Mod+Shift+Z', 'Mod+Y'], run: () => stepHistory('redo') },
    palette: {
      label: t('palette.title'),
      keys: ['Mod+K', 'Mod+Shift+P'],
      run: () => toggleOverlay('palette'),
    },
    sheet: { label: t('sheet.title'), keys: ['F1', '?'], run: () => toggleOverlay('sheet') },
    licences: { label: t('licences.title'), run: () => toggleOverlay('licences') },
  };
}

export function recentCommands({ project, recent }: AppState): ShellCommand[] {
  return recent
    .filter(({ path, missing }) => path !== project?.path && !missing)
    .map(({ path, name }) => ({
      title: t('welcome.recent'),
      label: name,
      hint: path,
      run: () => openProject(path),
    }));
}

export function themeCommands(current: AppState['theme']): ShellCommand[] {
  return (['system', 'light', 'dark'] as const).map((theme) => ({
    title: t('theme.title'),
    label: t(`theme.${theme}`),
    checked: theme === current,
    run: () => enqueue(() => call('app.setTheme', { theme })),
  }));
}

export function languageCommands(current: InterfaceLanguage): ShellCommand[] {
  return (['system', 'en', 'ru'] as const).map((language) => ({
    title: t('language.title'),
    label: t(`language.${language}`),
    checked: language === current,
    run: () => enqueue(() => call('app.setLanguage', { language })),
  }));
}

/** All that the shell can do now. */
export function shellCommands(state: AppState): ListedCommand[] {
  const { create, open, sample, copy, file, backups, close, undo, redo, palette, sheet, licences } =
    namedCommands();
  return [
    ...(state.project ? [...SCREENS.map(screenCommand), undo, redo, copy, file, backups, close] : []),
    create,
    open,
    sample,
    ...recentCommands(state),
    ...themeCommands(state.theme),
    ...languageCommands(usePreferences.getState().language),
    { ...palette, run: undefined },
    sheet,
    licences,
  ];
}
