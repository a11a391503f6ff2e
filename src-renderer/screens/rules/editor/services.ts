import type { RuleSymbol } from '../../../../src-main/api/contract.ts';
import { t } from '../../../../src-messages/index.ts';
import { call } from '../../../api/call.ts';
import { reportFailure } from '../../../state/notice.ts';
import { completion } from './completion.ts';
import { GRAMMAR } from './grammar.ts';
import { LANGUAGE, monaco } from './monaco.ts';
import { rangeOf, symbolAt, textOf } from './symbols.ts';

/** A hover is Markdown, in which the user's letters and names must stay text. */
const plain = (text: string): string => text.replace(/[!-/:-@[-`{-~]/g, '\\$&');

function describe({ kind, name, definition, members, values }: RuleSymbol): string[] {
  const title = `**${plain(name)}**`;
  if (kind === 'class')
    return [`${title} · ${t('symbol.class', { count: members.length })}`, plain(members.join(' '))];
  return [
    `${title} · ${t(definition ? 'symbol.feature' : 'symbol.builtIn')}`,
    values.map(({ value, letters }) => `**${plain(value)}** ${plain(letters.join(' '))}`).join('  \n'),
  ];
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
    if (!found || found.symbol.members.length + found.symbol.values.length === 0) return undefined;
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
