/** What an extraction, and the entries made from it, still hold of sentences that have been removed or rewritten. */
import type { MessageId, MessageValues } from '../../../src-messages/index.ts';
import { SIDES, type Side } from '../../engines/alignment/model.ts';
import type { Article } from '../../engines/dictionary/model.ts';
import { withSubentries } from '../../engines/dictionary/texts.ts';
import type { Candidate, WordForm } from '../../engines/extraction/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { indexedWords, wordsStartingWith } from '../../store/alignment/word-index.ts';
import type { Db } from '../../store/database.ts';
import { IN_LANGUAGES } from '../../store/dictionary/dictionaries.ts';
import { freeKey, type CorpusPair } from '../../store/dictionary/extractions.ts';
import { listCorrections, noteApplied, pendingCorrections } from '../../store/dictionary/form-corrections.ts';

/** Reports a count to the user, unless it is 0. */
export type Tell = (id: MessageId, count: number, values?: MessageValues) => void;

/** Sentences are compared without their spaces, so dividing or joining them changes nothing. */
export const unspaced = (text: string): string => text.replace(/\s+/g, '');

/** One side of a text pair without spaces, and where each sentence starts in it. */
function readSide(db: Db, pair: number, side: Side): { text: string; starts: Map<number, number> } {
  const starts = new Map<number, number>();
  let text = '';
  const sentences = db.prepare<[number, Side], { id: number; text: string }>(
    'SELECT id, text FROM sentences WHERE pair_id = ? AND side = ? ORDER BY position',
  );
  for (const sentence of sentences.iterate(pair, side)) {
    starts.set(sentence.id, text.length);
    text += unspaced(sentence.text);
  }
  return { text, starts };
}

/** Deletes the examples that their text no longer has word for word, and returns their numbers. */
function dropStaleExamples(db: Db, languages: Languages): Set<number> {
  const examples = db
    .prepare<Languages, CorpusPair & { number: number }>(
      `SELECT number, source, target, pair_id AS pair, sentence_id AS sentence FROM example_pairs
       WHERE ${IN_LANGUAGES} ORDER BY number`,
    )
    .all(languages);
  const stale = new Set<number>();
  for (const [pair, own] of Map.groupBy(examples, ({ pair }) => pair)) {
    const [original, translation] = SIDES.map((side) => readSide(db, pair, side));
    let reached = 0;
    for (const { number, sentence, source, target } of own) {
      const start = original!.starts.get(sentence);
      const sides = [source, target].map(unspaced);
      // The dictionary may run against the direction of the pair.
      const isThere = [sides, sides.toReversed()].some(([first, second]) => {
        if (start === undefined || !original!.text.startsWith(first!, start)) return false;
        const at = translation!.text.indexOf(second!, reached);
        reached = Math.max(at, 0);
        return at >= 0 || translation!.text.includes(second!);
      });
      if (!isThere) stale.add(number);
    }
  }
  db.prepare(
    `DELETE FROM example_pairs WHERE ${IN_LANGUAGES} AND number IN (SELECT value FROM json_each(@stale))`,
  ).run({ ...languages, stale: JSON.stringify([...stale]) });
  return stale;
}

/** Keeps the candidates that still have an example, and the forms that still occur. Returns how many words went whole. */
function trimCandidates(
  db: Db,
  languages: Languages,
  stale: ReadonlySet<number>,
  occurs: (text: string) => boolean,
): number {
  const rows = db
    .prepare<Languages, { id: number; headword: string; candidates: string; forms: string | null }>(
      `SELECT id, headword, candidates, forms FROM extracted_entries JOIN extracted_candidates ON entry_id = id
       WHERE ${IN_LANGUAGES}`,
    )
    .all(languages);
  const drop = ['extracted_entries WHERE id', 'extracted_candidates WHERE entry_id'].map((rows) =>
    db.prepare(`DELETE FROM ${rows} = ?`),
  );
  const setEvidence = db.prepare(
    'UPDATE extracted_candidates SET candidates = ?, forms = ? WHERE entry_id = ?',
  );
  const setBest = db.prepare(
    'UPDATE extracted_entries SET translation = ?, score = ?, grammar = ?, aspect_partner = ? WHERE id = ?',
  );
  let dropped = 0;
  for (const row of rows) {
    const all: Candidate[] = JSON.parse(row.candidates);
    const allForms: WordForm[] = JSON.parse(row.forms ?? '[]');
    const forms = allForms.filter(({ text }) => occurs(text));
    const isStale = all.some(({ examples }) => examples.some(({ pair }) => stale.has(pair)));
    if (!isStale && forms.length === allForms.length) continue;
    const candidates = all.flatMap((candidate): Candidate | [] => {
      const examples = candidate.examples.filter(({ pair }) => !stale.has(pair));
      if (examples.length === candidate.examples.length) return candidate;
      // The partner may have been seen only in what went.
      return examples.length > 0 ? { ...candidate, examples, aspectPartner: undefined } : [];
    });
    const [best] = candidates;
    if (!best) {
      for (const statement of drop) statement.run(row.id);
      dropped++;
      continue;
    }
    setEvidence.run(JSON.stringify(candidates), row.forms && JSON.stringify(forms), row.id);
    setBest.run(
      best.translation,
      best.score,
      best.grammar ?? null,
      best.aspectPartner?.translation ?? null,
      row.id,
    );
  }
  return dropped;
}

