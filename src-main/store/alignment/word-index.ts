import type { Side } from '../../engines/alignment/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { fold } from '../../engines/text/fold.ts';
import { wordsIn, type WordOptions } from '../../engines/text/words.ts';
import type { Db } from '../database.ts';
import type { Touched } from '../changes.ts';
import type { SentenceRef } from '../records.ts';

/**
 * What the index takes for a word: the parts of `well-known` are two, and so are any two Chinese characters. Project
 * files store the index, so it is the same in every language, and a change to it needs a migration.
 */
export const INDEXED_WORDS: WordOptions = { digits: true, splitsCompounds: true };

export function indexedWords(text: string): string[] {
  return wordsIn(fold(text), INDEXED_WORDS);
}

/** Sets a connection up for the full-text index, and returns the step that brings the index up to date. */
export function keepWordIndex(db: Db): (touched: Touched) => void {
  db.function('indexed_words', (text) => indexedWords(String(text)).join(' '));
  db.exec(`CREATE VIRTUAL TABLE temp.vocabulary USING fts5vocab(main, 'sentence_words', 'row')`);
  return (touched) => {
    if (!touched.has('sentences')) return;
    const ids = JSON.stringify(touched.get('sentences'));
    db.prepare('DELETE FROM sentence_words WHERE rowid IN (SELECT value FROM json_each(?))').run(ids);
    db.prepare(
      `INSERT INTO sentence_words (rowid, words)
       SELECT id, indexed_words(text) FROM sentences WHERE id IN (SELECT value FROM json_each(?)) ORDER BY id`,
    ).run(ids);
  };
}

export function wordsStartingWith(db: Db, start: string): string[] {
  return db
    .prepare<[string, string], string>('SELECT term FROM vocabulary WHERE term >= ? AND term < ?')
    .pluck()
    .all(start, `${start}\u{10ffff}`);
}

export interface Hit extends SentenceRef {
  readonly side: Side;
}

const IN_LANGUAGE = `iif(side = 'source',
  source_language = @from AND target_language = @to, source_language = @to AND target_language = @from)`;

/** The sentences in `from`, of texts paired with `to`, that hold one word of each group. */
export function findSentences(db: Db, languages: Languages, groups: readonly (readonly string[])[]): Hit[] {
  // Indexed words hold no quotation marks, so quoting one makes it plain text to the query language.
  const match = groups.map((words) => `(${words.map((word) => `"${word}"`).join(' OR ')})`).join(' AND ');
  return db
    .prepare<object, Hit>(
      `SELECT pair_id AS pair, sentences.id AS sentence, side
       FROM sentence_words CROSS JOIN sentences ON sentences.id = sentence_words.rowid
       CROSS JOIN text_pairs ON text_pairs.id = pair_id
       WHERE sentence_words MATCH @match AND ${IN_LANGUAGE}
       ORDER BY pair_id, position`,
    )
    .all({ ...languages, match });
}

/** The same for sentences that hold each of these runs of letters. It reads them all, with no index. */
export function sentencesContaining(db: Db, languages: Languages, runs: readonly string[]): Hit[] {
  return db
    .prepare<unknown[], Hit>(
      `SELECT pair_id AS pair, sentences.id AS sentence, side
       FROM text_pairs CROSS JOIN sentences ON text_pairs.id = pair_id
       WHERE ${IN_LANGUAGE} ${' AND instr(lower(text), lower(?))'.repeat(runs.length)}
       ORDER BY pair_id, position`,
    )
    .all(languages, ...runs);
}

/** The words of all the texts, with the number of sentences that have each. A word seen once says little. */
export function wordCounts(db: Db): [word: string, count: number][] {
  return db.prepare<[], [string, number]>('SELECT term, doc FROM vocabulary WHERE doc > 1').raw().all();
}
