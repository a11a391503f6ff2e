import { t } from '../../../../src-messages/index.ts';
import type { ListedCommand } from '../../../components/commands/commands.ts';
import { IS_MAC } from '../../../components/commands/chords.ts';
import { onTextCommand } from '../../../components/commands/text-commands.ts';
import { stepHistory } from '../../../state/history.ts';
import { monaco, type Editor } from './monaco.ts';

const COMMENT = 'editor.action.commentLine';

const EDITOR_COMMANDS = [
  ['find', 'Mod+F', 'actions.find'],
  ['replace', IS_MAC ? 'Mod+Alt+F' : 'Mod+H', 'editor.action.startFindReplaceAction'],
  ['comment', 'Mod+/', COMMENT],
  ['complete', 'Ctrl+Space', 'editor.action.triggerSuggest'],
  ['definition', 'F12', 'editor.action.revealDefinition'],
  ['rename', 'F2', 'editor.action.rename'],
  ['moveUp', 'Alt+ArrowUp', 'editor.action.moveLinesUpAction'],
  ['moveDown', 'Alt+ArrowDown', 'editor.action.moveLinesDownAction'],
  ['tabFocus', IS_MAC ? 'Ctrl+Shift+M' : 'Mod+M', 'editor.action.toggleTabFocusMode'],
] as const;

/** Monaco's own commands, whose keys it binds itself. */
export function editorCommands(editor: Editor): ListedCommand[] {
  return EDITOR_COMMANDS.map(([name, keys, id]) => ({
    title: t('ruleEditor.title'),
    label: t(`ruleEditor.${name}`),
    keys: [keys],
    run: () => {
      editor.focus();
      editor.trigger('palette', id, null);
    },
  }));
}

/**
 * Undo first takes back keystrokes, as in any editor. Where the editor has none of its own, as after
 * a restart, it goes to the project's history.
 */
function usesProjectHistory(editor: Editor): boolean {
  const model = editor.getModel()!;
  return !model.canUndo() && !model.canRedo();
}

function handleKey(editor: Editor, event: monaco.IKeyboardEvent): void {
  if (!(IS_MAC ? event.metaKey : event.ctrlKey) || event.altKey || !editor.hasTextFocus()) return;
  const isZ = event.keyCode === monaco.KeyCode.KeyZ;
  if ((isZ || event.keyCode === monaco.KeyCode.KeyY) && usesProjectHistory(editor)) {
    stepHistory(isZ && !event.shiftKey ? 'undo' : 'redo');
  } else if (event.code === 'Slash' && event.browserEvent.key === '.') {
    // The Russian layout has a full stop on this key, and some systems report it to Monaco as that.
    editor.trigger('keyboard', COMMENT, null);
  } else {
    return;
  }
  event.preventDefault();
  event.stopPropagation();
}

/** Handles the keys that Monaco does not know, and the Edit menu of the desktop app. */
export function bindKeys(editor: Editor): monaco.IDisposable[] {
  const dispose = onTextCommand(editor.getContainerDomNode(), (command) => {
    if (!editor.hasTextFocus()) return false;
    if (command === 'selectAll') editor.setSelection(editor.getModel()!.getFullModelRange());
    else if (usesProjectHistory(editor)) stepHistory(command);
    else editor.trigger('menu', command, null);
    return true;
  });
  return [{ dispose }, editor.onKeyDown((event) => handleKey(editor, event))];
}
