import type { Languages } from '../../engines/languages/codes.ts';
import type { Db } from '../database.ts';

/** The condition that picks one dictionary's rows, with `Languages` as its named parameters. */
export const IN_LANGUAGES = 'source_language = @from AND target_language = @to';

export const reversed = ({ from, to }: Languages): Languages => ({ from: to, to: from });
export const sameLanguages = (a: Languages, b: Languages): boolean => a.from === b.from && a.to === b.to;

/** Notes that two languages may have entries, so that listing the dictionaries need not read them all. */
export function noteDictionary(db: Db, languages: Languages): void {
  db.prepare('INSERT OR IGNORE INTO dictionaries VALUES (@from, @to)').run(languages);
}

/** Every pair of languages that has texts, entries or a dictionary of the user's, each followed by its reverse. */
export function listDictionaries(db: Db): Languages[] {
  const of = (table: string): string =>
    `SELECT source_language AS "from", target_language AS "to" FROM ${table}`;
  const has = (table: string): string =>
    `EXISTS (SELECT 1 FROM ${table} WHERE source_language = noted.source_language AND target_language = noted.target_language)`;
  const all = db
    .prepare<[], Languages>(
      `${of('text_pairs')} UNION ALL ${of('dictionaries')} AS noted WHERE ${has('entries')} OR ${has('extracted_entries')}
       UNION ALL ${of('glossaries')}`,
    )
    .all()
    .flatMap((languages) => [languages, reversed(languages)]);
  return all.filter(
    (languages, index) => all.findIndex((other) => sameLanguages(other, languages)) === index,
  );
}

/** The letters of a dictionary's own alphabet, as `wordOrder` takes them, or nothing if it follows its language's. */
export function getAlphabet(db: Db, languages: Languages): string {
  const select = db.prepare<Languages, string>(
    `SELECT letters FROM dictionary_alphabets WHERE ${IN_LANGUAGES}`,
  );
  return select.pluck().get(languages) ?? '';
}

export function setAlphabet(db: Db, languages: Languages, letters: string): void {
  if (letters === getAlphabet(db, languages)) return;
  db.prepare(
    'INSERT INTO dictionary_alphabets VALUES (NULL, @from, @to, @letters) ON CONFLICT DO UPDATE SET letters = @letters',
  ).run({ ...languages, letters });
}
