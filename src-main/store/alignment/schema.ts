/**
 * A row of `text_details` or `memories` has the id of its text pair, and a row of `headings` that of its sentence. SQLite cannot alter
 * a CHECK, so `link_decisions` is made anew, with the same columns and rows, to allow links that are left out.
 */
export const TEXT_SCHEMA = `
  CREATE TABLE text_details (
    id INTEGER PRIMARY KEY,
    author TEXT NOT NULL,
    year TEXT NOT NULL,
    genre TEXT NOT NULL
  ) STRICT;
  CREATE TABLE headings (
    id INTEGER PRIMARY KEY,
    level INTEGER NOT NULL
  ) STRICT;
  CREATE TABLE memories (
    id INTEGER PRIMARY KEY,
    name TEXT NOT NULL,
    format TEXT NOT NULL,
    digest TEXT NOT NULL
  ) STRICT;
  ALTER TABLE sentences ADD COLUMN origin INTEGER;
  ALTER TABLE link_decisions RENAME TO old_link_decisions;
  CREATE TABLE link_decisions (
    id INTEGER PRIMARY KEY,
    pair_id INTEGER NOT NULL,
    source_start INTEGER,
    target_start INTEGER,
    source_end INTEGER,
    target_end INTEGER,
    status TEXT NOT NULL CHECK (status IN ('pinned', 'confirmed', 'leftOut'))
  ) STRICT;
  INSERT INTO link_decisions SELECT * FROM old_link_decisions;
  DROP TABLE old_link_decisions;
  CREATE INDEX link_decisions_by_pair ON link_decisions (pair_id, status);
  `;

/** The tables whose changes are undoable. */
export const TEXT_TABLES = ['text_details', 'headings', 'memories'] as const;
