import type { Term } from '../context.ts';
import type { LiteralSet } from '../literal.ts';
import type { Pattern } from '../selection.ts';

/** Makes a function whose result is the same for patterns of the same letters and context. */
function makeKeys(): (pattern: Pattern) => string {
  const ids = new Map<LiteralSet, number>();
  const idsByContent = new Map<string, number>();
  const idOf = (set: LiteralSet): number => {
    if (!ids.has(set)) {
      const content = set.join();
      if (!idsByContent.has(content)) idsByContent.set(content, idsByContent.size);
      ids.set(set, idsByContent.get(content)!);
    }
    return ids.get(set)!;
  };
  const shape = (row: readonly Term[]): unknown =>
    row.map(({ set, sameAs, options, loop }) => [idOf(set), sameAs, options?.map(shape), loop?.map(shape)]);
  return ({ rule, behind, ahead, consumed, guard }) => {
    const rows = guard
      ? [guard.left, guard.target, guard.right].map(shape)
      : [behind.map(idOf), ahead.map(idOf)];
    return JSON.stringify([rule.kind, consumed, rows]);
  };
}

/**
 * Puts the patterns of all files, given with the main file's first, in the order in which they rank. A pattern
 * takes the place of an included one with the same letters and context, and a removal only drops that one.
 */
export function applyOverrides(
  patterns: readonly Pattern[],
  removals: readonly Pattern[],
): { patterns: Pattern[]; effective: Set<Pattern['rule']> } {
  const effective = new Set<Pattern['rule']>();
  if (!patterns.some(({ rule }) => rule.layer)) return { patterns: [...patterns], effective };
  const keyOf = makeKeys();
  const overriding = Map.groupBy(
    [...removals, ...patterns.filter(({ rule }) => rule.mode !== 'also')],
    keyOf,
  );
  const isRemoval = new Set(removals);
  const above = (pattern: Pattern): Pattern[] =>
    overriding.get(keyOf(pattern))?.filter(({ rule }) => rule.layer! < pattern.rule.layer!) ?? [];

  // Keeping the place of a general rule keeps it behind the included file's narrower ones of the same length.
  const ranked = new Set<Pattern>();
  for (const pattern of patterns) {
    const rivals = above(pattern);
    if (rivals.length === 0) ranked.add(pattern);
    for (const rival of rivals) {
      effective.add(rival.rule);
      if (!isRemoval.has(rival) && rival.rule.mode === pattern.rule.mode && ranked.delete(rival))
        ranked.add(rival);
    }
  }
  return { patterns: [...ranked], effective };
}
