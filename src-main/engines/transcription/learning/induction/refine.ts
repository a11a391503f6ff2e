import { REACH, WINDOW } from '../examples/corpus.ts';
import { EDGE } from '../examples/words.ts';
import { costOf, priorityOf, LETTER_COST, type Context, type Element, type Outputs } from '../rule.ts';
import type { ContextIndex } from './context-index.ts';
import type { TrainingRows } from './training-rows.ts';
import type { InductionSettings } from './rule-scorer.ts';

const MAX_SET = 8;
const MAX_ELEMENTS = 8;

/**
 * Coordinate ascent: improves a context one place at a time, for fixed outputs. The place gets whatever gains most:
 * a class, the set of the letters at which the outputs do better than the present rules, or, at either end, nothing.
 */
export function refine(
  start: Context,
  only: boolean,
  outputs: Outputs,
  training: TrainingRows,
  contextIndex: ContextIndex,
  { classes, size, lineCost }: InductionSettings,
): Context {
  let context = start;
  // By letter: the gain if the place is named, and so lengthens the rule, and if it is not.
  const named = new Float64Array(size + 1);
  const unnamed = new Float64Array(size + 1);

  function improve(side: 'left' | 'right', step: number): void {
    const elements = context[side];
    const column = step + (side === 'right' ? REACH : 0);
    const without = { ...context, [side]: elements.toSpliced(step, 1) };
    const priority = priorityOf(without, only);
    named.fill(0);
    unnamed.fill(0);
    for (const row of contextIndex.find(context, column)) {
      if (training.priorities[row]! >= priority + 2) continue;
      const letter = training.windows[row * WINDOW + column]!;
      const gain = training.score(row, outputs) - training.scores[row]!;
      named[letter]! += gain;
      if (training.priorities[row]! < priority) unnamed[letter]! += gain;
    }

    const put = (element: Element): Context => ({ ...context, [side]: elements.toSpliced(step, 1, element) });
    const scoreOf = (element: Element | undefined): number => {
      if (!element) return unnamed.reduce((a, b) => a + b) - lineCost * costOf(without);
      const gains = element.isClass ? unnamed : named;
      return (
        element.letters.reduce((sum, letter) => sum + gains[letter]!, 0) - lineCost * costOf(put(element))
      );
    };
    const outermost = step >= elements.length - 1;
    const letters: number[] = [];
    for (let letter = outermost ? EDGE : 1; letter < size; letter++) {
      if (named[letter]! > LETTER_COST * lineCost) letters.push(letter);
    }
    const set = letters
      .sort((a, b) => named[b]! - named[a]!)
      .slice(0, MAX_SET)
      .sort((a, b) => a - b);
    const options: (Element | undefined)[] = classes.filter(({ members }) => outermost || !members[EDGE]);
    if (set.length > 0) options.push({ letters: set, isClass: false });
    if (outermost && without.left.length + without.right.length > 0) options.push(undefined);

    let best = { context, score: scoreOf(elements[step]) + 1e-6 };
    for (const option of options) {
      const score = scoreOf(option);
      if (score > best.score) best = { context: option ? put(option) : without, score };
    }

    context = best.context;
  }

  function canHave(side: 'left' | 'right', step: number): boolean {
    const elements = context[side];
    if (step !== elements.length) return step < elements.length;
    const room = step < REACH && context.left.length + context.right.length < MAX_ELEMENTS;
    return room && elements.at(-1)?.letters[0] !== EDGE;
  }

  for (const side of ['right', 'left'] as const)
    for (let step = 0; canHave(side, step); step++) improve(side, step);
  return context;
}
