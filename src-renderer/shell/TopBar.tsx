import { Globe, Keyboard, Moon, Redo2, Search, Sun, SunMoon, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { AppState } from '../../src-main/api/contract.ts';
import { say, t } from '../../src-messages/index.ts';
import { SCREENS } from '../../src-messages/screens.ts';
import { useApi } from '../api/queries.ts';
import { ActionMenu } from '../components/commands/ActionMenu.tsx';
import { Keys } from '../components/commands/CommandBar.tsx';
import { IconButton } from '../components/commands/IconButton.tsx';
import { showKeys } from '../components/commands/chords.ts';
import icon from '../icon.svg';
import { usePreferences } from '../state/preferences.ts';
import { getScreen, useShellView } from '../state/view.ts';
import {
  languageCommands,
  namedCommands,
  recentCommands,
  screenCommand,
  themeCommands,
} from './shell-commands.ts';

const THEME_ICONS = { system: SunMoon, light: Sun, dark: Moon };

function Navigation(): ReactNode {
  const current = useShellView((view) => view.screen);
  return (
    <nav aria-label={t('shell.screens')}>
      {SCREENS.map((screen) => {
        const { label, keys, run } = screenCommand(screen);
        const Icon = getScreen(screen).icon;
        return (
          <span key={screen} title={`${label} (${showKeys(keys![0]!)})`}>
            <Button
              className="tab"
              preventFocusOnPress
              aria-label={label}
              aria-current={screen === current ? 'page' : undefined}
              onPress={run}
            >
              <Icon />
              <span>{label}</span>
            </Button>
          </span>
        );
      })}
    </nav>
  );
}

function HistoryButtons(): ReactNode {
  const next = useApi('history.state', {});
  const commands = namedCommands();
  return (['undo', 'redo'] as const).map((direction) => {
    const edit = next?.[direction];
    return (
      <IconButton
        key={direction}
        icon={direction === 'undo' ? Undo2 : Redo2}
        label={edit ? t(`history.${direction}`, { edit: say(edit.label) }) : t(`history.${direction}.none`)}
        keys={commands[direction].keys?.[0]}
        isDisabled={!edit}
        onPress={commands[direction].run}
      />
    );
  });
}

export function TopBar({ state, ready }: { state: AppState; ready: boolean }): ReactNode {
  const { project, theme } = state;
  const { create, open, copy, file, backups, close, palette, sheet } = namedCommands();
  const language = usePreferences((preferences) => preferences.language);
  const ThemeIcon = THEME_ICONS[theme];
  return (
    <header className="top-bar">
      <img src={icon} alt="" width={20} height={20} />
      {project ? (
        <ActionMenu
          className="quiet project-name"
          label={t('shell.project', { name: project.name })}
          groups={[[create, open], recentCommands(state), [copy, file, backups, close]]}
        >
          <span className="clip">{project.name}</span>
        </ActionMenu>
      ) : (
        <strong>{t('app.name')}</strong>
      )}
      {ready && <Navigation />}
      <span className="spacer" />
      {ready && <HistoryButtons />}
      <span title={palette.label}>
        <Button
          className="quiet palette-button"
          preventFocusOnPress
          aria-label={`${palette.label} ${showKeys(palette.keys![0]!)}`}
          onPress={palette.run}
        >
          <Search />
          <Keys keys={palette.keys![0]!} />
        </Button>
      </span>
      <IconButton icon={Keyboard} label={sheet.label} keys={sheet.keys?.[0]} onPress={sheet.run} />
      <ActionMenu className="quiet setting" label={t('language.title')} groups={[languageCommands(language)]}>
        <Globe />
      </ActionMenu>
      <ActionMenu className="quiet setting" label={t('theme.title')} groups={[themeCommands(theme)]}>
        <ThemeIcon />
      </ActionMenu>
    </header>
  );
}
