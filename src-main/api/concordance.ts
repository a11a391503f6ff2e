import { fold } from '../engines/text/fold.ts';
import type { Span } from '../engines/text/span.ts';
import { stemmerFor } from '../engines/text/stem.ts';
import { reversed } from '../store/dictionaries.ts';
import { morphologyFiles } from '../store/morphologies.ts';
import type { Project } from '../store/project.ts';
import type { Languages } from '../store/records.ts';
import { getPair } from '../store/text-pairs.ts';
import {
  findSentences,
  INDEXED_WORD,
  indexedWords,
  wordsStartingWith,
  type Hit,
} from '../store/word-index.ts';
import type { Context, Handlers } from './context.ts';
import { corpusPair } from './corpus.ts';

/** More words than any phrase has; it bounds the size of the query. */
const MOST_WORDS = 12;

interface Found {
  readonly hits: readonly Hit[];
  /** The forms searched for, in each of the two languages. */
  readonly forms: readonly [ReadonlySet<string>, ReadonlySet<string>];
}

function marks(text: string, forms: ReadonlySet<string>): Span[] {
  return Array.from(text.matchAll(INDEXED_WORD))
    .filter(([word]) => forms.has(fold(word)))
    .map(({ index, 0: { length } }) => ({ start: index, end: index + length }));
}

export function concordanceHandlers(context: Context): Handlers<'concordance'> {
  let last: { project: Project; key: string; found: Found } | undefined;

  /** The forms of each word: from the language's morphology, or else the words of the corpus that have its stem. */
  const formsOf = async (project: Project, language: string, query: string): Promise<string[][]> => {
    const typed = (query.match(INDEXED_WORD) ?? []).slice(0, MOST_WORDS);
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

  const find = async (languages: Languages, query: string): Promise<Found> => {
    const { project } = context;
    const key = JSON.stringify([languages, query, project.revision('sentences', 'morphologies')]);
    if (last?.project === project && last.key === key) return last.found;
    const [from, to] = await Promise.all([
      formsOf(project, languages.from, query),
      formsOf(project, languages.to, query),
    ]);
    const hits =
      from.length === 0
        ? []
        : findSentences(project.db, languages, from).concat(
            findSentences(project.db, reversed(languages), to),
          );
    last = { project, key, found: { hits, forms: [new Set(from.flat()), new Set(to.flat())] } };
    return last.found;
  };

  return {
    'concordance.search': async ({ languages, query, offset, limit }) => {
      const { hits, forms } = await find(languages, query);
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
          sourceMarks: marks(shown.source, forms[0]),
          targetMarks: marks(shown.target, forms[1]),
        };
      });
      return { total: hits.length, items };
    },
  };
}
