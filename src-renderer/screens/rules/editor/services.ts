import type { RuleSymbol } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { reportFailure } from '../../../state/notice.ts';
import { completion } from './completion.ts';
import {
  CAPITALS,
  EDGES,
  GRAMMAR,
  KINDS,
  LINE_START,
  OUTPUT_WORDS,
  SEPARATORS,
  STATEMENTS,
} from './grammar.ts';
import { LANGUAGE, monaco } from './monaco.ts';
import { rangeOf, symbolAt, textOf } from './symbols.ts';

/** A hover is Markdown, in which the user's letters and names must stay text. */
const plain = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

function describe({ kind, name, definition, origin, members, values }: RuleSymbol): string[] {
  const title = `**${plain(name)}**`;
  if (kind === 'class')
    return [
      `${title} · ${t('symbol.class', { count: members.length })}`,
      plain(members.join(' ')),
      ...(origin ? [plain(t('symbol.included', { ...origin }))] : []),
    ];
  return [
    `${title} · ${t(definition ? 'symbol.feature' : 'symbol.builtIn')}`,
    values.map(({ value, letters }) => `**${plain(value)}** ${plain(letters.join(' '))}`).join('  \n'),
  ];
}

/** What a word or sign of the language itself means, given the text of its line before and after it. */
function explain(word: string, before: string, after: string): string | undefined {
  const among = <Word extends string>(words: readonly Word[]): Word | undefined =>
    words.find((known) => known === word);
  if (before.includes('#')) return undefined;
  const kind = among(KINDS);
  if (kind && /^\s*:/.test(after)) return t(`symbol.word.${kind}`);
  const statement = among(STATEMENTS);
  if (statement && new RegExp(`${LINE_START}$`).test(before) && !/^\s*(->|→)/.test(after))
    return t(`symbol.statement.${statement}`);
  const capitals = among(CAPITALS);
  if (capitals && /^\s*capitals\s/.test(before)) return t(`symbol.capitals.${capitals}`);
  if (new RegExp(String.raw`${LINE_START}(title|exception|example|particle|include)\s`).test(before))
    return undefined;
  if (word === '+' || word === '*') return t(word === '+' ? 'symbol.sign.plus' : 'symbol.sign.star');
  const keyword =
    among([...EDGES, ...SEPARATORS, 'SAME'] as const) ??
    (/->|→/.test(before) ? among(OUTPUT_WORDS) : undefined);
  return keyword && t(`symbol.word.${keyword}`);
}

function keywordHover(
  model: monaco.editor.ITextModel,
  position: monaco.Position,
): monaco.languages.Hover | undefined {
  const { lineNumber, column } = position;
  const text = model.getLineContent(lineNumber);
  const word = /[*+]/.test(text.charAt(column - 1)) ? null : model.getWordAtPosition(position);
  const [start, end] = word ? [word.startColumn, word.endColumn] : [column, column + 1];
  const meaning = explain(text.slice(start - 1, end - 1), text.slice(0, start - 1), text.slice(end - 1));
  if (!meaning) return undefined;
  return {
    range: new monaco.Range(lineNumber, start, lineNumber, end),
    contents: [{ value: plain(meaning) }],
  };
}

/** As the language reads a word: anything up to a space or a sign, with its hyphens and apostrophes. */
const WORD = /(?:[^\s!-&(-,./:-@[-`{-~→-]|-(?!>))+/g;

const { languages } = monaco;

languages.register({ id: LANGUAGE });
languages.setLanguageConfiguration(LANGUAGE, { comments: { lineComment: '#' }, wordPattern: WORD });
languages.setMonarchTokensProvider(LANGUAGE, GRAMMAR);
languages.registerCompletionItemProvider(LANGUAGE, completion);

languages.registerHoverProvider(LANGUAGE, {
  async provideHover(model, position) {
    const found = await symbolAt(model, position);
    if (!found || found.symbol.members.length + found.symbol.values.length === 0)
      return keywordHover(model, position);
    return { range: found.range, contents: describe(found.symbol).map((value) => ({ value })) };
  },
});

languages.registerDefinitionProvider(LANGUAGE, {
  async provideDefinition(model, position) {
    const definition = (await symbolAt(model, position))?.symbol.definition;
    return definition && { uri: model.uri, range: rangeOf(definition) };
  },
});

languages.registerRenameProvider(LANGUAGE, {
  async resolveRenameLocation(model, position) {
    const found = await symbolAt(model, position);
    if (found) return { range: found.range, text: found.symbol.name };
    return { range: monaco.Range.fromPositions(position), text: '', rejectReason: t('rename.nothingHere') };
  },
  async provideRenameEdits(model, position, newName) {
    const versionId = model.getVersionId();
    const { kind, name } = (await symbolAt(model, position))!.symbol;
    try {
      const places = await call('rules.renameSymbol', { text: textOf(model), kind, name, newName });
      return {
        edits: places.map((place) => ({
          resource: model.uri,
          versionId,
          textEdit: { range: rangeOf(place), text: newName },
        })),
      };
    } catch (error) {
      // Monaco sends a refusal to the console only.
      reportFailure(error);
      return { edits: [] };
    }
  },
});
