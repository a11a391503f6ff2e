import './services.ts';
import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type ReactNode,
  type Ref,
} from 'react';
import type { Coverage, RuleDiagnostic } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { useCommandSource } from '../../../components/commands/commands.ts';
import { useTheme } from '../../../state/theme.ts';
import { filterNames } from '../NameFilters.tsx';
import { useRulesView } from '../view.ts';
import { HitCounts } from './HitCounts.tsx';
import { bindKeys, editorCommands } from './keys.ts';
import { applyEditorTheme, LANGUAGE, LOOK, monaco, type Editor } from './monaco.ts';
import { rangeOf, recentSymbolsOf } from './symbols.ts';
import { useLineStyle, useMarkers } from './use-annotations.ts';
import { useSavedText } from './use-saved-text.ts';

export interface RuleEditorHandle {
  goTo(line: number, column?: number): void;
  /** Adds a line, by default at the end, and leaves the cursor between its two parts. */
  insertLine(afterLine: number | undefined, before: string, after: string): void;
  applyFix(diagnostic: RuleDiagnostic): void;
}

interface Props {
  readonly ref: Ref<RuleEditorHandle>;
  readonly id: number;
  readonly diagnostics: readonly RuleDiagnostic[] | undefined;
  readonly hits: Coverage['hits'] | undefined;
  /** The lines of the rules in the trace that is shown. */
  readonly traced: readonly number[];
  readonly onCursor: (line: number) => void;
  readonly onAskWhy: (line: number) => void;
}

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  ...LOOK,
  language: LANGUAGE,
  readOnly: true,
  lineNumbersMinChars: 4,
  lineDecorationsWidth: 56,
  fixedOverflowWidgets: true,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  // Most of what is typed is letters, so only Tab takes a suggestion, and words of the text are not offered.
  acceptSuggestionOnEnter: 'off',
  wordBasedSuggestions: 'off',
  suggest: { matchOnWordStartOnly: true, filterGraceful: false },
};

/** What can be asked about the rule under the cursor. */
const RULE_ACTIONS = [
  { id: 'why', label: 'rules.why.ask', key: 'F4' },
  { id: 'names', label: 'rules.showTouched', key: 'F6' },
] as const;

/** Keeps "the names that this rule touched" on its rule while lines are added or removed above it. */
function followFilteredRule({ changes, isFlush }: monaco.editor.IModelContentChangedEvent): void {
  const filter = useRulesView.getState().nameFilter;
  if (filter.kind !== 'rule' || isFlush) return;
  let { line } = filter;
  for (const { range, text } of changes) {
    const isAbove =
      range.endLineNumber < filter.line || (range.endLineNumber === filter.line && range.endColumn === 1);
    if (isAbove) line += text.split('\n').length - 1 - (range.endLineNumber - range.startLineNumber);
  }
  if (line !== filter.line) useRulesView.setState({ nameFilter: { kind: 'rule', line } });
}

export function RuleEditor({ ref, id, diagnostics, hits, traced, onCursor, onAskWhy }: Props): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<Editor | null>(null);
  const { shade } = useTheme();
  const cursorMoved = useEffectEvent(onCursor);
  const actOn = (action: 'why' | 'names', line: number): void =>
    action === 'why' ? onAskWhy(line) : filterNames({ kind: 'rule', line });
  const act = useEffectEvent(actOn);

  useEffect(() => applyEditorTheme(shade), [shade]);
  useEffect(() => {
    const created = monaco.editor.create(container.current!, { ...OPTIONS, ariaLabel: t('rules.editor') });
    const line = (): number => created.getPosition()!.lineNumber;
    // The list of problems appears under the editor, and must not hide the line being typed.
    created.onDidLayoutChange(() => created.hasTextFocus() && created.revealPosition(created.getPosition()!));
    created.onDidChangeCursorPosition(() => cursorMoved(line()));
    created.onDidChangeModelContent(followFilteredRule);
    created.onDidChangeModelContent(({ isFlush }) => isFlush && recentSymbolsOf(created.getModel()!));
    const actions = RULE_ACTIONS.map(({ id, label, key }) =>
      created.addAction({
        id,
        label: t(label),
        keybindings: [monaco.KeyCode[key]],
        contextMenuGroupId: 'navigation',
        run: () => act(id, line()),
      }),
    );
    const keys = bindKeys(created);
    setEditor(created);
    return () => [...actions, ...keys, created].forEach((part) => part.dispose());
  }, []);
  useCommandSource(() => {
    if (!editor) return [];
    const own = RULE_ACTIONS.map((action) => ({
      title: t('ruleEditor.title'),
      label: t(action.label),
      keys: [action.key],
      run: () => actOn(action.id, editor.getPosition()!.lineNumber),
    }));
    return [...own, ...editorCommands(editor)];
  });
  useSavedText(editor, id);
  useMarkers(editor, diagnostics);

  // With no names to fire on, every rule would count as unused.
  const unused = useMemo(
    () =>
      hits?.some(({ count }) => count > 0)
        ? hits.filter(({ count }) => count === 0).map(({ line }) => line)
        : [],
    [hits],
  );
  useLineStyle(editor, traced, 'traced-line');
  useLineStyle(editor, unused, 'unused-rule', true);

  const goTo = (lineNumber: number, column = 1): void => {
    editor?.setPosition({ lineNumber, column });
    editor?.revealLineInCenterIfOutsideViewport(lineNumber);
    editor?.focus();
  };
  useImperativeHandle(ref, () => ({
    goTo,
    insertLine(afterLine, before, after) {
      const model = editor!.getModel()!;
      const line = Math.min(afterLine ?? Infinity, model.getLineCount());
      const range = monaco.Range.fromPositions({ lineNumber: line, column: model.getLineMaxColumn(line) });
      editor!.pushUndoStop();
      editor!.executeEdits(null, [{ range, text: `\n${before}${after}` }]);
      const lines = before.split('\n');
      goTo(line + lines.length, lines.at(-1)!.length + 1);
    },
    applyFix({ fix, ...place }) {
      // Just after an edit, the problems are still those of the text before it.
      if (!fix || editor!.getModel()!.getValueInRange(rangeOf(place)).normalize() !== fix.found.normalize())
        return;
      const edit =
        fix.kind === 'replace'
          ? { range: rangeOf(place), text: fix.text }
          : { range: new monaco.Range(place.line, 1, place.line, 1), text: `${fix.text}\n` };
      editor!.pushUndoStop();
      editor!.executeEdits(null, [edit]);
      goTo(place.line, edit.range.startColumn + fix.text.length);
    },
  }));

  return (
    <div className="rule-editor">
      {/* The context menu is put here, beside the editor, and gets the theme's colours through this class. */}
      <div ref={container} className="monaco-component" />
      {editor && hits && <HitCounts editor={editor} hits={hits} />}
    </div>
  );
}
