import { NO_MATCH, PAIR_WIDTH } from '../../engines/names/list-blocks.ts';
import type { Db } from '../database.ts';
import { listVerdicts, stateOf, type Comparison } from './comparisons.ts';
import { presenceIn } from './lists.ts';
import {
  PAIR_STATUSES,
  type Compared,
  type ComparisonSummary,
  type PairFilter,
  type PairIds,
  type PairStatus,
} from './records.ts';

interface Pair extends PairIds {
  readonly status: PairStatus;
}

const [OPEN, UNMATCHED] = [PAIR_STATUSES.indexOf('open'), PAIR_STATUSES.indexOf('unmatched')];
/** A pair is not listed while one of its names is removed. */
const HIDDEN = PAIR_STATUSES.length;

/** The pairs of a comparison, with the verdicts and the lists as they were when this was made. */
export class PairList {
  readonly comparison: Comparison;
  readonly #isStale: boolean;
  /** For each pair, its place in `PAIR_STATUSES`. */
  readonly statuses: Uint8Array;
  readonly #rows = new Map<PairFilter, Int32Array>();

  constructor(db: Db, lists: Compared, comparison: Comparison) {
    const { pairs } = comparison;
    this.comparison = comparison;
    this.#isStale = comparison.state !== stateOf(db, lists);
    this.statuses = new Uint8Array(pairs.length / PAIR_WIDTH);
    const [hasFirst, hasSecond] = [presenceIn(db, lists.id), presenceIn(db, lists.other)];
    const verdicts = Map.groupBy(listVerdicts(db, lists), ([first]) => first);
    for (let at = 0; at < this.statuses.length; at++) {
      const first = pairs[at * PAIR_WIDTH]!;
      const second = pairs[at * PAIR_WIDTH + 1]!;
      const verdict = verdicts.get(first)?.find((judged) => judged[1] === second)?.[2];
      if (!hasFirst(first) || (second !== NO_MATCH && !hasSecond(second))) this.statuses[at] = HIDDEN;
      else if (second === NO_MATCH) this.statuses[at] = UNMATCHED;
      else this.statuses[at] = verdict ? PAIR_STATUSES.indexOf(verdict) : OPEN;
    }
  }

  summary(): ComparisonSummary {
    const counts = PAIR_STATUSES.map((status) => [status, this.rows(status).length]);
    return {
      method: this.comparison.method,
      counts: Object.fromEntries(counts),
      isStale: this.#isStale,
    };
  }

  /** The places of the pairs that the filter lets through. */
  rows(filter: PairFilter): Int32Array {
    if (this.#rows.has(filter)) return this.#rows.get(filter)!;
    const statuses = this.statuses;
    const wanted = filter === 'all' ? undefined : PAIR_STATUSES.indexOf(filter);
    const rows = new Int32Array(statuses.length);
    let count = 0;
    for (let at = 0; at < statuses.length; at++) {
      if (wanted === undefined ? statuses[at] !== HIDDEN : statuses[at] === wanted) rows[count++] = at;
    }
    this.#rows.set(filter, rows.slice(0, count));
    return this.#rows.get(filter)!;
  }

  /** The places of the open pairs that were found at no distance. */
  closest(): Int32Array {
    const { pairs } = this.comparison;
    return this.rows('open').filter((at) => pairs[at * PAIR_WIDTH + 2] === 0);
  }

  pairAt(place: number): Pair {
    const { pairs } = this.comparison;
    return {
      first: pairs[place * PAIR_WIDTH]!,
      second: pairs[place * PAIR_WIDTH + 1]!,
      status: PAIR_STATUSES[this.statuses[place]!]!,
    };
  }

  pairsAt(places: Int32Array): Pair[] {
    return Array.from(places, (place) => this.pairAt(place));
  }

  hasIds(place: number, { first, second }: PairIds): boolean {
    const { pairs } = this.comparison;
    return pairs[place * PAIR_WIDTH] === first && pairs[place * PAIR_WIDTH + 1] === second;
  }
}
