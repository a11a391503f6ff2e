/**
 * The editor's corrections of which forms belong to which headword. Every extraction is given them all. Until the next
 * one, the newer ones are laid over the stored extraction, so that they show at once and can be undone.
 */
import type { Candidate, FormCorrection, WordForm } from '../../engines/extraction/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Db } from '../database.ts';
import { IN_LANGUAGES } from './dictionaries.ts';
import { freeKey, type Evidence, type ExtractedRow } from './extractions.ts';

export interface StoredCorrection extends FormCorrection {
  readonly id: number;
  /** The headword that had `word` when the correction was made. */
  readonly owner: string;
}

/** Oldest first. */
export function listCorrections(db: Db, languages: Languages): StoredCorrection[] {
  return db
    .prepare<Languages, StoredCorrection>(
      `SELECT id, kind, word, headword, owner FROM form_corrections WHERE ${IN_LANGUAGES} ORDER BY id`,
    )
    .all(languages);
}

export function addCorrection(db: Db, languages: Languages, correction: Omit<StoredCorrection, 'id'>): void {
  db.prepare('INSERT INTO form_corrections VALUES (NULL, @from, @to, @kind, @word, @headword, @owner)').run({
    ...languages,
    ...correction,
  });
}

/** Records the corrections that the stored extraction was made with. */
export function noteApplied(db: Db, languages: Languages, corrections: readonly StoredCorrection[]): void {
  db.prepare('INSERT OR REPLACE INTO applied_corrections VALUES (@from, @to, @json)').run({
    ...languages,
    json: JSON.stringify(corrections),
  });
}

/** The corrections made since the extraction. An undone one gives its id to the next, so they are compared whole. */
export function pendingCorrections(db: Db, languages: Languages): StoredCorrection[] {
  const json = db
    .prepare<Languages, string>(`SELECT corrections FROM applied_corrections WHERE ${IN_LANGUAGES}`)
    .pluck()
    .get(languages);
  const applied = new Set((JSON.parse(json ?? '[]') as unknown[]).map((one) => JSON.stringify(one)));
  return listCorrections(db, languages).filter((one) => !applied.has(JSON.stringify(one)));
}

export interface CorrectedLine extends Evidence {
  readonly row: ExtractedRow;
}

/** Returns the lines that corrections change, by key, with null for one that has joined another. */
export function correctLines(
  corrections: readonly StoredCorrection[],
  stored: (headword: string) => CorrectedLine | undefined,
  isStoredKey: (key: string) => boolean,
): Map<string, CorrectedLine | null> {
  const byKey = new Map<string, CorrectedLine | null>();
  const byHeadword = new Map<string, CorrectedLine | null>();
  const find = (headword: string): CorrectedLine | null | undefined =>
    byHeadword.has(headword) ? byHeadword.get(headword) : stored(headword);
  const put = (line: CorrectedLine): void => {
    byKey.set(line.row.key, line);
    byHeadword.set(line.row.headword, line);
  };
  for (const { kind, word, headword, owner } of corrections) {
    const from = find(owner);
    if (!from || owner === headword) continue;
    let moved = from;
    if (kind === 'split') {
      const form = from.forms.find(({ text }) => text === word);
      if (!form) continue;
      const frequency = Math.max(0, from.row.frequency - form.count);
      put({ ...from, row: { ...from.row, frequency }, forms: from.forms.filter((one) => one !== form) });
      moved = lineOfForm(
        form,
        freeKey(headword, (key) => isStoredKey(key) || byKey.has(key)),
      );
    } else {
      byKey.set(from.row.key, null);
      byHeadword.set(owner, null);
    }
    const into = find(headword);
    put(into ? joined(into, moved) : { ...moved, row: { ...moved.row, headword } });
  }
  return byKey;
}

/** Only an extraction can tell which translations go with one form. */
function lineOfForm(form: WordForm, key: string): CorrectedLine {
  const row = {
    key,
    headword: form.text,
    frequency: form.count,
    partOfSpeech: '',
    isPhrase: false,
    isName: false,
    isWeak: false,
    translation: '',
    score: 0,
  };
  return { row, forms: [form], candidates: [] };
}

function joined(into: CorrectedLine, other: CorrectedLine): CorrectedLine {
  const { key, headword } = into.row;
  const best = into.candidates.length > 0 ? into.row : other.row;
  const candidates = summed<Candidate>([...into.candidates, ...other.candidates], (one) => one.translation);
  return {
    row: { ...best, key, headword, frequency: into.row.frequency + other.row.frequency },
    forms: summed([...into.forms, ...other.forms], ({ text }) => text).sort((a, b) => b.count - a.count),
    candidates,
  };
}

function summed<Item extends { count: number }>(items: Item[], textOf: (item: Item) => string): Item[] {
  return Array.from(Map.groupBy(items, textOf).values(), (same) => ({
    ...same[0]!,
    count: same.reduce((sum, { count }) => sum + count, 0),
  }));
}
