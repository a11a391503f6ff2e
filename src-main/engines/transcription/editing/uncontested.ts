import { plainLiteral } from '../alphabet.ts';
import { FOREIGN, OPEN, STRESSED, UPPER, type Literal } from '../literal.ts';
import { fits } from '../matcher.ts';
import type { Program } from '../model.ts';
import { precedence, type Pattern } from '../selection.ts';

/** A stretch of a word, with the place at which a pattern is tried. It ends in `FOREIGN` where the word must end. */
export interface UncontestedMatch {
  readonly literals: readonly Literal[];
  readonly position: number;
}

/** Choices tried before a search gives up, which bounds the time that any one rule can take. */
const BUDGET = 2000;

/** Whether `rival`, wherever both match, keeps `pattern` from firing. */
export function displaces(rival: Pattern, pattern: Pattern): boolean {
  if (rival.rule.mode === 'also') return false;
  if (rival.weight !== pattern.weight) return rival.weight > pattern.weight;
  if (rival.rule.mode !== 'only') return false;
  return pattern.rule.mode !== 'only' || precedence(rival.rule) < precedence(pattern.rule);
}

/** Whether a rival's `behind` and `ahead` are all that it asks of the names to which `pattern` applies. */
export function isCertain({ guard, rule: { kind } }: Pattern, pattern: Pattern): boolean {
  return !guard && (!kind || kind === pattern.rule.kind);
}

/** Every literal that a name can hold under this file. */
export function allLiterals({ alphabet, prosody }: Program): Literal[] {
  const possible = UPPER | (prosody ? OPEN : 0) | (prosody?.stress ? STRESSED : 0);
  const flags = [0, 1, 2, 3, 4, 5, 6, 7].filter((combination) => (combination & ~possible) === 0);
  return flags.flatMap((combination) =>
    alphabet.letters.map((_, index) => plainLiteral(index) | combination),
  );
}

/**
 * Depth-first search for stretches of a word where `wanted` matches and none of its `rivals` does. It adds literals
 * as the matcher reads them, rightwards and then leftwards, and of those that leave the same rivals matching it
 * tries `breadth`. Returns whether the search was complete.
 */
export function* uncontestedMatches(
  wanted: Pattern,
  rivals: readonly Pattern[],
  literals: readonly Literal[],
  breadth = 1,
): Generator<UncontestedMatch, boolean> {
  const choices = [FOREIGN, ...literals];
  let budget = BUDGET;

  function* extend(
    ahead: Literal[],
    behind: Literal[],
    standing: readonly Pattern[],
  ): Generator<UncontestedMatch, void> {
    const isRead = (pattern: Pattern): boolean =>
      pattern.ahead.length <= ahead.length && pattern.behind.length <= behind.length;
    if (standing.some(isRead)) return;
    if (standing.length === 0 && isRead(wanted)) {
      yield { literals: [...behind.toReversed(), ...ahead], position: behind.length };
      return;
    }
    const goesRight = [wanted, ...standing].some((pattern) => pattern.ahead.length > ahead.length);
    const offset = goesRight ? ahead.length : -behind.length - 1;
    const tried = new Map<string, number>();
    for (const literal of choices) {
      if (!fits(wanted, offset, literal)) continue;
      const left = standing.filter((rival) => fits(rival, offset, literal));
      const key = left.map((rival) => standing.indexOf(rival)).join();
      const times = tried.get(key) ?? 0;
      if (times >= breadth) continue;
      if (budget-- <= 0) return;
      tried.set(key, times + 1);
      yield* goesRight
        ? extend([...ahead, literal], behind, left)
        : extend(ahead, [...behind, literal], left);
    }
  }

  yield* extend([], [], rivals);
  return budget > 0;
}

/** Whether two patterns can match at one place, judged element by element. */
export function overlap(a: Pattern, b: Pattern): boolean {
  const meet = (side: 'ahead' | 'behind'): boolean =>
    a[side].every((set, index) => {
      const other = b[side][index];
      if (!other) return true;
      for (let byte = 0; byte < set.length; byte++) if (set[byte]! & other[byte]!) return true;
      return false;
    });
  return meet('ahead') && meet('behind');
}
