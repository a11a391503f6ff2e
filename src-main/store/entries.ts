import { Problem } from '../engines/problem.ts';
import { fold } from '../engines/text/fold.ts';
import type { TermPair } from '../engines/text/term-pair.ts';
import type { Db } from './database.ts';
import { IN_LANGUAGES } from './glossaries.ts';
import type { Decision, Entry, EntryFilter, EntryStatus, Languages, Page, Range } from './records.ts';

interface Row {
  headword: string;
  frequency: number;
  candidates: string;
  status: Decision['status'] | null;
  corrected_headword: string | null;
  translations: string;
}

const LISTED = `
  FROM extracted_entries AS entry
  LEFT JOIN entry_decisions AS decision USING (source_language, target_language, headword)
  WHERE ${IN_LANGUAGES} AND (frequency > 0 OR status IS NOT NULL)`;

const FILTERED = `${LISTED}
  AND (@status = 'all' OR ifnull(status, 'open') = @status)
  AND (@search = '' OR instr(entry.search_text, @search) OR instr(decision.search_text, @search))`;

function parameters(languages: Languages, filter: EntryFilter): object {
  return { ...languages, status: filter.status, search: fold(filter.search.trim()) };
}

function toEntry(row: Row): Entry {
  const candidates: Entry['candidates'] = JSON.parse(row.candidates);
  return {
    headword: row.headword,
    frequency: row.frequency,
    candidates: candidates.map(({ translation, score, count }) => ({ translation, score, count })),
    decision: row.status && {
      status: row.status,
      translations: JSON.parse(row.translations),
      correctedHeadword: row.corrected_headword ?? undefined,
    },
  };
}

/** Every pair of languages that has texts or a dictionary. */
export function listLanguages(db: Db): Languages[] {
  const of = (table: string): string =>
    `SELECT source_language AS "from", target_language AS "to" FROM ${table}`;
  return db.prepare<[], Languages>(`${of('text_pairs')} UNION ${of('extracted_entries')}`).all();
}

export function countEntries(db: Db, languages: Languages): Record<EntryStatus, number> {
  const counts = db
    .prepare<Languages, [EntryStatus, number]>(`SELECT ifnull(status, 'open'), count(*) ${LISTED} GROUP BY 1`)
    .raw()
    .all(languages);
  return { open: 0, accepted: 0, rejected: 0, ...Object.fromEntries(counts) };
}

export function listEntries(
  db: Db,
  languages: Languages,
  filter: EntryFilter,
  range: Range = { offset: 0, limit: -1 },
): Page<Entry> {
  const values = parameters(languages, filter);
  const rows = db
    .prepare<object, Row>(
      `SELECT headword, frequency, candidates, status, corrected_headword, translations ${FILTERED}
       ORDER BY rank LIMIT @limit OFFSET @offset`,
    )
    .all({ ...values, offset: range.offset, limit: range.limit });
  return {
    total: db.prepare<object, number>(`SELECT count(*) ${FILTERED}`).pluck().get(values)!,
    items: rows.map(toEntry),
  };
}

/** The place in the filtered list where a headword is, or would be. */
export function locateEntry(db: Db, languages: Languages, filter: EntryFilter, headword: string): number {
  return db
    .prepare<object, number>(
      `SELECT count(*) ${FILTERED}
       AND rank < (SELECT rank FROM extracted_entries WHERE ${IN_LANGUAGES} AND headword = @headword)`,
    )
    .pluck()
    .get({ ...parameters(languages, filter), headword })!;
}

/** Records a decision, or with `null` withdraws it. */
export function decideEntry(db: Db, languages: Languages, headword: string, decision: Decision | null): void {
  const key = { ...languages, headword };
  const where = `WHERE ${IN_LANGUAGES} AND headword = @headword`;
  if (!db.prepare(`SELECT 1 FROM extracted_entries ${where}`).get(key)) throw new Problem('project.gone');
  if (!decision) {
    db.prepare(`DELETE FROM entry_decisions ${where}`).run(key);
    return;
  }
  const { status, translations, correctedHeadword = headword } = decision;
  db.prepare(
    `INSERT INTO entry_decisions VALUES (NULL, @from, @to, @headword, @status, @corrected, @translations, @text)
     ON CONFLICT (source_language, target_language, headword) DO UPDATE
       SET status = @status, corrected_headword = @corrected, translations = @translations, search_text = @text
       WHERE (status, corrected_headword, translations) IS NOT (@status, @corrected, @translations)`,
  ).run({
    ...key,
    status,
    corrected: correctedHeadword === headword ? null : correctedHeadword,
    translations: JSON.stringify([...new Set(translations)]),
    text: fold([headword, correctedHeadword, ...translations].join('\n')),
  });
}

export function acceptedTerms(db: Db, languages: Languages): TermPair[] {
  return db
    .prepare<Languages, TermPair>(
      `SELECT ifnull(corrected_headword, headword) AS source, value AS target
       FROM entry_decisions, json_each(translations) WHERE ${IN_LANGUAGES} AND status = 'accepted'`,
    )
    .all(languages);
}
