import type { Db } from '../database.ts';
import type { Resource } from '../records.ts';

/** A Hunspell dictionary's two files as they were, in base64, since they declare their own encoding. */
export interface StoredMorphology {
  readonly title: string;
  readonly aff: string;
  readonly dic: string;
}

export function findMorphology(db: Db, language: string): Resource | undefined {
  return db
    .prepare<[string], Resource>('SELECT id, title, size FROM morphologies WHERE language = ?')
    .get(language);
}

export function morphologyFiles(db: Db, language: string): StoredMorphology | undefined {
  return db
    .prepare<[string], StoredMorphology>('SELECT title, aff, dic FROM morphologies WHERE language = ?')
    .get(language);
}

export function setMorphology(db: Db, language: string, files: StoredMorphology, size: number): void {
  db.prepare('DELETE FROM morphologies WHERE language = ?').run(language);
  db.prepare('INSERT INTO morphologies VALUES (NULL, @language, @title, @size, @aff, @dic)').run({
    ...files,
    language,
    size,
  });
}

export function removeMorphology(db: Db, id: number): void {
  db.prepare('DELETE FROM morphologies WHERE id = ?').run(id);
}
