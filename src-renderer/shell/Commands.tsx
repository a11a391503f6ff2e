import './commands.css';
import type { ReactNode } from 'react';
import type { AppState } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { SCREENS } from '../../src-messages/screens.ts';
import {
  hasDialog,
  useGlobalShortcuts,
  useShortcuts,
  type Shortcuts,
} from '../components/commands/shortcuts.ts';
import { notify } from '../state/notice.ts';
import { Licences } from './Licences.tsx';
import { useOverlay } from './overlay.ts';
import { Palette } from './Palette.tsx';
import { namedCommands, screenCommand, shellCommands, type ShellCommand } from './shell-commands.ts';
import { ShortcutSheet } from './ShortcutSheet.tsx';

function bind(...commands: readonly ShellCommand[]): Shortcuts {
  return Object.fromEntries(commands.flatMap(({ keys = [], run }) => keys.map((key) => [key, run])));
}

/** A key that a dialog has no use for is still kept from the browser, which would act on the page as a whole. */
function outsideDialogs(command: ShellCommand): ShellCommand {
  return { ...command, run: () => hasDialog() || command.run() };
}

/** Binds the shell's keys, and shows the palette, the sheet or the licences. */
export function Commands({ state, ready }: { state: AppState; ready: boolean }): ReactNode {
  const shown = useOverlay((overlay) => overlay.shown);
  const { open, copy, undo, redo, palette, sheet } = namedCommands();
  useShortcuts({
    '?': sheet.run,
    'Shift+/': sheet.run,
    ...(ready && bind(undo, redo)),
  });
  useGlobalShortcuts({
    F1: sheet.run,
    ...bind(palette, outsideDialogs(open)),
    ...(ready && {
      ...bind(...[copy, ...SCREENS.map(screenCommand)].map(outsideDialogs)),
      'Mod+S': () => notify(t('copy.noNeedToSave')),
    }),
  });

  if (!shown) return null;
  if (shown === 'licences') return <Licences />;
  const Overlay = shown === 'palette' ? Palette : ShortcutSheet;
  return <Overlay shell={shellCommands(state)} />;
}
