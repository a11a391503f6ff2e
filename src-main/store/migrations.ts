import { TEXT_SCHEMA, TEXT_TABLES } from './alignment/schema.ts';
import { DICTIONARY_SCHEMA, DICTIONARY_TABLES } from './dictionary/schema.ts';
import { NAME_SCHEMA, NAME_TABLES } from './names/schema.ts';
import { PLACES_SCHEMA } from './rules/rule-sets.ts';
import { SPELLING_SCHEMA, SPELLING_TABLES } from './spelling/schema.ts';
import { VERSION_1 } from './version-1.ts';
import { VERSION_4 } from './version-4.ts';
import { WORD_SCHEMA, WORD_TABLES } from './word-discovery/schema.ts';

/** The bytes of "Slvk", by which a SQLite file is known as a project. */
export const APPLICATION_ID = 0x536c766b;

const VERSION_3 = [TEXT_SCHEMA, PLACES_SCHEMA, DICTIONARY_SCHEMA].join('');

/**
 * Migration n takes a file from format version n to n + 1. A released migration never changes. One that
 * renames or adds a required column must also rewrite the rows kept in `changes`, or undo would restore
 * the old shape. One that rewrites a text must first expand the patches to it (see `changes.ts`).
 */
export const MIGRATIONS: readonly string[] = [
  VERSION_1,
  NAME_SCHEMA + SPELLING_SCHEMA + WORD_SCHEMA,
  VERSION_3,
  VERSION_4,
];

/** The tables whose changes are undoable. The others are the history itself and results that can be computed again. */
export const EDITED_TABLES = [
  'name_lists',
  'names',
  'rule_sets',
  'text_pairs',
  'sentences',
  'links',
  'link_decisions',
  'glossaries',
  'morphologies',
  'wordnets',
  'synsets',
  'synset_members',
  'entries',
  ...DICTIONARY_TABLES,
  ...NAME_TABLES,
  ...SPELLING_TABLES,
  ...WORD_TABLES,
  ...TEXT_TABLES,
] as const;

export type EditedTable = (typeof EDITED_TABLES)[number];
