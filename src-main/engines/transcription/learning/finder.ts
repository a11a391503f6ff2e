import type { LetterClass } from './classes.ts';
import { REACH, WINDOW } from './corpus.ts';
import type { Context, Element } from './rule.ts';

/** Finds the rows that fit a context, by intersecting one bit set for each of its elements. */
export class Finder {
  private readonly windows: Uint16Array;
  private readonly classes: readonly LetterClass[];
  private readonly sets = new Map<number, Int32Array>();
  private readonly found: Int32Array;

  constructor(windows: Uint16Array, classes: readonly LetterClass[]) {
    this.windows = windows;
    this.classes = classes;
    this.found = new Int32Array(windows.length / WINDOW);
  }

  /** In ascending order, and valid until the next call. */
  find({ left, right }: Context): Int32Array {
    const { found } = this;
    const sets = [
      ...left.map((element, step) => this.set(step, element)),
      ...right.map((element, step) => this.set(REACH + step, element)),
    ];
    if (sets.length === 0) return found.map((_, row) => row);
    let count = 0;
    const first = sets[0]!;
    for (let block = 0; block < first.length; block++) {
      let bits = first[block]!;
      for (let index = 1; bits !== 0 && index < sets.length; index++) bits &= sets[index]![block]!;
      for (; bits !== 0; bits &= bits - 1) found[count++] = block * 32 + 31 - Math.clz32(bits & -bits);
    }
    return found.subarray(0, count);
  }

  private set(column: number, element: Element): Int32Array {
    const key = element * WINDOW + column;
    let set = this.sets.get(key);
    if (set) return set;
    this.sets.set(key, (set = new Int32Array(Math.ceil(this.found.length / 32))));
    const members = element < 0 ? this.classes[~element]!.members : undefined;
    for (let row = 0; row < this.found.length; row++) {
      const letter = this.windows[row * WINDOW + column]!;
      if (members ? members[letter] : letter === element) set[row >> 5]! |= 1 << (row & 31);
    }
    return set;
  }
}
