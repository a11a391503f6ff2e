import type { Statement } from 'better-sqlite3';
import { sameLink, type LinkStatus, type WorkingLink } from '../../engines/alignment/edits.ts';
import type { Link, Side } from '../../engines/alignment/model.ts';
import { Problem } from '../../engines/problem.ts';
import type { Db } from '../database.ts';
import type { Touched } from '../changes.ts';
import type { SentenceRef } from '../records.ts';
import { finish, readPages, ROWS_IN_STEP, type Steps } from '../slices.ts';
import { getPair, INSERT_LINK, listSentences, type StoredSentence } from './text-pairs.ts';

/** The same object for as long as the sentences stay the same. */
export type StoredTexts = Record<
  Side,
  { readonly language: string; readonly sentences: readonly StoredSentence[] }
>;

export interface Alignment {
  readonly texts: StoredTexts;
  readonly links: readonly WorkingLink[];
}

/**
 * A row of `links` or `link_decisions`, with its sentence ids turned into sentence numbers. A row names only
 * where its link starts (NULL is the end of the text), and the link runs to the next start, so whatever the
 * rows are, each sentence is in exactly one link.
 */
interface Rung<Value> {
  readonly id: number;
  readonly source: number;
  readonly target: number;
  readonly value: Value;
  /** The link last made from a row of `links`. Most outlast an edit, and making them all anew is slow. */
  link: WorkingLink | undefined;
}

interface Loaded extends Alignment {
  readonly pairId: number;
  readonly numbers: ReadonlyMap<number, number>;
  readonly rungs: readonly Rung<number>[];
  readonly decisions: readonly Rung<LinkStatus>[];
}

type Sentences = Pick<Loaded, 'pairId' | 'texts' | 'numbers'>;

const PAIR_TABLES = ['sentences', 'links', 'link_decisions'] as const;

/** A concordance looks into several pairs for one page. */
const PAIRS_HELD = 4;

const order = (rung: Rung<unknown>): number => rung.source + rung.target;
const byOrder = (a: Rung<unknown>, b: Rung<unknown>): number => order(a) - order(b);

type RungTable = 'links' | 'link_decisions';
type RungRow<Value> = [id: number, source: number | null, target: number | null, value: Value];

function rungOf<Value>(
  { texts, numbers }: Sentences,
  [id, source, target, value]: RungRow<Value>,
): Rung<Value> {
  const number = (side: Side, start: number | null): number =>
    start === null ? texts[side].sentences.length : numbers.get(start)!;
  return { id, source: number('source', source), target: number('target', target), value, link: undefined };
}

/** Up to this many changed rows are put in their places one by one, which is quicker than sorting all. */
const FEW_ROWS = 32;

