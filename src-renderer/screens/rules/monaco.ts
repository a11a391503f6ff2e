import * as monaco from 'monaco-editor/editor/editor.api';
// oxlint-disable-next-line import/default -- the bundler makes the default export
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/clipboard/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/contextmenu/register';
import 'monaco-editor/features/find/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/multicursor/register';
import 'monaco-editor/features/toggleTabFocusMode/register';
import 'monaco-editor/features/wordOperations/register';
import { colour } from '../../state/theme.ts';

export { monaco };
export const LANGUAGE = 'slovnik-rules';

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };

monaco.languages.register({ id: LANGUAGE });
monaco.languages.setLanguageConfiguration(LANGUAGE, { comments: { lineComment: '#' } });
monaco.languages.setMonarchTokensProvider(LANGUAGE, {
  unicode: true,
  tokenizer: {
    root: [
      [/^(\s*title)(\s[^#]*)/, ['keyword', 'string']],
      [/^(\s*(?:exception|example))(\s[^#]*?)(->|→)([^#]*)/, ['keyword', '', 'operator', 'string']],
      [/^\s*(?:letters|class|syllables|prefix|suffix|ending|stress)(?=\s)(?![^#]*(?:->|→))/, 'keyword'],
      [/#.*/, 'comment'],
      [/"[^"]*"/, 'string'],
      [/->|→|[/_]/, 'operator'],
      [/\[[^\]]*\]|[\p{L}-]+=[\p{L}-]+/u, 'type'],
      [/(?:BEGIN|END|nothing|only|also|except)(?!\p{L})/u, 'keyword'],
      [/(?:as|around|from)(?=\s)(?![^#]*(?:->|→))/, 'keyword'],
      [/\p{Lu}[\p{L}\d]*/u, 'type'],
      [/\p{L}+/u, ''],
    ],
  },
});

// Monaco measures its font once, perhaps before the bundled one has loaded.
document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());

/** Gives the editor the colours of the app's tokens as they are now. */
export function applyEditorTheme(shade: 'light' | 'dark'): void {
  const rules = {
    keyword: 'accent',
    operator: 'muted',
    comment: 'muted',
    type: 'good',
    string: 'text',
    '': 'text',
  };
  monaco.editor.defineTheme(`slovnik-${shade}`, {
    base: shade === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: Object.entries(rules).map(([token, name]) => ({ token, foreground: colour(name).slice(1) })),
    colors: {
      'editor.background': colour('surface'),
      'editor.foreground': colour('text'),
      'editor.selectionBackground': colour('highlight'),
      'editor.lineHighlightBackground': colour('chrome'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('text'),
      'editorError.foreground': colour('error'),
      'editorWarning.foreground': colour('warning'),
    },
  });
  monaco.editor.setTheme(`slovnik-${shade}`);
}
