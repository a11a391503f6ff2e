import { SIDES, type ScoredLink, type Sentence, type Side } from '../../engines/alignment/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { Problem } from '../../engines/problem.ts';
import type { Db } from '../database.ts';
import type { PairSummary, Titled } from '../records.ts';
import { readPages, ROWS_IN_STEP, type Steps } from '../slices.ts';
import { reserveId } from '../version-4.ts';

/** Sentences are numbered this far apart, so that splitting one seldom has to renumber the rest. */
const SPACING = 2 ** 20;

export interface StoredSentence extends Sentence {
  readonly id: number;
  readonly position: number;
}

const PAIR_COLUMNS = 'id, title, source_language AS "from", target_language AS "to"';

export function listPairs(db: Db): PairSummary[] {
  return db
    .prepare<[], PairSummary>(
      `SELECT ${PAIR_COLUMNS},
         (SELECT count(*) FROM links WHERE pair_id = pair.id) AS links,
         (SELECT count(*) FROM link_decisions WHERE pair_id = pair.id AND status = 'confirmed') AS confirmed,
         (SELECT count(*) FROM link_decisions WHERE pair_id = pair.id AND status = 'leftOut') AS leftOut
       FROM text_pairs AS pair ORDER BY id`,
    )
    .all();
}

export function getPair(db: Db, id: number): Titled & Languages {
  const pair = db
    .prepare<[number], Titled & Languages>(`SELECT ${PAIR_COLUMNS} FROM text_pairs WHERE id = ?`)
    .get(id);
  if (!pair) throw new Problem('project.gone');
  return pair;
}

function sentenceInserter(
  db: Db,
  pairId: number,
  side: Side,
): (sentence: Sentence, position: number) => number {
  const insert = db.prepare(
    'INSERT INTO sentences (pair_id, side, position, text, starts_paragraph, origin) VALUES (?, ?, ?, ?, ?, ?)',
  );
  const insertHeading = db.prepare('INSERT INTO headings VALUES (?, ?)');
  return ({ text, startsParagraph, heading, origin = null }, position) => {
    const id = Number(
      insert.run(pairId, side, position, text, Number(startsParagraph), origin).lastInsertRowid,
    );
    if (heading !== undefined) insertHeading.run(id, heading);
    return id;
  };
}

export const INSERT_LINK =
  'INSERT INTO links (pair_id, source_start, target_start, confidence) VALUES (?, ?, ?, ?)';

export interface NewPair extends Record<
  Side,
  { readonly language: string; readonly sentences: Iterable<Sentence> }
> {
  readonly title: string;
  readonly links: Iterable<ScoredLink>;
}

/** Returns their ids. Nothing finds the sentences until the last step, which adds the pairs themselves. */
export function* addPairs(db: Db, pairs: Iterable<NewPair>): Steps<number[]> {
  const added: [id: number, title: string, from: string, to: string][] = [];
  const insertLink = db.prepare(INSERT_LINK);
  for (const pair of pairs) {
    const id = reserveId(db, 'text_pairs');
    const ids: Record<Side, number[]> = { source: [], target: [] };
    for (const side of SIDES) {
      const insert = sentenceInserter(db, id, side);
      for (const sentence of pair[side].sentences) {
        ids[side].push(insert(sentence, ids[side].length * SPACING));
        yield;
      }
    }
    for (const { source, target, confidence } of pair.links) {
      insertLink.run(id, ids.source[source.start] ?? null, ids.target[target.start] ?? null, confidence);
      yield;
    }
    added.push([id, pair.title, pair.source.language, pair.target.language]);
  }
  const insertPair = db.prepare('INSERT INTO text_pairs VALUES (?, ?, ?, ?)');
  for (const row of added) insertPair.run(row);
  return added.map(([id]) => id);
}

export function renamePair(db: Db, id: number, title: string): void {
  db.prepare('UPDATE text_pairs SET title = @title WHERE id = @id AND title != @title').run({ id, title });
}

export function removePair(db: Db, id: number): void {
  db.prepare('DELETE FROM headings WHERE id IN (SELECT id FROM sentences WHERE pair_id = ?)').run(id);
  for (const table of ['text_spellings', 'link_decisions', 'links', 'sentences']) {
    db.prepare(`DELETE FROM ${table} WHERE pair_id = ?`).run(id);
  }
  for (const table of ['memories', 'text_details', 'text_pairs'])
    db.prepare(`DELETE FROM ${table} WHERE id = ?`).run(id);
}

type SentenceRow = [
  id: number,
  position: number,
  text: string,
  starts: number,
  heading: number | null,
  origin: number | null,
];

export function* listSentences(db: Db, pairId: number, side: Side): Steps<StoredSentence[]> {
  const page = db
    .prepare<unknown[], SentenceRow>(
      `SELECT id, position, text, starts_paragraph, level, origin FROM sentences LEFT JOIN headings USING (id)
       WHERE pair_id = ? AND side = ? AND (position, id) > (?, ?) ORDER BY position, id LIMIT ${ROWS_IN_STEP}`,
    )
    .raw();
  return yield* readPages<SentenceRow, StoredSentence>(
    (last) => page.all(pairId, side, last?.[1] ?? -1, last?.[0] ?? 0),
    ([id, position, text, starts, heading, origin]) => {
      const sentence = {
        id,
        position,
        text,
        startsParagraph: starts === 1,
        ...(origin !== null && { origin }),
      };
      return heading === null ? sentence : { ...sentence, heading };
    },
  );
}

/**
 * Replaces the sentences on one side of a link with `texts`; neither may be empty. The first keeps its id,
 * which is all that links and decisions refer to.
 */
export function rewriteSentences(
  db: Db,
  pairId: number,
  side: Side,
  old: readonly StoredSentence[],
  texts: readonly string[],
): void {
  const update = db.prepare('UPDATE sentences SET text = @text WHERE id = @id AND text != @text');
  if (texts.length === old.length) {
    old.forEach(({ id }, index) => update.run({ id, text: texts[index] }));
    return;
  }
  const [first, ...rest] = old as [StoredSentence, ...StoredSentence[]];
  update.run({ id: first.id, text: texts[0] });
  for (const table of ['headings', 'sentences'])
    for (const { id } of rest) db.prepare(`DELETE FROM ${table} WHERE id = ?`).run(id);

  const later = `pair_id = ${pairId} AND side = '${side}' AND position > ${first.position}`;
  const next = db
    .prepare<[], number | null>(`SELECT min(position) FROM sentences WHERE ${later}`)
    .pluck()
    .get();
  let step = next ? Math.floor((next - first.position) / texts.length) : SPACING;
  if (step === 0) {
    db.prepare(`UPDATE sentences SET position = position + ? WHERE ${later}`).run(SPACING * texts.length);
    step = SPACING;
  }
  const insert = sentenceInserter(db, pairId, side);
  texts.slice(1).forEach((text, index) => {
    const startsParagraph = rest.some(
      (was) => was.startsParagraph && (was.text.startsWith(text) || text.startsWith(was.text)),
    );
    const { heading, origin } =
      old.find((was) => was.text.includes(text) || text.startsWith(was.text)) ?? old.at(-1)!;
    insert({ text, startsParagraph, heading, origin }, first.position + step * (index + 1));
  });
}

/** Changes a sentence's text and nothing else, so its links stay. Returns whether it still read as `before`. */
export function replaceSentence(
  db: Db,
  change: { sentence: number; before: string; after: string },
): boolean {
  const { sentence, before, after } = change;
  return (
    db.prepare('UPDATE sentences SET text = ? WHERE id = ? AND text = ?').run(after, sentence, before)
      .changes > 0
  );
}
