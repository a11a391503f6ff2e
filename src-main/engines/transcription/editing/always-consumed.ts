import { BEGIN, has, hasSeparators, intersection, type Literal, type LiteralSet } from '../literal.ts';
import type { Pattern } from '../selection.ts';
import { displaces, isCertain, overlap, uncontestedMatches } from './uncontested.ts';

/**
 * A pattern is tried only where another step has ended. If none can end right after its left context, as none can
 * between q and u beside a rule for `qu`, this returns the patterns that reach over that place instead.
 */
export function alwaysConsumed(
  pattern: Pattern,
  patterns: readonly Pattern[],
  literals: readonly Literal[],
): Pattern[] | undefined {
  const [previous] = pattern.behind;
  // A separator is the end of a word to other rules, which an intersection of sets cannot tell.
  if (!previous || has(previous, BEGIN) || pattern.ahead.some(hasSeparators)) return undefined;
  const takers = new Set<Pattern>();

  function canFire(step: Pattern, beats: (rival: Pattern) => boolean): boolean {
    const both = followedBy(step, pattern);
    if (!both) return false;
    const rivals = patterns.filter(
      (rival) => isCertain(rival, pattern) && beats(rival) && overlap(rival, both),
    );
    for (const rival of rivals) if (rival.consumed > step.consumed) takers.add(rival);
    return uncontestedMatches(both, rivals, literals).next().value !== true;
  }

  const steps = patterns.filter(({ ahead, consumed }) =>
    previous.some((byte, index) => byte & ahead[consumed - 1]![index]!),
  );
  if (steps.some((step) => canFire(step, (rival) => displaces(rival, step)))) return undefined;
  const emptyRule = { ...pattern, behind: [], ahead: [previous], consumed: 1 };
  return canFire(emptyRule, () => true) || takers.size === 0 ? undefined : [...takers];
}

/** A step narrowed to the places where `next` matches right after it, if there are any. */
function followedBy(step: Pattern, next: Pattern): Pattern | undefined {
  const [ahead, behind] = [[...step.ahead], [...step.behind]];
  const narrow = (offset: number, set: LiteralSet): boolean => {
    const [side, index] = offset < 0 ? [behind, -offset - 1] : [ahead, offset];
    side[index] = side[index] ? intersection(side[index], set) : set;
    return side[index].some(Boolean);
  };
  const fits =
    next.behind.every((set, index) => narrow(step.consumed - 1 - index, set)) &&
    next.ahead.every((set, index) => narrow(step.consumed + index, set));
  return fits ? { ...step, behind, ahead } : undefined;
}
