import { useEffect, useRef, useState } from 'react';
import { call } from '../../../api/call.ts';
import { useApi } from '../../../api/queries.ts';
import { enqueue, saveTyped, unsavedRules } from '../../../api/saving.ts';
import { monaco, type Editor } from './monaco.ts';
import { textOf } from './symbols.ts';

/** The cursor and scroll position of each rule set, to return to after a reload or a visit to another screen. */
const views = new Map<number, monaco.editor.ICodeEditorViewState | null>();

/** An editor is read-only until it has been given its text. */
const isLoaded = (editor: Editor): boolean => !editor.getOption(monaco.editor.EditorOption.readOnly);

/** Keeps an editor and a rule set the same: each keystroke is saved, and a change made elsewhere is shown. */
export function useSavedText(editor: Editor | null, id: number): void {
  const [writer] = useState(() => crypto.randomUUID());
  const stored = useApi('rules.text', { id });
  const loading = useRef(false);

  useEffect(() => {
    // The first result can already be this editor's own, when it has just saved what an earlier one could not.
    if (!editor || !stored || (stored.writer === writer && isLoaded(editor))) return;
    const text = unsavedRules.get(id) ?? stored.text;
    if (textOf(editor.getModel()!) !== text) {
      const view = views.get(id) ?? null;
      loading.current = true;
      editor.setValue(text);
      loading.current = false;
      editor.restoreViewState(view);
    }
    editor.updateOptions({ readOnly: false });
  }, [editor, id, stored, writer]);

  useEffect(() => {
    if (!editor) return undefined;
    const save = (): Promise<void> =>
      saveTyped(async () => {
        const text = unsavedRules.get(id);
        if (text === undefined) return;
        await call('rules.setText', { id, text, writer });
        if (unsavedRules.get(id) === text) unsavedRules.delete(id);
      });
    const typing = editor.onDidChangeModelContent(() => {
      if (loading.current) return;
      unsavedRules.set(id, textOf(editor.getModel()!));
      enqueue(save);
    });
    const rememberView = (): void => {
      const isShown = !loading.current && isLoaded(editor);
      if (isShown) views.set(id, editor.saveViewState());
    };
    const subscriptions = [
      typing,
      editor.onDidScrollChange(rememberView),
      editor.onDidChangeCursorPosition(rememberView),
    ];
    if (unsavedRules.has(id)) enqueue(save);
    return () => subscriptions.forEach((subscription) => subscription.dispose());
  }, [editor, id, writer]);
}
