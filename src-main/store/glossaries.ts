import type { TermPair } from '../engines/text/term-pair.ts';
import type { Db } from './database.ts';
import type { Glossary, Languages } from './records.ts';

/** The condition that picks one dictionary's rows, with `Languages` as its named parameters. */
export const IN_LANGUAGES = 'source_language = @from AND target_language = @to';

export function listGlossaries(db: Db, languages: Languages): Glossary[] {
  return db
    .prepare<Languages, Glossary>(`SELECT id, title, size FROM glossaries WHERE ${IN_LANGUAGES} ORDER BY id`)
    .all(languages);
}

export function addGlossary(db: Db, languages: Languages, title: string, terms: readonly TermPair[]): void {
  db.prepare('INSERT INTO glossaries VALUES (NULL, @from, @to, @title, @size, @terms)').run({
    ...languages,
    title,
    size: terms.length,
    terms: JSON.stringify(terms.map(({ source, target }) => [source, target])),
  });
}

export function removeGlossary(db: Db, id: number): void {
  db.prepare('DELETE FROM glossaries WHERE id = ?').run(id);
}

export function glossaryTerms(db: Db, languages: Languages): TermPair[] {
  return db
    .prepare<Languages, string>(`SELECT terms FROM glossaries WHERE ${IN_LANGUAGES} ORDER BY id`)
    .pluck()
    .all(languages)
    .flatMap((terms) =>
      (JSON.parse(terms) as [string, string][]).map(([source, target]) => ({ source, target })),
    );
}
