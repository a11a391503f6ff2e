import type { RuleSymbol } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { CAPITALS, EDGES, KINDS, LINE_START, OUTPUT_WORDS, SEPARATORS, STATEMENTS } from './grammar.ts';
import { monaco } from './monaco.ts';
import { recentSymbolsOf } from './symbols.ts';

type Offer = Pick<monaco.languages.CompletionItem, 'kind' | 'detail'> & {
  label: string;
  insertText?: string;
};

const Kind = monaco.languages.CompletionItemKind;

type Word = (typeof EDGES | typeof SEPARATORS | typeof OUTPUT_WORDS | typeof KINDS)[number] | 'SAME';

const words = (...labels: Word[]): Offer[] =>
  labels.map((label) => ({ label, kind: Kind.Keyword, detail: t(`symbol.word.${label}`) }));

/** What fits after the text of the line so far. */
function offers(line: string, symbols: readonly RuleSymbol[]): Offer[] {
  const before = line.replace(new RegExp(LINE_START), '');
  if (/#|^(title|exception|example|particle|decompose)\s/.test(before)) return [];
  if (/^capitals\s/.test(before))
    return CAPITALS.map((label) => ({ label, kind: Kind.EnumMember, detail: t(`symbol.capitals.${label}`) }));
  if (/^numerals\s/.test(before)) return ['kept', 'none'].map((label) => ({ label, kind: Kind.EnumMember }));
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
  if (/(->|→)[^/]*$/.test(before)) return words(...OUTPUT_WORDS);

  const classes = symbols
    .filter(({ kind, definition, origin }) => kind === 'class' && (definition ?? origin))
    .map(({ name, members }) => ({ label: name, kind: Kind.Class, detail: members.join(' ') }));
  if (!/^\s*\S*$/.test(before))
    return [
      ...classes,
      ...(/\/|^\s*class\s/.test(before) ? words(...EDGES) : []),
      ...words(...SEPARATORS, 'SAME'),
    ];
  const statements = STATEMENTS.map((label) => ({
    label,
    insertText: `${label} `,
    kind: Kind.Keyword,
    detail: t(`symbol.statement.${label}`),
  }));
  const kinds = words(...KINDS).map((offer) => ({ ...offer, insertText: `${offer.label}: ` }));
  return [...statements, ...kinds, ...classes];
}

export const completion: monaco.languages.CompletionItemProvider = {
  triggerCharacters: ['[', '='],
  async provideCompletionItems(model, position) {
    const symbols = await recentSymbolsOf(model);
    const { lineNumber, column } = position;
    const { startColumn } = model.getWordUntilPosition(position);
    const before = model.getLineContent(lineNumber).slice(0, column - 1);
    const range = new monaco.Range(lineNumber, startColumn, lineNumber, column);
    const fitting: Offer[] = /^\s*include\s[^#]*$/.test(before)
      ? (await call('rules.includable', {})).map((label) => ({ label, kind: Kind.Module }))
      : offers(before, symbols);
    const suggestions = fitting.map((offer) => ({
      insertText: offer.label,
      ...offer,
      range,
      // A feature's name is followed by its value.
      command: offer.kind === Kind.Property ? { id: 'editor.action.triggerSuggest', title: '' } : undefined,
    }));
    return { suggestions };
  },
};
