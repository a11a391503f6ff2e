export const DICTIONARY_SCHEMA = `
  ALTER TABLE entries ADD COLUMN origin TEXT;
  ALTER TABLE entries ADD COLUMN homograph INTEGER;
  ALTER TABLE entries ADD COLUMN other_forms TEXT;
  ALTER TABLE entries ADD COLUMN other_text TEXT;
  CREATE TABLE dictionary_alphabets (
    id INTEGER PRIMARY KEY,
    source_language TEXT NOT NULL,
    target_language TEXT NOT NULL,
    letters TEXT NOT NULL,
    UNIQUE (source_language, target_language)
  ) STRICT;
  CREATE TABLE dictionary_files (
    id INTEGER PRIMARY KEY,
    source_language TEXT NOT NULL,
    target_language TEXT NOT NULL,
    name TEXT NOT NULL,
    format TEXT NOT NULL,
    writes_back TEXT,
    digest TEXT NOT NULL
  ) STRICT;
  CREATE TABLE dictionary_exports (
    id INTEGER PRIMARY KEY,
    source_language TEXT NOT NULL,
    target_language TEXT NOT NULL,
    name TEXT NOT NULL,
    format TEXT NOT NULL,
    file_id INTEGER,
    digest TEXT NOT NULL
  ) STRICT;
  CREATE TABLE file_contents (
    digest TEXT NOT NULL,
    number INTEGER NOT NULL,
    packed BLOB NOT NULL,
    PRIMARY KEY (digest, number)
  ) STRICT;
  ALTER TABLE extracted_entries ADD COLUMN inherited_key TEXT;
  ALTER TABLE extracted_entries ADD COLUMN is_name INTEGER;
  ALTER TABLE extracted_entries ADD COLUMN is_weak INTEGER;
  ALTER TABLE extracted_entries ADD COLUMN grammar TEXT;
  ALTER TABLE extracted_entries ADD COLUMN aspect_partner TEXT;
  ALTER TABLE extracted_entries ADD COLUMN is_guess INTEGER;
  ALTER TABLE extracted_candidates ADD COLUMN forms TEXT;
  CREATE TABLE form_corrections (
    id INTEGER PRIMARY KEY,
    source_language TEXT NOT NULL,
    target_language TEXT NOT NULL,
    kind TEXT NOT NULL,
    word TEXT NOT NULL,
    headword TEXT NOT NULL,
    owner TEXT NOT NULL
  ) STRICT;
  CREATE TABLE applied_corrections (
    source_language TEXT NOT NULL,
    target_language TEXT NOT NULL,
    corrections TEXT NOT NULL,
    PRIMARY KEY (source_language, target_language)
  ) STRICT;
  `;

export const DICTIONARY_TABLES = ['dictionary_alphabets', 'dictionary_files', 'form_corrections'] as const;
