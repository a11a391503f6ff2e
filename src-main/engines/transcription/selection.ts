import { makeBranch, type Branch, type Source } from './branch.ts';
import type { LiteralSet } from './literal.ts';

export interface Rule extends Source {
  readonly mode: 'plain' | 'only' | 'also';
  readonly outputs: readonly string[];
}

/** One reading of a rule, with a choice made in each set and bracket. */
export interface Pattern {
  readonly rule: Rule;
  /** The left context, nearest element first. */
  readonly behind: readonly LiteralSet[];
  /** The elements consumed, then the right context. */
  readonly ahead: readonly LiteralSet[];
  readonly consumed: number;
  /** The length that selection compares: named symbols and word edges, those of the context included. */
  readonly weight: number;
}

const EMPTY_RULE: readonly Branch[] = [makeBranch('empty', 1, '#')];

/** The branches at a place, best first, given the patterns that match there in the file's order. */
export function select(matching: readonly Pattern[]): readonly Branch[] {
  if (matching.length === 0) return EMPTY_RULE;
  const ordinary = matching.filter(({ rule }) => rule.mode !== 'also');
  const longest = ordinary.reduce((most, { weight }) => Math.max(most, weight), 0);
  const tied = ordinary.filter(({ weight }) => weight === longest);
  const exclusive = tied.filter(({ rule }) => rule.mode === 'only');
  const needed = exclusive.length > 0 ? longest + 1 : longest;
  const added = matching.filter(({ rule, weight }) => rule.mode === 'also' && weight >= needed);

  const branches: Branch[] = [];
  const seen = new Set<string>();
  for (const { rule, consumed } of [...(exclusive.length > 0 ? exclusive : tied), ...added]) {
    const key = `${rule.line} ${consumed}`;
    if (seen.has(key)) continue;
    seen.add(key);
    for (const output of rule.outputs) {
      const rank = branches.length;
      const cost = rank > 0 && rule.mode === 'also' ? rank + 1 : rank;
      branches.push(makeBranch('rule', consumed, output, cost, rule));
    }
  }
  return branches;
}