/** Drops corrections of words that are gone, and the former headwords that no decision is filed under. */
function trimCorrections(db: Db, languages: Languages, occurs: (text: string) => boolean): number {
  const lines = db
    .prepare<Languages, { id: number; headword: string; key: string; isFormer: number }>(
      `SELECT id, headword, ifnull(inherited_key, headword) AS key,
         inherited_key NOT IN (SELECT key FROM entries WHERE ${IN_LANGUAGES} AND (status != 'open' OR article NOT NULL))
         AS isFormer
       FROM extracted_entries WHERE ${IN_LANGUAGES}`,
    )
    .all(languages);
  const keys = new Set(lines.map(({ key }) => key));
  for (const { id, headword, key, isFormer } of lines) {
    if (!isFormer || key.split('\t')[0] === headword) continue;
    const renewed = freeKey(headword, (other) => keys.has(other));
    keys.add(renewed);
    db.prepare('UPDATE extracted_entries SET inherited_key = nullif(?, headword) WHERE id = ?').run(
      renewed,
      id,
    );
  }

  const headwords = new Set(lines.map(({ headword }) => headword));
  const pending = new Set(pendingCorrections(db, languages).map(({ id }) => id));
  const all = listCorrections(db, languages);
  const kept = all.filter(({ kind, word, headword, owner }) =>
    kind === 'split' ? occurs(word) : occurs(word) || headwords.has(owner) || headwords.has(headword),
  );
  // A word that was corrected twice is in the texts under neither of its earlier headwords.
  for (const one of all.toReversed())
    if (!kept.includes(one) && kept.some(({ word, owner }) => [word, owner].includes(one.headword)))
      kept.push(one);
  for (const one of all)
    if (!kept.includes(one)) db.prepare('DELETE FROM form_corrections WHERE id = ?').run(one.id);
  const applied = kept.filter(({ id }) => !pending.has(id));
  if (applied.length > 0) noteApplied(db, languages, applied);
  else db.prepare(`DELETE FROM applied_corrections WHERE ${IN_LANGUAGES}`).run(languages);
  return all.length - kept.length;
}

/**
 * Returns a test of whether the texts still have a word form. The index divides words more simply than an extraction
 * does, so a form may be part of one of its words (Thai, `2bn`) or two of them joined (`schließt … ein`).
 */
function formFinder(db: Db): (text: string) => boolean {
  const all = wordsStartingWith(db, '');
  const [words, joined] = [new Set(all), all.join(' ')];
  const isTwo = (word: string): boolean =>
    Array.from(word).some((_, at) => words.has(word.slice(0, at)) && words.has(word.slice(at)));
  return (text) =>
    indexedWords(text).every((word) => words.has(word) || isTwo(word) || joined.includes(word));
}

export function trimExtractions(db: Db, tell: Tell): void {
  let finder: ((text: string) => boolean) | undefined;
  const occurs = (text: string): boolean => (finder ??= formFinder(db))(text);
  const dictionaries = db
    .prepare<[], Languages>('SELECT source_language AS "from", target_language AS "to" FROM dictionaries')
    .all();
  for (const languages of dictionaries) {
    const stale = dropStaleExamples(db, languages);
    const words = trimCandidates(db, languages, stale, occurs);
    tell('removed.extraction', stale.size + words, { ...languages, examples: stale.size, words });
    tell('removed.corrections', trimCorrections(db, languages, occurs), { ...languages });
  }
  db.exec(`
    UPDATE example_pairs SET title = text_pairs.title FROM text_pairs
    WHERE id = pair_id AND example_pairs.title != text_pairs.title`);
}

/** Counts what the user made of texts that are gone: entries decided from candidates, and examples quoted in entries. */
export function countQuotations(db: Db, tell: Tell): void {
  const decided = db.prepare<[], number>(
    `SELECT count(*) FROM entries WHERE (origin = 'candidates' OR article IS NULL) AND status != 'merged'
       AND (source_language, target_language, key) NOT IN (
         SELECT source_language, target_language, ifnull(inherited_key, headword) FROM extracted_entries)`,
  );
  tell('removed.kept.decided', decided.pluck().get()!);

  const titles = new Set(db.prepare<[], string>('SELECT title FROM text_pairs').pluck().all());
  const articles = db.prepare<[], string>(`SELECT article FROM entries WHERE instr(article, '"quotedFrom"')`);
  let quoted = 0;
  for (const json of articles.pluck().iterate()) {
    const examples = withSubentries(JSON.parse(json) as Article)
      .flatMap(({ senses }) => senses)
      .flatMap((sense) => sense.examples);
    quoted += examples.filter(({ quotedFrom }) => quotedFrom && !titles.has(quotedFrom)).length;
  }
  tell('removed.kept.quotations', quoted);
}
