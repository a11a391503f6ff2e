import type { Languages } from '../../engines/languages/codes.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';
import type { Db } from '../database.ts';
import type { Resource } from '../records.ts';
import { IN_LANGUAGES, reversed } from './dictionaries.ts';

/** A dictionary of the user's serves in both directions. */
export function listGlossaries(db: Db, languages: Languages): Resource[] {
  return db
    .prepare<Languages, Resource>(
      `SELECT id, title, size FROM glossaries
       WHERE ${IN_LANGUAGES} OR source_language = @to AND target_language = @from ORDER BY id`,
    )
    .all(languages);
}

/** `terms` is a JSON array of `size` pairs, each an array of the source and the target. */
export function addGlossary(
  db: Db,
  languages: Languages,
  glossary: { title: string; size: number; terms: string },
): void {
  db.prepare('INSERT INTO glossaries VALUES (NULL, @from, @to, @title, @size, @terms)').run({
    ...languages,
    ...glossary,
  });
}

export function removeGlossary(db: Db, id: number): void {
  db.prepare('DELETE FROM glossaries WHERE id = ?').run(id);
}

export function glossaryTerms(db: Db, languages: Languages): TermPair[] {
  const read = (direction: Languages): [string, string][] =>
    db
      .prepare<Languages, string>(`SELECT terms FROM glossaries WHERE ${IN_LANGUAGES} ORDER BY id`)
      .pluck()
      .all(direction)
      .flatMap((terms) => JSON.parse(terms));
  return read(languages)
    .map(([source, target]) => ({ source, target }))
    .concat(read(reversed(languages)).map(([target, source]) => ({ source, target })));
}
