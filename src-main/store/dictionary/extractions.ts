import { isAttested } from '../../engines/dictionary/recognition.ts';
import type { Candidate, ExtractedEntry, GrammarLabel, WordForm } from '../../engines/extraction/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Db } from '../database.ts';
import type { SentenceRef } from '../records.ts';
import type { Steps } from '../slices.ts';
import { IN_LANGUAGES, noteDictionary } from './dictionaries.ts';

/** An aligned pair as it read when it was extracted from, with where it comes from. */
export interface CorpusPair extends SentenceRef {
  readonly title: string;
  readonly source: string;
  readonly target: string;
}

export interface ExtractedRow {
  /** The key of its decisions. It is the headword, unless they were made when the word had another. */
  readonly key: string;
  readonly headword: string;
  readonly frequency: number;
  readonly partOfSpeech: string;
  readonly isPhrase: boolean;
  readonly isName: boolean;
  readonly isWeak: boolean;
  /** The headword was reconstructed from other forms. */
  readonly isGuess?: boolean;
  /** This and the rest are the best candidate's. */
  readonly translation: string;
  readonly score: number;
  readonly grammar?: GrammarLabel | undefined;
  readonly aspectPartner?: string | undefined;
}

/** What the texts show of a word. */
export interface Evidence {
  readonly candidates: readonly Candidate[];
  readonly forms: readonly WordForm[];
}

/** A key for an extracted word: its headword, unless another line has that. The user's homographs are numbered from 2. */
export function freeKey(headword: string, isTaken: (key: string) => boolean): string {
  let key = headword;
  while (isTaken(key)) key += '\t0';
  return key;
}

/** The rows of an extraction that nothing refers to yet. */
interface Staged {
  readonly entries: readonly ExtractedEntry[];
  readonly firstId: number;
  readonly firstExample: number;
}

