import type { DesktopRequest, MenuCommand } from '../../src-main/api/contract.ts';
import { t } from '../../src-messages/index.ts';
import { SCREENS, type ScreenId } from '../../src-messages/screens.ts';
import { bridge } from '../api/bridge.ts';
import { hasDialog } from '../components/commands/shortcuts.ts';
import { editText, isTextField } from '../components/commands/text-commands.ts';
import { askUser } from '../state/question.ts';
import { closeOverlay, toggleOverlay, useOverlay } from './overlay.ts';
import { openProject, useFileDialog, usePicker } from './project-files.ts';
import { namedCommands, screenCommand } from './shell-commands.ts';

const isScreen = (command: MenuCommand): command is ScreenId => SCREENS.includes(command as ScreenId);

function runCommand(command: MenuCommand): void {
  if (command === 'palette' || command === 'sheet') return toggleOverlay(command);
  if (command === 'selectAll') return void editText(command);
  if ((command === 'undo' || command === 'redo') && editText(command)) return;
  if (useOverlay.getState().shown) closeOverlay();
  // The menu bar stays within reach while a dialog is open, but what lies behind the dialog does not.
  if (!hasDialog()) (isScreen(command) ? screenCommand(command) : namedCommands()[command]).run();
}

async function handleRequest(request: DesktopRequest): Promise<void> {
  if ('command' in request) return runCommand(request.command);
  if (useOverlay.getState().shown) closeOverlay();
  if (hasDialog()) {
    const text = t('shell.leaveDialog', { file: request.open });
    if (!(await askUser({ title: t('question.dialog.title'), text, action: t('picker.open.action') })))
      return;
    usePicker.setState({ purpose: null });
    useFileDialog.setState({ shown: null });
  }
  openProject(request.open);
}

/** Tells the menu when the focus enters or leaves a plain text field, which the system's own Edit items can serve. */
function reportFocus(): void {
  let last: boolean | undefined;
  const report = (): void => {
    const focused = document.activeElement;
    const isInField = isTextField(focused) && !focused?.matches('.monaco-editor .inputarea');
    if (isInField !== last) bridge.setInField?.((last = isInField));
  };
  // Between two fields there is a moment with no focus.
  for (const type of ['focusin', 'focusout']) window.addEventListener(type, () => setTimeout(report));
  report();
}

/** Does what the desktop app's menu asks, and opens the projects that the system hands over. */
export function followNativeMenu(): void {
  bridge.onRequest?.(handleRequest);
  if (bridge.setInField) reportFocus();
}
