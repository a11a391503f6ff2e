import { REACH, WINDOW } from '../examples/corpus.ts';
import type { TrainingRows } from './training-rows.ts';
import { EDGE } from '../examples/words.ts';
import { ELEMENT_COST, type Context, type Element } from '../rule.ts';
import type { InductionSettings, RuleScorer } from './rule-scorer.ts';

const MAX_ELEMENTS = 6;
const MAX_CLASSES = 3;
/** A context is looked into only if the regrets of its rows add up to this many times the gain that is sought. */
const REGRET_FACTOR = 4;

export interface Candidate extends Context {
  /** Net of the line's cost. */
  readonly gain: number;
}

/**
 * Depth-first search for the contexts in which a new rule would gain more than `least`. They grow rightwards first,
 * then leftwards.
 */
export function search(
  training: TrainingRows,
  scorer: RuleScorer,
  { classes, size, lineCost }: InductionSettings,
  least: number,
): Candidate[] {
  const { windows, regrets } = training;
  const found: Candidate[] = [];
  const left: Element[] = [];
  const right: Element[] = [];
  const needed = REGRET_FACTOR * (least + lineCost);
  // Scratch space for each depth: the rows sorted by their next letter, those of one class, and sums by letter.
  const levels = Array.from({ length: MAX_ELEMENTS }, () => ({
    sorted: new Int32Array(training.rows),
    chosen: new Int32Array(training.rows),
    counts: new Int32Array(size + 1),
    ends: new Int32Array(size + 1),
    sums: new Float64Array(size + 1),
    letters: new Int32Array(size + 1),
  }));

  function visit(rows: Int32Array, start: number, end: number, named: number): void {
    const depth = left.length + right.length;
    const gain = scorer.run(rows, start, end, 2 * named) - lineCost * (1 + ELEMENT_COST * depth);
    if (depth > 0 && gain > least) found.push({ left: [...left], right: [...right], gain });
    if (depth === MAX_ELEMENTS) return;
    if (left.length === 0 && isOpen(right)) extend(right, REACH + right.length, rows, start, end, named);
    if (isOpen(left)) extend(left, left.length, rows, start, end, named);
  }

  function isOpen(side: readonly Element[]): boolean {
    return side.length === 0 || (side.length < REACH && side[side.length - 1]!.letters[0] !== EDGE);
  }

  function extend(
    side: Element[],
    column: number,
    rows: Int32Array,
    start: number,
    end: number,
    named: number,
  ): void {
    const depth = left.length + right.length;
    const { sorted, chosen, counts, ends, sums, letters } = levels[depth]!;
    let distinct = 0;
    for (let at = start; at < end; at++) {
      const row = rows[at]!;
      const letter = windows[row * WINDOW + column]!;
      if (counts[letter]!++ === 0) letters[distinct++] = letter;
      sums[letter]! += regrets[row]!;
    }
    for (let index = 0, place = 0; index < distinct; index++) {
      ends[letters[index]!] = place;
      place += counts[letters[index]!]!;
    }
    for (let at = start; at < end; at++) sorted[ends[windows[rows[at]! * WINDOW + column]!]!++] = rows[at]!;

    for (let index = 0; index < distinct; index++) {
      const letter = letters[index]!;
      if (sums[letter]! < needed || letter === size) continue;
      side.push({ letters: [letter], isClass: false });
      visit(sorted, ends[letter]! - counts[letter]!, ends[letter]!, named + 1);
      side.pop();
    }
    for (let which = 0; which < classes.length && depth - named < MAX_CLASSES; which++) {
      const { members } = classes[which]!;
      // A class with the edge is tried only at the first step; refinement may bring it in farther out.
      if (members[EDGE] && (counts[EDGE] === 0 || depth > 0)) continue;
      let sum = 0;
      let kinds = 0;
      for (let index = 0; index < distinct; index++) {
        if (!members[letters[index]!]) continue;
        sum += sums[letters[index]!]!;
        kinds++;
      }
      if (sum < needed || kinds < 2) continue;
      let count = 0;
      for (let index = 0; index < distinct; index++) {
        const letter = letters[index]!;
        if (!members[letter]) continue;
        for (let at = ends[letter]! - counts[letter]!; at < ends[letter]!; at++)
          chosen[count++] = sorted[at]!;
      }
      side.push(classes[which]!);
      visit(chosen, 0, count, named);
      side.pop();
    }
    for (let index = 0; index < distinct; index++) counts[letters[index]!] = sums[letters[index]!] = 0;
  }

  visit(Int32Array.from(regrets.keys()), 0, training.rows, 0);
  return found;
}
