import { useEffect } from 'react';
import type { Diagnostic } from '../../../../src-main/api/contract.ts';
import { say } from '../../../../src-messages/index.ts';
import { LANGUAGE, monaco, type Editor } from './monaco.ts';
import { rangeOf } from './symbols.ts';

export function useMarkers(editor: Editor | null, diagnostics: readonly Diagnostic[] | undefined): void {
  useEffect(() => {
    const model = editor?.getModel();
    if (!model || !diagnostics) return;
    const markers = diagnostics.map((diagnostic) => ({
      ...rangeOf(diagnostic).toJSON(),
      severity: diagnostic.severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
      message: say(diagnostic.message),
    }));
    monaco.editor.setModelMarkers(model, LANGUAGE, markers);
  }, [editor, diagnostics]);
}

/** Gives whole lines a class: their background, or with `inline` their text. */
export function useLineStyle(
  editor: Editor | null,
  lines: readonly number[],
  className: string,
  inline = false,
): void {
  useEffect(() => {
    const options = { isWholeLine: true, [inline ? 'inlineClassName' : 'className']: className };
    const apply = (): monaco.editor.IModelDeltaDecoration[] =>
      lines.map((line) => ({ range: new monaco.Range(line, 1, line, 1), options }));
    const decorations = editor?.createDecorationsCollection(apply());
    // Replacing the whole text, as loading and undoing do, drops every decoration.
    const replaced = editor?.onDidChangeModelContent(({ isFlush }) => isFlush && decorations?.set(apply()));
    return () => {
      replaced?.dispose();
      decorations?.clear();
    };
  }, [editor, lines, className, inline]);
}
