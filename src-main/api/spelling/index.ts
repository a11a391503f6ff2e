import type { MessageId, MessageValues } from '../../../src-messages/index.ts';
import { profileOf } from '../../engines/languages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { Casing } from '../../engines/spelling/checking/capitals.ts';
import { collatorFor } from '../../engines/text/collation.ts';
import { fold } from '../../engines/text/fold.ts';
import { listPairs, replaceSentence } from '../../store/alignment/text-pairs.ts';
import { addOwnWords, listOwnWords, removeOwnWord } from '../../store/spelling/own-words.ts';
import type { OwnWord, TextRef } from '../../store/spelling/records.ts';
import { chooseVariety } from '../../store/spelling/varieties.ts';
import type { Context, Handlers } from '../context.ts';
import type { Args, Result } from '../contract.ts';
import { saveLarge } from '../saving.ts';
import { offer, readingLabel, receive } from '../transfer.ts';
import { checkerFor, checkerOf, hasDictionary, languageOf } from './checkers.ts';

export function spellingHandlers(context: Context): Handlers<'spelling'> {
  const edit = <Value>(
    id: MessageId,
    values: MessageValues,
    place: { text: TextRef; key?: string | undefined },
    change: () => Value,
  ): Value =>
    context.project.history.edit(change, () => ({
      label: { id, values },
      place: { screen: 'spelling', ...place },
    }));
  const ownWords = (text: TextRef): OwnWord[] =>
    listOwnWords(context.project.db, languageOf(context.project, text));
  const keyOf = (text: TextRef, word: string): string =>
    new Casing(profileOf(languageOf(context.project, text))).lower(word);
  const keep = (text: TextRef, words: readonly string[], kind: OwnWord['kind']): Promise<number> => {
    const [word = ''] = words;
    const place = { screen: 'spelling', text, key: keyOf(text, word) } as const;
    return saveLarge(context, {
      steps: addOwnWords(context.project.db, languageOf(context.project, text), words, kind),
      rows: words.length,
      holds: ['own_words'],
      describe: () => ({
        label: { id: `edit.spelling.${kind}`, values: { word, count: words.length } },
        place,
      }),
    });
  };
  const importList = async ({
    text,
    file,
  }: Args<'spelling.importList'>): Promise<Result<'spelling.importList'>> => {
    const { words, leftOut } = await context.jobs.run(readingLabel(file.name), 'readOwnWords', receive(file));
    return { added: await keep(text, words, 'listed'), leftOut };
  };

  return {
    'spelling.texts': () =>
      listPairs(context.project.db).flatMap(({ id, title, from, to }) =>
        (['source', 'target'] as const).map((side) => {
          const language = side === 'source' ? from : to;
          const isChecked = hasDictionary(context.project, language);
          return { pair: id, side, title, language, languages: { from, to }, hasDictionary: isChecked };
        }),
      ),
    'spelling.summary': (asked) => {
      const { thread, text } = checkerOf(context, asked.text);
      return thread.call('spellingSummary', { text });
    },
    'spelling.setVariety': ({ text, variety }) =>
      edit('edit.spelling.variety', {}, { text }, () => chooseVariety(context.project.db, text, variety)),
    'spelling.words': (asked) => {
      const { thread, text } = checkerOf(context, asked.text);
      return thread.call('unknownWords', { ...asked, text });
    },
    'spelling.at': (asked) => {
      const { thread, text } = checkerOf(context, asked.text);
      return thread.call('unknownAt', { ...asked, text });
    },
    'spelling.locate': async (asked) => {
      if (!hasDictionary(context.project, languageOf(context.project, asked.text))) return null;
      const { thread, text } = checkerOf(context, asked.text);
      return thread.call('placeOfUnknown', { ...asked, text });
    },
    'spelling.occurrences': (asked) => {
      const { thread, text } = checkerOf(context, asked.text);
      return thread.call('unknownOccurrences', { ...asked, text });
    },
    'spelling.replace': async (asked) => {
      const { thread, text } = checkerOf(context, asked.text);
      const { word, rewritten } = await thread.call('replaceUnknown', { ...asked, text });
      const values = { word, replacement: asked.replacement.text };
      edit('edit.spelling.replace', values, { text: asked.text, key: asked.key }, () => {
        if (!rewritten.every((change) => replaceSentence(context.project.db, change)))
          throw new Problem('spelling.textChanged');
      });
      return rewritten.reduce((sum, { count }) => sum + count, 0);
    },
    'spelling.keep': async ({ text: ref, words, kind }) => {
      if (Array.isArray(words)) return keep(ref, words, kind);
      const { thread, text } = checkerOf(context, ref);
      const shown = await thread.call('unknownKeys', { text, filter: words });
      return keep(
        ref,
        shown.map(({ word }) => word),
        kind,
      );
    },
    'spelling.forget': ({ text, word }) =>
      edit('edit.spelling.forget', { word }, { text, key: keyOf(text, word) }, () =>
        removeOwnWord(context.project.db, languageOf(context.project, text), word),
      ),
    'spelling.ownWords': ({ text, search, offset, limit }) => {
      const wanted = fold(search.trim());
      const words = ownWords(text).filter(({ word }) => fold(word).includes(wanted));
      return { total: words.length, items: words.slice(offset, offset + limit) };
    },
    'spelling.importList': importList,
    'spelling.importWords': async (request) => (await importList(request)).added,
    'spelling.exportWords': ({ text }) => {
      const language = languageOf(context.project, text);
      const words = ownWords(text).flatMap(({ word, kind }) => (kind === 'listed' ? `${word}\n` : []));
      if (words.length === 0) throw new Problem('spelling.noOwnWords');
      return offer(`words.${language}`, 'txt', words.sort(collatorFor(language).compare).join(''));
    },
    'spelling.check': ({ language, phrases }) =>
      hasDictionary(context.project, language)
        ? checkerFor(context, language).call('misspellings', phrases)
        : phrases.map(() => []),
  };
}
