export const WORD_SCHEMA = `
  CREATE TABLE raw_texts (
    id INTEGER PRIMARY KEY,
    language TEXT NOT NULL,
    title TEXT NOT NULL,
    size INTEGER NOT NULL,
    digest TEXT NOT NULL
  ) STRICT;
  CREATE TABLE raw_passages (
    digest TEXT NOT NULL,
    number INTEGER NOT NULL,
    packed BLOB NOT NULL,
    PRIMARY KEY (digest, number)
  ) STRICT;
  CREATE TABLE known_word_lists (
    id INTEGER PRIMARY KEY,
    language TEXT NOT NULL,
    title TEXT NOT NULL,
    size INTEGER NOT NULL,
    keys TEXT NOT NULL
  ) STRICT;
  CREATE TABLE word_discoveries (
    language TEXT PRIMARY KEY,
    summary TEXT NOT NULL,
    model BLOB NOT NULL,
    words TEXT NOT NULL
  ) STRICT;
  CREATE TABLE word_decisions (
    id INTEGER PRIMARY KEY,
    language TEXT NOT NULL,
    key TEXT NOT NULL,
    word TEXT NOT NULL,
    status TEXT NOT NULL CHECK (status IN ('deferred', 'accepted', 'rejected')),
    UNIQUE (language, key)
  ) STRICT;
  `;

/** The tables whose changes are undoable. */
export const WORD_TABLES = ['raw_texts', 'known_word_lists', 'word_decisions'] as const;
