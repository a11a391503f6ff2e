import type { RuleSymbol } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { STATEMENTS } from './grammar.ts';
import { monaco } from './monaco.ts';
import { recentSymbolsOf } from './symbols.ts';

type Offer = Pick<monaco.languages.CompletionItem, 'kind' | 'detail'> & {
  label: string;
  insertText?: string;
};

const Kind = monaco.languages.CompletionItemKind;

const words = (...labels: ('nothing' | 'only' | 'also' | 'BEGIN' | 'END')[]): Offer[] =>
  labels.map((label) => ({ label, kind: Kind.Keyword, detail: t(`symbol.word.${label}`) }));

/** What fits after the text of the line so far. */
function offers(before: string, symbols: readonly RuleSymbol[]): Offer[] {
  if (/#|^\s*(title|exception|example)\s/.test(before)) return [];
  const features = symbols.filter(({ kind, values }) => kind === 'feature' && values.length > 0);
  if (/\[[^\]]*$|^\s*letters\s.*:/.test(before)) {
    const valueOf = /([^\s[=,:]+)=[^\s=]*$/.exec(before)?.[1];
    if (!valueOf)
      return features.map(({ name }) => ({ label: name, insertText: `${name}=`, kind: Kind.Property }));
    const values = features.find(({ name }) => name === valueOf)?.values ?? [];
    return values.map(({ value, letters }) => ({
      label: value,
      kind: Kind.EnumMember,
      detail: letters.join(' '),
    }));
  }
  if (/^\s*(letters|dictionary|sound|prefix|suffix|ending|stress)\s|^\s*class\s[^=]*$/.test(before))
    return [];
  if (/(->|→)[^/]*$/.test(before)) return words('nothing', 'only', 'also');

  const classes = symbols
    .filter(({ kind, definition }) => kind === 'class' && definition)
    .map(({ name, members }) => ({ label: name, kind: Kind.Class, detail: members.join(' ') }));
  if (!/^\s*\S*$/.test(before))
    return [...classes, ...(/\/|^\s*class\s/.test(before) ? words('BEGIN', 'END') : [])];
  const statements = STATEMENTS.map((label) => ({
    label,
    insertText: `${label} `,
    kind: Kind.Keyword,
    detail: t(`symbol.statement.${label}`),
  }));
  return [...statements, ...classes];
}

export const completion: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ['[', '='],
  async provideCompletionItems(model, position) {
    const symbols = await recentSymbolsOf(model);
    const { lineNumber, column } = position;
    const { startColumn } = model.getWordUntilPosition(position);
    const before = model.getLineContent(lineNumber).slice(0, column - 1);
    const range = new monaco.Range(lineNumber, startColumn, lineNumber, column);
    const suggestions = offers(before, symbols).map((offer) => ({
      insertText: offer.label,
      ...offer,
      range,
      // A feature's name is followed by its value.
      command: offer.kind === Kind.Property ? { id: 'editor.action.triggerSuggest', title: '' } : undefined,
    }));
    return { suggestions };
  },
};
