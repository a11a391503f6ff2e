import { makeBranch, type Branch, type NameKind, type Source } from './branch.ts';
import type { Guard } from './context.ts';
import type { LiteralSet } from './literal.ts';

export interface Rule extends Source {
  readonly mode: 'plain' | 'only' | 'also';
  readonly outputs: readonly string[];
  /** By output, where the rule gives one. */
  readonly costs?: readonly (number | undefined)[];
  /** The only names to which it applies. */
  readonly kind?: NameKind;
  /** Above zero in an included file, and the greater the more files override that one. */
  readonly layer?: number;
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
  /** Set if `behind` and `ahead` hold only the nearest part of the rule, so that a match has to be confirmed. */
  readonly guard?: Guard;
}

/** Costs are kept in hundredths, and every branch but the first costs at least one of them. */
export const COST_STEPS = 100;

/** Of the `only` rules of one length, the lowest ranks apply: an including file's, then those for one kind of name. */
export function precedence({ layer = 0, kind }: Pick<Rule, 'layer' | 'kind'>): number {
  return 2 * layer + (kind ? 0 : 1);
}

const EMPTY_RULE: readonly Branch[] = [makeBranch('empty', 1, '#')];

/** The branches at a place, best first, given the patterns that match there in the file's order. */
export function select(matching: readonly Pattern[]): readonly Branch[] {
  if (matching.length === 0) return EMPTY_RULE;
  const ordinary = matching.filter(({ rule }) => rule.mode !== 'also');
  const longest = ordinary.reduce((most, { weight }) => Math.max(most, weight), 0);
  const tied = ordinary.filter(({ weight }) => weight === longest);
  const claiming = tied.filter(({ rule }) => rule.mode === 'only');
  const foremost = claiming.reduce((least, { rule }) => Math.min(least, precedence(rule)), Infinity);
  const exclusive = claiming.filter(({ rule }) => precedence(rule) === foremost);
  const needed = exclusive.length > 0 ? longest + 1 : longest;
  const added = matching.filter(({ rule, weight }) => rule.mode === 'also' && weight >= needed);

  const branches: Branch[] = [];
  const seen = new Set<string>();
  for (const { rule, consumed } of [...(exclusive.length > 0 ? exclusive : tied), ...added]) {
    const key = `${rule.layer} ${rule.origin?.line ?? rule.line} ${consumed}`;
    if (seen.has(key)) continue;
    seen.add(key);
    for (const [index, output] of rule.outputs.entries()) {
      const rank = branches.length;
      const cost = rule.costs?.[index] ?? (rank > 0 && rule.mode === 'also' ? rank + 1 : rank);
      branches.push(makeBranch('rule', consumed, output, cost, rule));
    }
  }
  return matching.some(({ rule }) => rule.costs) ? cheapestFirst(branches) : branches;
}

function cheapestFirst(branches: Branch[]): Branch[] {
  const least = branches.sort((a, b) => a.cost - b.cost)[0]!.cost;
  return branches.map((branch, rank) => ({
    ...branch,
    cost: rank === 0 ? 0 : Math.max(branch.cost - least, 1 / COST_STEPS),
  }));
}
