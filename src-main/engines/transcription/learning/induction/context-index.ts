import { REACH, WINDOW } from '../examples/corpus.ts';
import type { Context, Element } from '../rule.ts';

/** Finds the rows that fit a context, by intersecting one bit set for each of its elements. */
export class ContextIndex {
  private readonly windows: Uint16Array;
  /** For each column, made on first use: the rows that have each letter there, and each class. */
  private readonly columns: Map<number | Element, Int32Array>[] = [];
  private readonly found: Int32Array;
  private readonly emptySet: Int32Array;
  /** Scratch space for the sets of letters, one for each column. */
  private readonly unions: Int32Array[];

  constructor(windows: Uint16Array) {
    this.windows = windows;
    this.found = new Int32Array(windows.length / WINDOW);
    this.emptySet = new Int32Array(Math.ceil(this.found.length / 32));
    this.unions = Array.from({ length: WINDOW }, () => this.emptySet.slice());
  }

  /** In ascending order, and valid until the next call. Any letter will do in the `ignored` column. */
  find({ left, right }: Context, ignored = -1): Int32Array {
    const { found } = this;
    const sets: Int32Array[] = [];
    for (let column = 0; column < WINDOW; column++) {
      const element = column < REACH ? left[column] : right[column - REACH];
      if (!element || column === ignored) continue;
      // Letters are rarer than classes, and end the intersection sooner.
      if (element.isClass) sets.push(this.rowsWith(column, element));
      else sets.unshift(this.rowsWith(column, element));
    }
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

  private rowsWith(column: number, element: Element): Int32Array {
    const sets = (this.columns[column] ??= this.index(column));
    const known = sets.get(element.letters.length === 1 ? element.letters[0]! : element);
    if (known) return known;
    const union = element.isClass ? this.emptySet.slice() : this.unions[column]!.fill(0);
    for (const letter of element.letters) {
      const set = sets.get(letter) ?? this.emptySet;
      for (let block = 0; block < union.length; block++) union[block]! |= set[block]!;
    }
    if (element.isClass) sets.set(element, union);
    return union;
  }

  private index(column: number): Map<number | Element, Int32Array> {
    const sets = new Map<number | Element, Int32Array>();
    for (let row = 0; row < this.found.length; row++) {
      const letter = this.windows[row * WINDOW + column]!;
      let set = sets.get(letter);
      if (!set) sets.set(letter, (set = this.emptySet.slice()));
      set[row >> 5]! |= 1 << (row & 31);
    }
    return sets;
  }
}