/** Writes the bulk of an extraction, its candidates and examples, beside those of the one in use. */
export function* stageExtraction(
  db: Db,
  languages: Languages,
  corpus: readonly CorpusPair[],
  extracted: Iterable<ExtractedEntry>,
): Steps<Staged> {
  const after = (query: string): number =>
    (db.prepare<Languages, number | null>(query).pluck().get(languages) ?? -1) + 1;
  const firstId = Math.max(
    after('SELECT max(entry_id) FROM extracted_candidates'),
    after('SELECT max(id) FROM extracted_entries'),
  );
  const firstExample = after(`SELECT max(number) FROM example_pairs WHERE ${IN_LANGUAGES}`);
  const insertCandidates = db.prepare('INSERT INTO extracted_candidates VALUES (?, ?, ?)');
  const insertExample = db.prepare('INSERT INTO example_pairs VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
  const entries: ExtractedEntry[] = [];
  const cited = new Set<number>();
  for (const entry of extracted) {
    const candidates = entry.candidates.map((candidate) => ({
      ...candidate,
      examples: candidate.examples.map((example) => {
        cited.add(example.pair);
        return { ...example, pair: firstExample + example.pair };
      }),
    }));
    insertCandidates.run(
      firstId + entries.length,
      JSON.stringify(candidates),
      JSON.stringify(entry.forms ?? []),
    );
    yield void entries.push(entry);
  }
  for (const number of Uint32Array.from(cited).sort()) {
    const { title, source, target, pair, sentence } = corpus[number]!;
    yield void insertExample.run(
      languages.from,
      languages.to,
      firstExample + number,
      title,
      source,
      target,
      pair,
      sentence,
    );
  }
  return { entries, firstId, firstExample };
}

/** Puts a staged extraction in the place of the last. What the editor decided is in another table. */
export function switchExtraction(
  db: Db,
  languages: Languages,
  { entries, firstId }: Staged,
  keys: readonly string[],
): void {
  const insert = db.prepare(
    'INSERT INTO extracted_entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
  );
  noteDictionary(db, languages);
  db.prepare(`DELETE FROM extracted_entries WHERE ${IN_LANGUAGES}`).run(languages);
  for (const [index, entry] of entries.entries()) {
    const { headword, frequency, partOfSpeech = '', isPhrase, candidates } = entry;
    const { translation, score, grammar, aspectPartner } = candidates[0]!;
    insert.run(
      firstId + index,
      languages.from,
      languages.to,
      headword,
      frequency,
      partOfSpeech,
      Number(isPhrase),
      translation,
      score,
      keys[index] === headword ? null : keys[index],
      entry.isName ? 1 : 0,
      entry.isWeak ? 1 : 0,
      grammar ?? null,
      aspectPartner?.translation ?? null,
      entry.isGuess ? 1 : 0,
    );
  }
}

/** Drops the candidates and examples of earlier extractions, and of any that was interrupted. */
export function* sweepExtractions(db: Db, languages: Languages, { firstExample }: Staged): Steps {
  const lost = db
    .prepare<[], number>(
      'SELECT entry_id FROM extracted_candidates WHERE entry_id NOT IN (SELECT id FROM extracted_entries)',
    )
    .pluck()
    .all();
  const dropCandidates = db.prepare('DELETE FROM extracted_candidates WHERE entry_id = ?');
  for (const id of lost) yield void dropCandidates.run(id);
  const dropExamples = db.prepare(
    `DELETE FROM example_pairs WHERE rowid IN (
       SELECT rowid FROM example_pairs WHERE ${IN_LANGUAGES} AND number < @firstExample LIMIT 200)`,
  );
  while (dropExamples.run({ ...languages, firstExample }).changes > 0) yield;
}

const GRAMMAR_LABELS = [
  undefined,
  'masculine',
  'feminine',
  'neuter',
  'common',
  'plural',
  'imperfective',
  'perfective',
] as const;

/** Reading costs by the column, so the flags and the grammar come as one number, and the two rare texts as one. */
const PACKED = `
  is_phrase + 2 * ifnull(is_name, part_of_speech = 'name') + 4 * ifnull(is_weak, 0) + 8 * ifnull(is_guess, 0)
  + 16 * CASE grammar
    ${GRAMMAR_LABELS.map((label, index) => (label ? `WHEN '${label}' THEN ${index}` : '')).join(' ')} ELSE 0 END,
  iif(coalesce(inherited_key, aspect_partner) IS NULL, NULL, json_array(inherited_key, aspect_partner))`;

/**
 * In the engine's order, the most useful first, or `only` the row of one headword. What an earlier format stored tells
 * names only by their part of speech.
 */
export function listExtracted(db: Db, languages: Languages, only?: string): ExtractedRow[] {
  // The plus makes SQLite read the table in order, which is quicker than sorting what the index finds.
  const where = only === undefined ? `+${IN_LANGUAGES}` : `${IN_LANGUAGES} AND headword = @only`;
  return db
    .prepare<object, [string, number, string, string, number, number, string | null]>(
      `SELECT headword, frequency, part_of_speech, translation, score, ${PACKED}
       FROM extracted_entries WHERE ${where} ORDER BY id`,
    )
    .raw()
    .all({ ...languages, only })
    .map(([headword, frequency, partOfSpeech, translation, score, flags, rare]) => {
      const texts: (string | null)[] | undefined = rare ? JSON.parse(rare) : undefined;
      return {
        key: texts?.[0] ?? headword,
        headword,
        frequency,
        partOfSpeech,
        isPhrase: (flags & 1) > 0,
        isName: (flags & 2) > 0,
        isWeak: (flags & 4) > 0,
        isGuess: (flags & 8) > 0,
        translation,
        score,
        grammar: GRAMMAR_LABELS[flags >> 4],
        aspectPartner: texts?.[1] ?? undefined,
      };
    });
}

export function getEvidence(db: Db, languages: Languages, headword: string): Evidence {
  const row = db
    .prepare<object, { candidates: string; forms: string | null }>(
      `SELECT candidates, forms FROM extracted_entries JOIN extracted_candidates ON entry_id = id
       WHERE ${IN_LANGUAGES} AND headword = @headword`,
    )
    .get({ ...languages, headword });
  const candidates: Candidate[] = JSON.parse(row?.candidates ?? '[]');
  if (row?.forms) return { candidates, forms: JSON.parse(row.forms) };
  // An earlier format stored no forms, and did not tell which runners-up are weak.
  return {
    candidates: candidates.map((one, place) => ({ ...one, isWeak: place > 0 && !isAttested(one) })),
    forms: [],
  };
}

export function getExamplePair(db: Db, languages: Languages, number: number): CorpusPair {
  return db
    .prepare<object, CorpusPair>(
      `SELECT title, source, target, pair_id AS pair, sentence_id AS sentence FROM example_pairs
       WHERE ${IN_LANGUAGES} AND number = @number`,
    )
    .get({ ...languages, number })!;
}
