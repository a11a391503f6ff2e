import { Problem } from '../../engines/problem.ts';
import { findWord, wordKey } from '../../engines/word-discovery/index.ts';
import { cacheByRevision } from '../../store/cache.ts';
import type { Project } from '../../store/project.ts';
import type { Decision } from '../../store/word-discovery/decisions.ts';
import type { Word, WordFilter } from '../../store/word-discovery/records.ts';
import { WordList } from '../../store/word-discovery/word-list.ts';
import type { Context, Handlers } from '../context.ts';
import type { WordAt } from '../contract.ts';
import { discoveryKey } from './knowledge.ts';

const listOf = cacheByRevision(
  [],
  (project, language: string, _discovery: string) => new WordList(project, language),
);

/** The list of a language. The one in use stays in memory. */
export function wordList(project: Project, language: string): WordList {
  return listOf(project, language, discoveryKey(project, language)).refresh();
}

function shown({ key, word, status, score, count, isKnown }: Word): Word {
  return { key, word, status, score, count, isKnown };
}

type ReviewMethod = `words.${'counts' | 'list' | 'at' | 'locate' | 'decide' | 'decideAll' | 'declare'}`;

export function reviewHandlers(context: Context): Pick<Handlers, ReviewMethod> {
  const open = (language: string): WordList => wordList(context.project, language);
  const locate = (language: string, filter: WordFilter, key: string): number =>
    open(language)
      .filtered(filter)
      .findIndex((word) => word.key === key);
  const at = (language: string, filter: WordFilter, wanted: number): WordAt => {
    const words = open(language).filtered(filter);
    const index = Math.max(0, Math.min(wanted, words.length - 1));
    return { index, total: words.length, word: words[index] ? shown(words[index]) : null };
  };
  const decide = (language: string, decision: Decision): void =>
    void open(language).decide([decision], {
      label: { id: `words.edit.${decision.status}`, values: { title: decision.word } },
      place: { screen: 'words', language, key: decision.key },
    });

  return {
    'words.counts': ({ language }) => open(language).counts(),
    'words.list': ({ language, filter, offset, limit }) => {
      const words = open(language).filtered(filter);
      return { total: words.length, items: words.slice(offset, offset + limit).map(shown) };
    },
    'words.at': ({ language, filter, index }) => at(language, filter, index),
    'words.locate': ({ language, filter, key }) => {
      const index = locate(language, filter, key);
      return index < 0 ? null : index;
    },
    'words.decide': ({ language, filter, key, status }) => {
      const listed = open(language).get(key);
      if (!listed) throw new Problem('project.gone');
      const index = Math.max(0, locate(language, filter, key));
      decide(language, { key, word: listed.word, status });
      // If the filter now hides the word, the next one has taken its place.
      const stays = open(language).filtered(filter)[index]?.key === key;
      return at(language, filter, stays && status !== 'open' ? index + 1 : index);
    },
    'words.decideAll': ({ language, filter, status }) => {
      const list = open(language);
      return list.decide(
        list.filtered(filter).map(({ key, word }) => ({ key, word, status })),
        { label: { id: `words.edit.all.${status}` }, place: { screen: 'words', language } },
      );
    },
    'words.declare': ({ language, word: typed, status }) => {
      const word = typed.replace(/[\s_]+/g, ' ').trim();
      // What is not found even in itself, having digits or punctuation, would be found in no text.
      if (!word || findWord(word, word).length === 0)
        throw new Problem('words.problem.notWord', { word: typed });
      const key = wordKey(word);
      decide(language, { key, word: open(language).get(key)?.word ?? word, status });
      return key;
    },
  };
}
