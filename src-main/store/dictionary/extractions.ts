import type { Candidate, ExtractedEntry } from '../../engines/extraction/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Db } from '../database.ts';
import type { SentenceRef } from '../records.ts';
import { IN_LANGUAGES, noteDictionary } from './dictionaries.ts';

/** An aligned pair as it read when it was extracted from, with where it comes from. */
export interface CorpusPair extends SentenceRef {
  readonly title: string;
  readonly source: string;
  readonly target: string;
}

export interface ExtractedRow {
  readonly headword: string;
  readonly frequency: number;
  readonly partOfSpeech: string;
  readonly isPhrase: boolean;
  readonly translation: string;
  readonly score: number;
}

/** Replaces what was extracted for two languages. What the editor decided is in another table. */
export function saveExtraction(
  db: Db,
  languages: Languages,
  corpus: readonly CorpusPair[],
  entries: readonly ExtractedEntry[],
): void {
  const insertEntry = db.prepare('INSERT INTO extracted_entries VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?)');
  const insertCandidates = db.prepare('INSERT INTO extracted_candidates VALUES (?, ?)');
  const insertExample = db.prepare('INSERT INTO example_pairs VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
  const { from, to } = languages;
  noteDictionary(db, languages);
  db.prepare(
    `DELETE FROM extracted_candidates WHERE entry_id IN (SELECT id FROM extracted_entries WHERE ${IN_LANGUAGES})`,
  ).run(languages);
  for (const table of ['extracted_entries', 'example_pairs'])
    db.prepare(`DELETE FROM ${table} WHERE ${IN_LANGUAGES}`).run(languages);

  const cited = new Set<number>();
  for (const { headword, frequency, partOfSpeech = '', isPhrase, candidates } of entries) {
    const { translation, score } = candidates[0]!;
    const { lastInsertRowid } = insertEntry.run(
      from,
      to,
      headword,
      frequency,
      partOfSpeech,
      Number(isPhrase),
      translation,
      score,
    );
    insertCandidates.run(lastInsertRowid, JSON.stringify(candidates));
    for (const { examples } of candidates) for (const { pair } of examples) cited.add(pair);
  }
  for (const number of cited) {
    const { title, source, target, pair, sentence } = corpus[number]!;
    insertExample.run(from, to, number, title, source, target, pair, sentence);
  }
}

/** In the engine's order, the most useful first. */
export function listExtracted(db: Db, languages: Languages): ExtractedRow[] {
  return db
    .prepare<Languages, [string, number, string, number, string, number]>(
      // The plus makes SQLite read the table in order, which is quicker than sorting what the index finds.
      `SELECT headword, frequency, part_of_speech, is_phrase, translation, score FROM extracted_entries
       WHERE +${IN_LANGUAGES} ORDER BY id`,
    )
    .raw()
    .all(languages)
    .map(([headword, frequency, partOfSpeech, isPhrase, translation, score]) => ({
      headword,
      frequency,
      partOfSpeech,
      isPhrase: isPhrase === 1,
      translation,
      score,
    }));
}

export function getCandidates(db: Db, languages: Languages, headword: string): Candidate[] {
  const candidates = db
    .prepare<object, string>(
      `SELECT candidates FROM extracted_entries JOIN extracted_candidates ON entry_id = id
       WHERE ${IN_LANGUAGES} AND headword = @headword`,
    )
    .pluck()
    .get({ ...languages, headword });
  return JSON.parse(candidates ?? '[]');
}

export function getExamplePair(db: Db, languages: Languages, number: number): CorpusPair {
  return db
    .prepare<object, CorpusPair>(
      `SELECT title, source, target, pair_id AS pair, sentence_id AS sentence FROM example_pairs
       WHERE ${IN_LANGUAGES} AND number = @number`,
    )
    .get({ ...languages, number })!;
}
