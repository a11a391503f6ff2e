import { useEffect, useImperativeHandle, useRef, useState, type ReactNode, type Ref } from 'react';
import type { Coverage, Diagnostic } from '../../../src-main/api/contract.ts';
import { say, t } from '../../../src-messages/index.ts';
import { useTheme } from '../../state/theme.ts';
import { HitCounts } from './HitCounts.tsx';
import { applyEditorTheme, LANGUAGE, monaco } from './monaco.ts';
import { useSavedText } from './use-saved-text.ts';

export interface RuleEditorHandle {
  goTo(line: number, column?: number): void;
}

interface Props {
  readonly ref: Ref<RuleEditorHandle>;
  readonly id: number;
  readonly diagnostics: readonly Diagnostic[] | undefined;
  readonly hits: Coverage['hits'] | undefined;
  /** The lines of the rules in the trace on show. */
  readonly traced: readonly number[];
}

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  language: LANGUAGE,
  readOnly: true,
  automaticLayout: true,
  fontFamily: "'Noto Sans Mono Variable', monospace",
  fontSize: 14,
  lineHeight: 22,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 56,
  minimap: { enabled: false },
  padding: { top: 8, bottom: 8 },
  scrollBeyondLastLine: false,
  overviewRulerBorder: false,
  fixedOverflowWidgets: true,
  guides: { indentation: false },
  bracketPairColorization: { enabled: false },
  wordWrap: 'on',
  wrappingIndent: 'indent',
};

export function RuleEditor({ ref, id, diagnostics, hits, traced }: Props): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<monaco.editor.IStandaloneCodeEditor | null>(null);
  const { shade } = useTheme();

  useEffect(() => applyEditorTheme(shade), [shade]);
  useEffect(() => {
    const created = monaco.editor.create(container.current!, { ...OPTIONS, ariaLabel: t('rules.editor') });
    // The list of problems appears under the editor, and must not hide the line being typed.
    created.onDidLayoutChange(() => created.hasTextFocus() && created.revealPosition(created.getPosition()!));
    setEditor(created);
    return () => created.dispose();
  }, []);
  useSavedText(editor, id);

  useEffect(() => {
    const model = editor?.getModel();
    if (!model || !diagnostics) return;
    const markers = diagnostics.map(({ severity, message, line, column, endColumn }) => ({
      severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
      message: say(message),
      startLineNumber: line,
      endLineNumber: line,
      startColumn: column,
      endColumn,
    }));
    monaco.editor.setModelMarkers(model, LANGUAGE, markers);
  }, [editor, diagnostics]);

  useEffect(() => {
    const decorations = editor?.createDecorationsCollection(
      traced.map((line) => ({
        range: new monaco.Range(line, 1, line, 1),
        options: { isWholeLine: true, className: 'traced-line' },
      })),
    );
    return () => decorations?.clear();
  }, [editor, traced]);

  useImperativeHandle(ref, () => ({
    goTo(lineNumber, column = 1) {
      editor?.setPosition({ lineNumber, column });
      editor?.revealLineInCenterIfOutsideViewport(lineNumber);
      editor?.focus();
    },
  }));

  return (
    <div className="rule-editor">
      <div ref={container} />
      {editor && hits && <HitCounts editor={editor} hits={hits} />}
    </div>
  );
}
