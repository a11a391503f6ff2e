import type { Candidate, ExtractedEntry } from '../engines/extraction/index.ts';
import { fold } from '../engines/text/fold.ts';
import type { Db } from './database.ts';
import { IN_LANGUAGES } from './glossaries.ts';
import type { Example, Languages } from './records.ts';

/** An aligned pair with the title of the texts that it comes from. */
export interface CorpusPair {
  readonly title: string;
  readonly source: string;
  readonly target: string;
}

/**
 * Replaces what was extracted for two languages; decisions lie in another table and are not touched. A headword
 * that is no longer found keeps a bare row of frequency 0, so that a decision on it, present or brought back
 * by undo, still has a place in the list.
 */
export function saveExtraction(
  db: Db,
  languages: Languages,
  corpus: readonly CorpusPair[],
  entries: readonly ExtractedEntry[],
): void {
  const insertEntry = db.prepare(
    'INSERT OR REPLACE INTO extracted_entries VALUES (NULL, ?, ?, ?, ?, ?, ?, ?)',
  );
  const insertExample = db.prepare('INSERT INTO example_pairs VALUES (?, ?, ?, ?, ?, ?)');
  const { from, to } = languages;
  db.transaction(() => {
    db.prepare(
      `UPDATE extracted_entries SET frequency = 0, candidates = '[]', search_text = '', rank = @rank + id
       WHERE ${IN_LANGUAGES}`,
    ).run({ from, to, rank: entries.length });
    db.prepare(`DELETE FROM example_pairs WHERE ${IN_LANGUAGES}`).run({ from, to });
    const cited = new Set<number>();
    entries.forEach(({ headword, frequency, candidates }, rank) => {
      const searchText = fold(`${headword}\n${candidates[0]?.translation}`);
      insertEntry.run(from, to, headword, rank, frequency, searchText, JSON.stringify(candidates));
      for (const { examples } of candidates) for (const { pair } of examples) cited.add(pair);
    });
    for (const number of cited) {
      const { title, source, target } = corpus[number]!;
      insertExample.run(from, to, number, title, source, target);
    }
  })();
}

/** The examples of each of a headword's candidates, as they read when it was extracted. */
export function listExamples(db: Db, languages: Languages, headword: string): Example[][] {
  const candidates = db
    .prepare<object, string>(
      `SELECT candidates FROM extracted_entries WHERE ${IN_LANGUAGES} AND headword = @headword`,
    )
    .pluck()
    .get({ ...languages, headword });
  const read = db.prepare<object, CorpusPair>(
    `SELECT title, source, target FROM example_pairs WHERE ${IN_LANGUAGES} AND number = @pair`,
  );
  return (JSON.parse(candidates ?? '[]') as Candidate[]).map(({ examples }) =>
    examples.map(({ pair, source, target }) => ({
      ...read.get({ ...languages, pair })!,
      sourceMarks: source,
      targetMarks: target,
    })),
  );
}
