/**
 * Finds damage in a project file. A copy taken in mid-write has pages from before and after the write. Mostly that breaks
 * the structure, which SQLite checks. Where it does not, rows that are always written together may disagree.
 */
import { crc32 } from 'node:zlib';
import { errorCode } from '../engines/problem.ts';
import { hasUnfinishedEdit, type Db } from './database.ts';
import { digestOf, readContent } from './file-contents.ts';

const lacking = (table: string, column: string, other: string, otherColumn = 'id'): string =>
  `SELECT 1 FROM ${table} WHERE ${column} NOT NULL AND ${column} NOT IN (SELECT ${otherColumn} FROM ${other})`;
const notJson = (table: string, column: string): string =>
  `SELECT 1 FROM ${table} WHERE NOT json_valid(${column})`;

/** No edit both adds a row to one of these tables and deletes it, so the rows that the last edit added must be there. */
const LASTING = [
  'rule_sets',
  'text_pairs',
  'glossaries',
  'entries',
  'rosters',
  'roster_blocks',
  'raw_texts',
  'dictionary_files',
];
const lostAddition = (table: string): string => `
  SELECT 1 FROM changes WHERE edit_id = (SELECT max(id) FROM edits WHERE NOT undone) AND table_name = '${table}'
    AND other_state IS NULL AND row_id NOT IN (SELECT id FROM ${table})`;

/**
 * Queries that find no row in a sound file of any format, each after the newest table that it reads. A false alarm
 * makes a project read-only, so only what every release has kept true belongs here.
 */
const FAULTS: readonly (readonly [table: string, query: string])[] = [
  ['edits', 'SELECT 1 FROM edits WHERE NOT EXISTS (SELECT 1 FROM changes WHERE edit_id = id)'],
  ['changes', 'SELECT 1 FROM changes WHERE edit_id > (SELECT ifnull(max(id), 0) FROM edits)'],
  ['changes', notJson('changes', 'other_state')],
  ...LASTING.map((table) => [table, lostAddition(table)] as const),
  ['rule_sets', lacking('rule_sets', 'list_id', 'name_lists')],
  ['names', lacking('names', 'list_id', 'name_lists')],
  ['sentences', lacking('sentences', 'pair_id', 'text_pairs')],
  ['sentence_words', lacking('sentences', 'id', 'sentence_words_docsize')],
  ['sentence_words', lacking('sentence_words_docsize', 'id', 'sentences')],
  ['links', lacking('links', 'pair_id', 'text_pairs')],
  ['links', lacking('links', 'source_start', 'sentences')],
  ['links', lacking('links', 'target_start', 'sentences')],
  ['link_decisions', lacking('link_decisions', 'pair_id', 'text_pairs')],
  ['synsets', lacking('synsets', 'wordnet_id', 'wordnets')],
  ['glossaries', notJson('glossaries', 'terms')],
  ['entries', notJson('entries', 'article')],
  ['extracted_candidates', notJson('extracted_candidates', 'candidates')],
  ['roster_blocks', lacking('roster_blocks', 'roster_id', 'rosters')],
  ['roster_blocks', 'SELECT 1 FROM roster_blocks WHERE stamp != crc32(lines)'],
  ['raw_texts', `${lacking('raw_texts', 'digest', 'raw_passages', 'digest')} AND size > 0`],
  ['word_discoveries', notJson('word_discoveries', 'words')],
  ['memories', lacking('memories', 'digest', 'file_contents', 'digest')],
  ['dictionary_files', lacking('dictionary_files', 'digest', 'file_contents', 'digest')],
];

function findDisagreement(db: Db): string | undefined {
  const tables = new Set(db.prepare<[], string>('SELECT name FROM sqlite_schema').pluck().all());
  db.function('crc32', (text) => crc32(String(text)));
  const fault = FAULTS.find(([table, query]) => tables.has(table) && db.prepare(query).get());
  if (fault || !tables.has('file_contents')) return fault?.[0];
  const digests = db.prepare<[], string>('SELECT DISTINCT digest FROM file_contents').pluck().all();
  return digests.some((digest) => digestOf(readContent(db, digest)) !== digest) ? 'file_contents' : undefined;
}

/** Returns SQLite's first finding, or the table that is at fault, or nothing for a sound file. It reads the whole file. */
export function findDamage(db: Db): string | undefined {
  try {
    // The quick check does not compare indexes with their tables, which is where a small torn write shows.
    const finding = db.pragma('integrity_check(1)', { simple: true }) as string;
    if (finding !== 'ok') return finding;
    // The rows of an edit that is saved in several transactions agree only after the last.
    return hasUnfinishedEdit(db) ? undefined : findDisagreement(db);
  } catch (error) {
    if (/^SQLITE_(CORRUPT|NOTADB|TOOBIG|ERROR)/.test(errorCode(error))) return (error as Error).message;
    throw error;
  }
}
