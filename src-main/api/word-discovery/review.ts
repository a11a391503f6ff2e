import type { Position } from '../../engines/paging.ts';
import { Problem } from '../../engines/problem.ts';
import { findWord, wordKey } from '../../engines/word-discovery/index.ts';
import { cacheByRevision } from '../../store/cache.ts';
import type { Project } from '../../store/project.ts';
import type { Decision } from '../../store/word-discovery/decisions.ts';
import type { Word, WordFilter } from '../../store/word-discovery/records.ts';
import { WordList } from '../../store/word-discovery/word-list.ts';
import type { Context, Handlers } from '../context.ts';
import type { WordAt } from '../contract.ts';
import { hasKey, ReviewList } from '../review-list.ts';
import { discoveryKey } from './knowledge.ts';

const listOf = cacheByRevision(
  [],
  (project, language: string, _discovery: string) => new WordList(project, language),
);

/** The list of a language. The one in use stays in memory. */
export function wordList(project: Project, language: string): WordList {
  return listOf(project, language, discoveryKey(project, language)).refresh();
}

/** Drops the fields that are only for searching. */
function publicFields({ key, word, status, score, count, isKnown }: Word): Word {
  return { key, word, status, score, count, isKnown };
}

function wordAt({ index, total, row }: Position<Word>): WordAt {
  return { index, total, word: row ? publicFields(row) : null };
}

type ReviewMethod = `words.${'counts' | 'list' | 'at' | 'locate' | 'decide' | 'decideAll' | 'declare'}`;

export function reviewHandlers(context: Context): Pick<Handlers, ReviewMethod> {
  const open = (language: string): WordList => wordList(context.project, language);
  const review = (language: string, filter: WordFilter): ReviewList<Word, string> =>
    new ReviewList(() => open(language).filtered(filter), hasKey);
  const decide = (language: string, decision: Decision): void =>
    void open(language).decide([decision], {
      label: { id: `words.edit.${decision.status}`, values: { title: decision.word } },
      place: { screen: 'words', language, key: decision.key },
    });

  return {
    'words.counts': ({ language }) => open(language).counts(),
    'words.list': ({ language, filter, ...range }) => review(language, filter).page(range, publicFields),
    'words.at': ({ language, filter, index }) => wordAt(review(language, filter).at(index)),
    'words.locate': ({ language, filter, key }) => review(language, filter).locate(key),
    'words.decide': ({ language, filter, key, status }) => {
      const listed = open(language).get(key);
      if (!listed) throw new Problem('project.gone');
      return wordAt(
        review(language, filter).decide(key, status, () =>
          decide(language, { key, word: listed.word, status }),
        ),
      );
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
