/**
 * The files that a dictionary was imported from, and its latest exports. Exports are not edits: they are remembered only
 * as the ancestors of copies that may come back corrected.
 */
import type { Languages } from '../../engines/languages/codes.ts';
import type { Db } from '../database.ts';
import { dropLostContents, readContent, saveContent } from '../file-contents.ts';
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
  const [keys, ...parts] = readContent(db, digest);
  return { keys: JSON.parse(keys!.toString()), parts };
}

export function saveFileContent(db: Db, { keys, parts }: FileContent): string {
  return saveContent(db, [Buffer.from(JSON.stringify(keys)), ...parts]);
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
  ).run({ ...languages, ...file, digest: saveFileContent(db, content) });
}

export function saveExport(
  db: Db,
  languages: Languages,
  file: Omit<PastExport, 'digest'>,
  content: FileContent,
): void {
  const row = { ...languages, ...file, digest: saveFileContent(db, content) };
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