function placeOf(rung: Rung<unknown>, sorted: readonly Rung<unknown>[]): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (order(sorted[middle]!) > order(rung)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The place of the link that holds a sentence, given by its number. */
export function linkHolding(links: readonly Link[], side: Side, sentence: number): number {
  let [low, high] = [0, links.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (links[middle]![side].end > sentence) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Reads and writes links. The pairs last used stay in memory, and an edit reads back only the rows it touched. */
export class Alignments {
  readonly #db: Db;
  readonly #loaded = new Map<number, Loaded>();
  /** How many edits have added or changed rows, for each pair whose version has been asked for. */
  readonly #edits = new Map<number, number>();
  /** Grows with every edit of any pair. */
  #refreshes = 0;

  constructor(db: Db) {
    this.#db = db;
  }

  get(pairId: number): Alignment {
    return this.#hold(pairId);
  }

  /** Reads a pair ahead of need. What an edit overtakes is dropped. */
  *prepare(pairId: number): Steps {
    if (this.#loaded.has(pairId)) return;
    if (this.#loaded.has(pairId)) return;
    const before = this.#refreshes;
    const steps = this.#load(pairId);
    while (before === this.#refreshes) {
      const step = steps.next();
      if (step.done) return void this.#hold(pairId, step.value);
      yield;
    }
  }

  /** A key that changes with a pair's sentences and links. A deleted row no longer names its pair, but lowers a count. */
  versionOf(pairId: number): string {
    if (!this.#edits.has(pairId)) this.#edits.set(pairId, 0);
    const counts = PAIR_TABLES.map((table) =>
      this.#db.prepare(`SELECT count(*) FROM ${table} WHERE pair_id = ?`).pluck().get(pairId),
    );
    return [this.#edits.get(pairId), ...counts].join(' ');
  }

  /** The place of the link that holds a sentence. */
  linkHolding({ pair, sentence }: SentenceRef): number {
    const { texts, numbers, links } = this.#hold(pair);
    const number = numbers.get(sentence);
    if (number === undefined) throw new Problem('project.gone');
    const side = texts.source.sentences[number]?.id === sentence ? 'source' : 'target';
    return linkHolding(links, side, number);
  }

  /** Writes the rows in which `links` differs from what is stored. Call it once, inside an edit. */
  save(pairId: number, links: readonly WorkingLink[]): void {
    const { texts, rungs, decisions, links: before } = this.#hold(pairId);
    const id = (side: Side, number: number): number | null => texts[side].sentences[number]?.id ?? null;
    const insertLink = this.#db.prepare(INSERT_LINK);
    const deleteLink = this.#db.prepare('DELETE FROM links WHERE id = ?');
    const insertDecision = this.#db.prepare('INSERT INTO link_decisions VALUES (NULL, ?, ?, ?, ?, ?, ?)');
    const deleteDecision = this.#db.prepare('DELETE FROM link_decisions WHERE id = ?');

    let old = 0;
    let decided = 0;
    const pass = (keepLink: boolean, keepDecision: boolean): void => {
      if (!keepLink) deleteLink.run(rungs[old]!.id);
      if (before[old]!.status !== 'computed') {
        if (!keepDecision) deleteDecision.run(decisions[decided]!.id);
        decided++;
      }
      old++;
    };
    for (const link of links) {
      // Nearly all the links are the very objects that were there before.
      if (link === before[old]) {
        pass(true, true);
        continue;
      }
      const { source, target, confidence, status } = link;
      while (old < rungs.length && order(rungs[old]!) < source.start + target.start) pass(false, false);
      const was = before[old];
      const same = was !== undefined && sameLink(was, link);
      const keepLink = same && was.confidence === confidence;
      const keepDecision = same && was.status === status;
      if (same) pass(keepLink, keepDecision);
      if (keepLink && keepDecision) continue;
      const start = [pairId, id('source', source.start), id('target', target.start)];
      if (!keepLink) insertLink.run(...start, confidence);
      if (!keepDecision && status !== 'computed') {
        insertDecision.run(...start, id('source', source.end), id('target', target.end), status);
      }
    }
    while (old < rungs.length) pass(false, false);
  }

  forget(): void {
    this.#refreshes++;
    this.#loaded.clear();
  }

  refresh(touched: Touched): void {
    if (!PAIR_TABLES.some((table) => touched.has(table))) return;
    this.#refreshes++;
    if (this.#edits.size > 0) this.#countEdit(touched);
    const sentences = touched.get('sentences');
    if (sentences && this.#loaded.size > 0) {
      const changed = this.#pairsOf('sentences', sentences);
      for (const [pairId, { numbers }] of this.#loaded)
        if (changed.includes(pairId) || sentences.some((id) => numbers.has(id))) this.#loaded.delete(pairId);
    }
    if (!touched.has('links') && !touched.has('link_decisions')) return;
    for (const [pairId, loaded] of this.#loaded) {
      const rungs = this.#patch(loaded, 'links', loaded.rungs, touched);
      this.#loaded.set(
        pairId,
        assemble(loaded, rungs, this.#patch(loaded, 'link_decisions', loaded.decisions, touched)),
      );
    }
  }

  #pairsOf(table: (typeof PAIR_TABLES)[number], ids: readonly number[]): number[] {
    return this.#db
      .prepare<[string], number>(
        `SELECT DISTINCT +pair_id FROM ${table} WHERE id IN (SELECT value FROM json_each(?))`,
      )
      .pluck()
      .all(JSON.stringify(ids));
  }

  #countEdit(touched: Touched): void {
    for (const table of PAIR_TABLES) {
      if (!touched.has(table)) continue;
      for (const pairId of this.#pairsOf(table, touched.get(table)!))
        this.#edits.set(pairId, (this.#edits.get(pairId) ?? 0) + 1);
    }
  }

  #hold(pairId: number, prepared?: Loaded): Loaded {
    const loaded = this.#loaded.get(pairId) ?? prepared ?? finish(this.#load(pairId));
    this.#loaded.delete(pairId);
    this.#loaded.set(pairId, loaded);
    if (this.#loaded.size > PAIRS_HELD) this.#loaded.delete(this.#loaded.keys().next().value!);
    return loaded;
  }

  *#load(pairId: number): Steps<Loaded> {
    const { from, to } = getPair(this.#db, pairId);
    const texts = {
      source: { language: from, sentences: yield* listSentences(this.#db, pairId, 'source') },
      target: { language: to, sentences: yield* listSentences(this.#db, pairId, 'target') },
    };
    const numbers = new Map<number, number>();
    for (const { sentences } of Object.values(texts)) {
      sentences.forEach(({ id }, number) => numbers.set(id, number));
      yield;
    }
    const pair = { pairId, texts, numbers };
    const rungs = yield* this.#readAll<number>(pair, 'links');
    yield;
    return assemble(pair, rungs, yield* this.#readAll<LinkStatus>(pair, 'link_decisions'));
  }

  #select<Value>(table: RungTable, where: string): Statement<unknown[], RungRow<Value>> {
    return this.#db
      .prepare<unknown[], RungRow<Value>>(
        `SELECT id, source_start, target_start, ${table === 'links' ? 'confidence' : 'status'}
         FROM ${table} WHERE ${where}`,
      )
      .raw();
  }

  *#readAll<Value>(pair: Sentences, table: RungTable): Steps<Rung<Value>[]> {
    // The index of decisions is not in the order of ids, so pages of them would each be sorted anew.
    const page = this.#select<Value>(
      table,
      `${table === 'links' ? '' : '+'}pair_id = ? AND id > ? ORDER BY id LIMIT ${ROWS_IN_STEP}`,
    );
    const rungs = yield* readPages<RungRow<Value>, Rung<Value>>(
      (last) => page.all(pair.pairId, last?.[0] ?? 0),
      (row) => rungOf(pair, row),
    );
    return rungs.sort(byOrder);
  }

  #patch<Value>(
    pair: Sentences,
    table: RungTable,
    rungs: readonly Rung<Value>[],
    touched: Touched,
  ): readonly Rung<Value>[] {
    const ids = touched.get(table);
    if (!ids) return rungs;
    const stale = new Set(ids);
    const kept = rungs.filter((rung) => !stale.has(rung.id));
    // The plus keeps SQLite from scanning the pair's index.
    const read = this.#select<Value>(table, '+pair_id = ? AND id IN (SELECT value FROM json_each(?))')
      .all(pair.pairId, JSON.stringify(ids))
      .map((row) => rungOf(pair, row));
    if (read.length > FEW_ROWS) return kept.concat(read).sort(byOrder);
    for (const rung of read) kept.splice(placeOf(rung, kept), 0, rung);
    return kept;
  }
}

function assemble(
  pair: Sentences,
  rungs: readonly Rung<number>[],
  decisions: readonly Rung<LinkStatus>[],
): Loaded {
  const end = { source: pair.texts.source.sentences.length, target: pair.texts.target.sentences.length };
  let decided = 0;
  const links = rungs.map((rung, index): WorkingLink => {
    const next = rungs[index + 1] ?? end;
    const decision = decisions[decided];
    const isDecided = decision?.source === rung.source && decision.target === rung.target;
    if (isDecided) decided++;
    const status = isDecided ? decision.value : 'computed';
    const { link } = rung;
    if (link?.status === status && link.source.end === next.source && link.target.end === next.target)
      return link;
    return (rung.link = {
      source: { start: rung.source, end: next.source },
      target: { start: rung.target, end: next.target },
      confidence: rung.value,
      status,
    });
  });
  return { ...pair, rungs, decisions, links };
}
