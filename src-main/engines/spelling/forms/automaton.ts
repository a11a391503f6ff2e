import { withRoom } from '../../collections/arrays.ts';
/** Computes a state when it is first reached, and returns its row. */
type Opener = (argument: number) => number;

/**
 * A set of words as a deterministic automaton whose states are computed only when a search reaches them.
 *
 * A state is a number. Its row in `cells` is a header, twice the number of edges plus one if a word ends there, and
 * then a letter and a state for each edge, in the order of the letters. The cell before the row has a bit for each of
 * those letters, modulo 32, which settles most failing steps at once.
 */
export class Automaton {
  /** The state of no word at all, and that of a word's end. */
  static readonly NOWHERE = 0;
  static readonly END = 1;

  /** Opening a state may replace the array, so it is read again after `row`. */
  cells: Int32Array = new Int32Array(1 << 10);
  readonly start: number;
  #used = 0;
  /** A state's row, or for one not yet opened the complement of its opener's argument. */
  #rows: Int32Array = new Int32Array(1 << 8);
  readonly #openers: (Opener | undefined)[] = [];
  readonly #chains = new Map<number, number>();
  readonly #unions = new Map<string, number>();

  constructor(build: (automaton: Automaton) => number) {
    this.#add(undefined, this.write(false, []));
    this.#add(undefined, this.write(true, []));
    this.start = build(this);
  }

  row(state: number): number {
    const row = this.#rows[state]!;
    return row >= 0 ? row : this.#open(state);
  }

  isEnd(state: number): boolean {
    const row = this.row(state);
    return (this.cells[row]! & 1) === 1;
  }

  /** The cell of the state's first edge whose letter is not before this one, or -1. */
  edgeFrom(state: number, letter: number): number {
    const row = this.row(state);
    const cells = this.cells;
    for (let at = row + 1, end = row + (cells[row]! | 1); at < end; at += 2)
      if (cells[at]! >= letter) return at;
    return -1;
  }

  step(state: number, letter: number): number {
    const row = this.row(state);
    const cells = this.cells;
    if ((cells[row - 1]! & (1 << letter)) === 0) return Automaton.NOWHERE;
    for (let at = row + 1, end = row + (cells[row]! | 1); at < end; at += 2)
      if (cells[at] === letter) return cells[at + 1]!;
    return Automaton.NOWHERE;
  }

  follow(from: number, text: string): number {
    let state = from;
    for (let at = 0; at < text.length && state !== Automaton.NOWHERE; at++)
      state = this.step(state, text.charCodeAt(at));
    return state;
  }

  /** Letters and states, in turn. */
  edges(state: number): Int32Array {
    const row = this.row(state);
    return this.cells.subarray(row + 1, row + (this.cells[row]! | 1));
  }

  write(isEnd: boolean, edges: readonly number[]): number {
    const row = this.#used + 1;
    this.#used += edges.length + 2;
    this.cells = withRoom(this.cells, this.#used);
    this.cells[row] = edges.length + Number(isEnd);
    for (let at = 0; at < edges.length; at += 2) {
      this.cells[row - 1]! |= 1 << edges[at]!;
      this.cells[row + 1 + at] = edges[at]!;
      this.cells[row + 2 + at] = edges[at + 1]!;
    }
    return row;
  }

  later(opener: Opener, argument = 0): number {
    return this.#add(opener, ~argument);
  }

  /** The state from which these letters lead to `to`. */
  chain(text: string, to: number): number {
    let state = to;
    for (let at = text.length - 1; at >= 0; at--) {
      const key = state * 0x10000 + text.charCodeAt(at);
      if (!this.#chains.has(key))
        this.#chains.set(key, this.#add(undefined, this.write(false, [text.charCodeAt(at), state])));
      state = this.#chains.get(key)!;
    }
    return state;
  }

  /** The state that has the words of all these. */
  union(states: readonly number[]): number {
    if (states.length === 1) return states[0]!;
    const parts: number[] = [];
    for (const state of new Int32Array(states).sort())
      if (state !== (parts.at(-1) ?? Automaton.NOWHERE)) parts.push(state);
    if (parts.length < 2) return parts[0] ?? Automaton.NOWHERE;
    const key = parts.join();
    if (!this.#unions.has(key))
      this.#unions.set(
        key,
        this.later(() => this.#merge(parts)),
      );
    return this.#unions.get(key)!;
  }

  #merge(parts: readonly number[]): number {
    const targets = new Map<number, number[]>();
    for (const part of parts) {
      const row = this.row(part);
      for (let at = row + 1; at < row + (this.cells[row]! | 1); at += 2) {
        const [letter, target] = [this.cells[at]!, this.cells[at + 1]!];
        if (targets.has(letter)) targets.get(letter)!.push(target);
        else targets.set(letter, [target]);
      }
    }
    const edges: number[] = [];
    for (const letter of [...targets.keys()].sort((one, other) => one - other))
      edges.push(letter, this.union(targets.get(letter)!));
    return this.write(
      parts.some((part) => this.isEnd(part)),
      edges,
    );
  }

  #add(opener: Opener | undefined, row: number): number {
    const state = this.#openers.push(opener) - 1;
    this.#rows = withRoom(this.#rows, state + 1);
    this.#rows[state] = row;
    return state;
  }

  #open(state: number): number {
    const row = this.#openers[state]!(~this.#rows[state]!);
    this.#openers[state] = undefined;
    return (this.#rows[state] = row);
  }
}
