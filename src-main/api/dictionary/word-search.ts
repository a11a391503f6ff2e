import type { Languages } from '../../engines/languages/codes.ts';
import { profileOf } from '../../engines/languages/index.ts';
import { fold } from '../../engines/text/fold.ts';
import { literally } from '../../engines/text/literally.ts';
import type { Span } from '../../engines/text/span.ts';
import { stemmerFor } from '../../engines/text/stem.ts';
import { isSpacedBySyllable } from '../../engines/text/word-finder.ts';
import { forEachWord, wordsIn } from '../../engines/text/words.ts';
import { getPair } from '../../store/alignment/text-pairs.ts';
import {
  findSentences,
  INDEXED_WORDS,
  indexedWords,
  sentencesContaining,
  wordsStartingWith,
} from '../../store/alignment/word-index.ts';
import { cacheByRevision } from '../../store/cache.ts';
import { reversed } from '../../store/dictionary/dictionaries.ts';
import { morphologyFiles } from '../../store/dictionary/morphologies.ts';
import type { Project } from '../../store/project.ts';
import { leftOutSentences } from '../alignment/left-out.ts';
import type { Context, Handlers } from '../context.ts';
import { searchSyllables, type Search } from '../word-discovery/phrase-search.ts';
import { corpusPair } from './corpus.ts';

/** More words than any phrase has; it bounds the size of the query. */
const MOST_WORDS = 12;

function marks(text: string, forms: ReadonlySet<string>): Span[] {
  const spans: Span[] = [];
  forEachWord(text, INDEXED_WORDS, (start, end) => {
    if (forms.has(fold(text.slice(start, end)))) spans.push({ start, end });
  });
  return spans;
}

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** The index has such scripts character by character, or a whole clause as one word, so the letters are searched for. */
function searchLetters({ db }: Project, languages: Languages, query: string): Search {
  const words = wordsIn(query, { ...INDEXED_WORDS, unspaced: 'letters' }).slice(0, MOST_WORDS);
  const pattern = new RegExp(words.map(literally).join('|'), 'giu');
  return {
    hits: words.length === 0 ? [] : sentencesContaining(db, languages, words),
    marks: (text) =>
      Array.from(text.matchAll(pattern), ({ index, 0: word }) => ({
        start: index,
        end: index + word.length,
      })),
  };
}

/** The plain search, which needs no set-up: the project file's word index finds the sentences. */
export function wordSearch(context: Context): Handlers['concordance.search'] {
  /** The forms of each word: from the language's morphology, or else the words of the corpus that have its stem. */
  const formsOf = async (project: Project, language: string, query: string): Promise<string[][]> => {
    const typed = wordsIn(query, INDEXED_WORDS).slice(0, MOST_WORDS);
    const thread = context.jobs.resident(
      `morphology ${language}`,
      project.revision('morphologies'),
      (started) => started.call('loadMorphology', { language, own: morphologyFiles(project.db, language) }),
    );
    const listed = await thread.call('wordForms', typed);
    const stem = stemmerFor(language);
    return typed.map(fold).map((word, index) => {
      const known = listed[index]!.map(indexedWords).flatMap((parts) => (parts.length === 1 ? parts : []));
      const alike = (): string[] =>
        wordsStartingWith(project.db, stem(word).slice(0, -1) || word).filter(
          (other) => stem(other) === stem(word),
        );
      return [...new Set([word, ...(known.length > 0 ? known : alike())])];
    });
  };

  const search = async (project: Project, languages: Languages, query: string): Promise<Search> => {
    if (isSpacedBySyllable(languages.from)) return searchSyllables(project.db, languages, query, MOST_WORDS);
    if (profileOf(languages.from).spacing === 'none' && UNSPACED.test(query))
      return searchLetters(project, languages, query);
    const groups = await formsOf(project, languages.from, query);
    const forms = new Set(groups.flat());
    const hits = groups.length === 0 ? [] : findSentences(project.db, languages, groups);
    return { hits, marks: (text) => marks(text, forms) };
  };

  /** Searches each of the two languages. */
  const find = cacheByRevision(
    ['sentences', 'morphologies'],
    (project, languages: Languages, query: string) =>
      Promise.all([search(project, languages, query), search(project, reversed(languages), query)]),
  );

  return async ({ languages, query, offset, limit }) => {
    const [from, to] = await find(context.project, languages, query);
    const leftOut = leftOutSentences(context.project);
    const hits = from.hits.concat(to.hits).filter(({ sentence }) => !leftOut.has(sentence));
    const { db, alignments } = context.project;
    const items = hits.slice(offset, offset + limit).map(({ pair, sentence }) => {
      const alignment = alignments.get(pair);
      const link = alignment.links[alignments.linkHolding({ pair, sentence })]!;
      const { confidence: _confidence, ...shown } = corpusPair(
        getPair(db, pair),
        alignment,
        link,
        languages.from,
      );
      return {
        ...shown,
        sourceMarks: from.marks(shown.source),
        targetMarks: to.marks(shown.target),
      };
    });
    return { total: hits.length, items };
  };
}
