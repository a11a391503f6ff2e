import { withRoom } from '../../collections/arrays.ts';
import { Automaton } from './automaton.ts';
import type { Paradigm } from './paradigms.ts';

/** The letters of all stems in lower case, one after another. */
export interface StemLetters {
  readonly codes: Uint16Array;
  /** Where each stem starts, and then where the last one ends. */
  readonly starts: Int32Array;
}

/** A counter for each letter, all zero between uses. */
const tally = new Int32Array(0x10000);
const letters = new Uint16Array(0x10000);

/**
 * A lazy trie of stems, with the endings of each attached where they begin. A state is a range of stems that
 * share their first letters, and opening it sorts that range by the next letter. So only what is searched is sorted.
 */
export class StemTree {
  readonly root: number;
  readonly #automaton: Automaton;
  readonly #letters: StemLetters;
  readonly #stems: Int32Array;
  readonly #spare: Int32Array;
  readonly #paradigmOf: (stem: number) => Paradigm;
  /** Four numbers a state: its range's bounds, its depth, and the endings that run on into it. */
  #stretches: Int32Array = new Int32Array(1 << 8);
  #used = 0;

  constructor(
    automaton: Automaton,
    stemLetters: StemLetters,
    stems: Int32Array,
    paradigmOf: (stem: number) => Paradigm,
  ) {
    this.#automaton = automaton;
    this.#letters = stemLetters;
    this.#stems = stems;
    this.#spare = new Int32Array(stems.length);
    this.#paradigmOf = paradigmOf;
    this.root = this.#state(0, stems.length, 0, Automaton.NOWHERE);
  }

  #state(low: number, high: number, depth: number, endings: number): number {
    const at = this.#used;
    const stretches = (this.#stretches = withRoom(this.#stretches, (this.#used += 4)));
    stretches[at] = low;
    stretches[at + 1] = high;
    stretches[at + 2] = depth;
    stretches[at + 3] = endings;
    return this.#automaton.later(this.#open, at);
  }

  readonly #open = (at: number): number => {
    const automaton = this.#automaton;
    const low = this.#stretches[at]!;
    const high = this.#stretches[at + 1]!;
    const depth = this.#stretches[at + 2]!;
    const row = automaton.row(this.#endings(low, high, depth, this.#stretches[at + 3]!));
    const count = this.#sort(low, high, depth);
    if (count === 0) return row;

    const cells = automaton.cells;
    const edges: number[] = [];
    const end = row + (cells[row]! | 1);
    let edge = row + 1;
    for (let next = 0, start = low; next < count; next++) {
      const letter = letters[next]!;
      for (; edge < end && cells[edge]! < letter; edge += 2) edges.push(cells[edge]!, cells[edge + 1]!);
      const endings = edge < end && cells[edge] === letter ? cells[(edge += 2) - 1]! : Automaton.NOWHERE;
      edges.push(letter, this.#state(start, tally[letter]!, depth + 1, endings));
      start = tally[letter]!;
      tally[letter] = 0;
    }
    for (; edge < end; edge++) edges.push(cells[edge]!);
    return automaton.write((cells[row]! & 1) === 1, edges);
  };

  /** The endings that begin at this depth, with those that run on into it. */
  #endings(low: number, high: number, depth: number, runningOn: number): number {
    const { starts } = this.#letters;
    let first = runningOn;
    let all: number[] | undefined;
    for (let place = low; place < high; place++) {
      const stem = this.#stems[place]!;
      const rest = starts[stem + 1]! - starts[stem]! - depth;
      const paradigm = this.#paradigmOf(stem);
      const endings = rest < paradigm.length ? paradigm[rest]! : Automaton.NOWHERE;
      if (endings === Automaton.NOWHERE || endings === first) continue;
      if (first === Automaton.NOWHERE) first = endings;
      else (all ??= [first]).push(endings);
    }
    return all ? this.#automaton.union(all) : first;
  }

  /**
   * Sorts the stems that go on past this depth by their next letter, and drops the others. It leaves those letters in
   * `letters` and the end of each one's range in `tally`, and returns how many there are.
   */
  #sort(low: number, high: number, depth: number): number {
    const { codes, starts } = this.#letters;
    let count = 0;
    let longer = 0;
    for (let place = low; place < high; place++) {
      const stem = this.#stems[place]!;
      if (starts[stem]! + depth === starts[stem + 1]) continue;
      this.#spare[longer++] = stem;
      const letter = codes[starts[stem]! + depth]!;
      if (tally[letter]!++ > 0) continue;
      let rank = count++;
      for (; rank > 0 && letters[rank - 1]! > letter; rank--) letters[rank] = letters[rank - 1]!;
      letters[rank] = letter;
    }
    for (let next = 0, start = low; next < count; next++) {
      const size = tally[letters[next]!]!;
      tally[letters[next]!] = start;
      start += size;
    }
    for (let place = 0; place < longer; place++) {
      const stem = this.#spare[place]!;
      this.#stems[tally[codes[starts[stem]! + depth]!]!++] = stem;
    }
    return count;
  }
}
