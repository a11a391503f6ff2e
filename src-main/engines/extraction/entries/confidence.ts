/**
 * The chance that a translation is right: a logistic regression on what the links say of it. The weights were fitted
 * from English into Russian, allowing for a reference that lacks one right translation in seven.
 * The `extraction` benchmark reports the precision of each band of scores.
 */

export interface Support {
  /** The score by which it is ranked. */
  readonly score: number;
  readonly count: number;
  /** The mean strength of its links. */
  readonly strength: number;
}

const [BIAS, SCORE, STRENGTH, FREQUENCY, SEEN_ONCE] = [1.06, 1.06, 0.51, 0.55, -0.51];

/** Under this chance an entry's best translation is weak, and under this a runner-up is. */
export const WEAK_ENTRY = 0.5;
const WEAK_RUNNER_UP = 0.35;

/** `frequency` is the headword's. */
export function chanceOf({ score, count, strength }: Support, frequency: number): number {
  const odds =
    BIAS +
    SCORE * Math.log(score) +
    STRENGTH * strength +
    FREQUENCY * Math.log(frequency) +
    (count === 1 ? SEEN_ONCE : 0);
  return 1 / (1 + Math.exp(-odds));
}

/** Whether a runner-up has real support. */
export function isSupported(support: Support, frequency: number): boolean {
  return support.count > 1 && chanceOf(support, frequency) >= WEAK_RUNNER_UP;
}
