/**
 * The files that a dictionary was imported from, and its latest exports. A row names its content by a hash, and the
 * content is stored outside the history, so an import adds one small row to its edit. Exports are not edits at all:
 * they are remembered only as the ancestors of copies that may come back corrected.
 */
import { createHash } from 'node:crypto';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Db } from '../database.ts';
import { IN_LANGUAGES } from './dictionaries.ts';

const KEPT_EXPORTS = 10;

export interface FileContent {
  /** The key of each article's entry. */
  readonly keys: readonly (string | null)[];
  /** As `jobs/dictionary/packing.ts` packs them. */
  readonly parts: readonly Uint8Array[];
}

export interface ImportedFile {
  readonly id: number;
  readonly name: string;
  /** As the user knows it. */
  readonly format: string;
  /** The format in which an export goes through its records, if it has them. */
  readonly writesBack: string | null;
  readonly digest: string;
}

export interface PastExport {
  readonly name: string;
  readonly format: string;
  /** The imported file that it was written through. */
  readonly fileId: number | null;
  readonly digest: string;
}

export function listImportedFiles(db: Db, languages: Languages): ImportedFile[] {
  return db
    .prepare<Languages, ImportedFile>(
      `SELECT id, name, format, writes_back AS writesBack, digest FROM dictionary_files WHERE ${IN_LANGUAGES} ORDER BY id`,
    )
    .all(languages);
}

export function listExports(db: Db, languages: Languages): PastExport[] {
  return db
    .prepare<Languages, PastExport>(
      `SELECT name, format, file_id AS fileId, digest FROM dictionary_exports WHERE ${IN_LANGUAGES} ORDER BY id`,
    )
    .all(languages);
}

export function contentOfFile(db: Db, digest: string): FileContent {
  const [keys, ...parts] = db
    .prepare<[string], Buffer>('SELECT packed FROM dictionary_contents WHERE digest = ? ORDER BY number')
    .pluck()
    .all(digest);
  return { keys: JSON.parse(keys!.toString()), parts };
}

function saveContent(db: Db, { keys, parts }: FileContent): string {
  const all = [Buffer.from(JSON.stringify(keys)), ...parts];
  const digest = all.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
  const insert = db.prepare('INSERT OR IGNORE INTO dictionary_contents VALUES (?, ?, ?)');
  for (const [number, packed] of all.entries()) insert.run(digest, number, packed);
  return digest;
}

/** Frees what neither undo nor redo can bring back. */
function dropLostContents(db: Db): void {
  db.exec(`
    DELETE FROM dictionary_contents WHERE digest NOT IN (
      SELECT digest FROM dictionary_files UNION SELECT digest FROM dictionary_exports UNION
      SELECT other_state ->> 'digest' FROM changes
      WHERE edit_id IN (SELECT id FROM edits UNION SELECT current_edit())
        AND table_name = 'dictionary_files' AND other_state IS NOT NULL)`);
}

/** Adds a file, or with `id` puts a newer copy in the place of one. */
export function saveImportedFile(
  db: Db,
  languages: Languages,
  file: Omit<ImportedFile, 'id' | 'digest'> & { readonly id: number | null },
  content: FileContent,
): void {
  dropLostContents(db);
  db.prepare(
    `INSERT INTO dictionary_files VALUES (@id, @from, @to, @name, @format, @writesBack, @digest)
     ON CONFLICT DO UPDATE SET name = @name, format = @format, writes_back = @writesBack, digest = @digest WHERE digest != @digest`,
  ).run({ ...languages, ...file, digest: saveContent(db, content) });
}

export function saveExport(
  db: Db,
  languages: Languages,
  file: Omit<PastExport, 'digest'>,
  content: FileContent,
): void {
  const row = { ...languages, ...file, digest: saveContent(db, content) };
  db.prepare(
    `DELETE FROM dictionary_exports WHERE ${IN_LANGUAGES} AND digest = @digest AND format = @format`,
  ).run(row);
  db.prepare(
    'INSERT INTO dictionary_exports VALUES (NULL, @from, @to, @name, @format, @fileId, @digest)',
  ).run(row);
  db.prepare(
    `DELETE FROM dictionary_exports WHERE id IN (
       SELECT id FROM dictionary_exports WHERE ${IN_LANGUAGES} ORDER BY id DESC LIMIT -1 OFFSET ${KEPT_EXPORTS})`,
  ).run(languages);
  dropLostContents(db);
}
