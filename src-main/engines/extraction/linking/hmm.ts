/**
 * The HMM word-alignment model, solved by forward-backward. The hidden state of a word is the position in the other
 * sentence to which it is linked, and transitions favour short jumps, so neighbours tend to link to neighbours. A
 * word with no counterpart keeps the state of the word before it.
 */

/**
 * One sentence pair in one direction. `table` has a row for each observed word and a column for each word that it may
 * be linked to. `link` overwrites its translation probabilities with the posterior probabilities of the links.
 * `unlinked` holds each row's probability of having no counterpart.
 */
export interface Lattice {
  readonly table: Float64Array;
  readonly unlinked: Float64Array;
  rows: number;
  columns: number;
}

/**
 * Transition weights, for a jump from one word's link to the next word's: to the same column, to the next (on top of
 * `AHEAD`), to any later or earlier one (times `DECAY` for each column passed), and to any at all. They are not
 * learned from the corpus, but were set on the `extraction` benchmark.
 */
const STAY = 0.15;
const STEP = 0.6;
const AHEAD = 0.4;
const BACK = 0.2;
const DECAY = 0.65;
const ANYWHERE = 0.025;

/** Since jumps weaken geometrically, a row takes two running sums instead of a sum for each column. */
export class HmmAligner {
  readonly #forward: Float64Array;
  readonly #linkedForward: Float64Array;
  readonly #jumpScales: Float64Array;
  readonly #backward: Float64Array;
  readonly #from: Float64Array;
  readonly #to: Float64Array;
  /** The factor that normalises each row's forward probabilities, so that long sentences do not underflow. */
  readonly #scales: Float64Array;

  constructor(longest: number) {
    this.#forward = new Float64Array(longest);
    this.#linkedForward = new Float64Array(longest * longest);
    this.#jumpScales = new Float64Array(longest);
    this.#backward = new Float64Array(longest);
    this.#from = new Float64Array(longest);
    this.#to = new Float64Array(longest);
    this.#scales = new Float64Array(longest);
  }

  link(lattice: Lattice): void {
    const { columns } = lattice;
    // The jumps out of each column are scaled to add up to 1.
    jump(this.#from.fill(1, 0, columns), this.#jumpScales, columns, false);
    for (let column = 0; column < columns; column++) this.#jumpScales[column] = 1 / this.#jumpScales[column]!;
    this.#runForward(lattice);
    this.#runBackward(lattice);
  }

  #runForward({ table, unlinked, rows, columns }: Lattice): void {
    const [forward, linkedForward, jumpScales, from, to] = [
      this.#forward,
      this.#linkedForward,
      this.#jumpScales,
      this.#from,
      this.#to,
    ];
    forward.fill(0, 0, columns)[0] = 1;
    let scale = 1;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++)
        from[column] = (forward[column]! *= scale) * jumpScales[column]!;
      jump(from, to, columns, true);
      // The first word starts from just before the first column.
      if (row === 0) to[0]! += (STEP + AHEAD) * jumpScales[0]!;
      const [start, none] = [row * columns, unlinked[row]!];
      let total = 0;
      for (let column = 0; column < columns; column++) {
        const linked = (linkedForward[start + column] = to[column]! * table[start + column]!);
        total += forward[column] = linked + none * forward[column]!;
      }
      this.#scales[row] = scale = 1 / total;
    }
  }

  #runBackward({ table, unlinked, rows, columns }: Lattice): void {
    const [backward, linkedForward, jumpScales, from, to] = [
      this.#backward,
      this.#linkedForward,
      this.#jumpScales,
      this.#from,
      this.#to,
    ];
    backward.fill(1, 0, columns);
    for (let row = rows - 1; row >= 0; row--) {
      const [start, none, scale] = [row * columns, unlinked[row]!, this.#scales[row]!];
      for (let column = 0; column < columns; column++) {
        const rest = (backward[column]! *= scale);
        from[column] = rest * table[start + column]!;
        table[start + column] = rest * linkedForward[start + column]!;
      }
      jump(from, to, columns, false);
      for (let column = 0; column < columns; column++) {
        backward[column] = to[column]! * jumpScales[column]! + none * backward[column]!;
      }
    }
  }
}

/** Multiplies `from` by the transition matrix, or by its transpose in the backward pass, into `to`. */
function jump(from: Float64Array, to: Float64Array, length: number, isForward: boolean): void {
  const leftStep = isForward ? STEP : 0;
  const leftReach = isForward ? AHEAD : BACK;
  let total = 0;
  let running = 0;
  let neighbour = 0;
  for (let index = 0; index < length; index++) {
    const own = from[index]!;
    to[index] = STAY * own + leftStep * neighbour + leftReach * running;
    running = running * DECAY + own;
    total += neighbour = own;
  }
  const rightStep = isForward ? 0 : STEP;
  const rightReach = isForward ? BACK : AHEAD;
  running = neighbour = 0;
  for (let index = length - 1; index >= 0; index--) {
    to[index]! += rightStep * neighbour + rightReach * running + ANYWHERE * total;
    neighbour = from[index]!;
    running = running * DECAY + neighbour;
  }
}
