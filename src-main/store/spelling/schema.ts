export const SPELLING_SCHEMA = `
  CREATE TABLE own_words (
    id INTEGER PRIMARY KEY,
    language TEXT NOT NULL,
    word TEXT NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('listed', 'ignored')),
    UNIQUE (language, word)
  ) STRICT;
  `;

/** The tables whose changes are undoable. */
export const SPELLING_TABLES = ['own_words', 'text_spellings'] as const;
