import { BEGIN, END, FOREIGN, has, type Literal } from '../../literal.ts';
import { literalAt } from './results.ts';
import type { Edit, Site } from './edits.ts';
import type { Test } from './conditions.ts';

const MAX_TESTS = 4;
const BEAM = 6;
/** In names: what a rule must gain for each test and each letter that it names. */
const TEST_COST = 0.4;
const LETTER_COST = 0.15;
/** The share by which a rule's gain is discounted for each of them. */
const DISCOUNT = 0.97;

/** An edit confined to a context. */
export interface Draft {
  readonly edit: Edit;
  /** Nearest first, on both sides. */
  readonly left: readonly Test[];
  readonly right: readonly Test[];
  /** A feature of the last letter rewritten. */
  readonly narrowed: Test | undefined;
  /** The rule's length, as the engine counts it. */
  readonly weight: number;
  /** The sites that fit, whether or not the rule is long enough to win there. */
  readonly fixes: readonly Site[];
  readonly harms: readonly Site[];
}

type Side = 'left' | 'right' | 'narrowed';

export function winsAt({ weight }: Pick<Draft, 'weight'>, sites: readonly Site[]): Site[] {
  return sites.filter(({ move }) => move.weight <= weight);
}

/** A beam search for the context in which an edit gains most. `fixes` are the sites still worth fixing. */
export function bestDraft(
  edit: Edit,
  fixes: readonly Site[],
  tests: readonly Test[],
  least: number,
): { draft: Draft; score: number } | undefined {
  const root = {
    edit,
    left: [],
    right: [],
    narrowed: undefined,
    weight: edit.length,
    fixes,
    harms: edit.harms(),
  };
  const rate = (gain: number, size: number, weight: number): number =>
    gain * DISCOUNT ** (size + weight) - TEST_COST * size - LETTER_COST * weight;
  const gain = winsAt(root, fixes).length - winsAt(root, root.harms).length;
  let best = gain >= least ? { draft: root as Draft, score: rate(gain, 0, root.weight) } : undefined;

  let beam: Draft[] = [root];
  for (let size = 1; size <= MAX_TESTS; size++) {
    const steps = beam.flatMap((draft) =>
      (['right', 'left', 'narrowed'] as const).flatMap((side) => weighSteps(draft, side, tests, least)),
    );
    for (const step of steps) {
      const score = rate(step.gain, size, step.weight);
      if (step.gain >= least && score > (best?.score ?? -Infinity)) best = { draft: take(step), score };
    }
    // Orders of adding the same tests, and classes that divide the sites alike, come to the same counts.
    const distinct = new Map(
      steps.toReversed().map((step) => [`${step.fixes} ${step.harms} ${step.weight}`, step]),
    );
    beam = [...distinct.values()]
      .filter((step) => step.fixes > (best?.score ?? 0))
      .sort((a, b) => promise(b) - promise(a))
      .slice(0, BEAM)
      .map(take);
  }
  return best;
}

interface Step {
  readonly draft: Draft;
  readonly side: Side;
  readonly test: Test;
  readonly weight: number;
  readonly fixes: number;
  readonly harms: number;
  readonly gain: number;
}

function promise({ fixes, harms }: Step): number {
  return fixes * Math.sqrt(fixes / (fixes + harms));
}

function weighSteps(draft: Draft, side: Side, tests: readonly Test[], least: number): Step[] {
  if (!isOpen(draft, side)) return [];
  // For each literal at that place: fixes, those won at the present length, and at one more; then harms likewise.
  const counts = new Map<Literal, number[]>();
  [draft.fixes, draft.harms].forEach((sites, kind) => {
    for (const site of sites) {
      const literal = seenAt(draft, side, site);
      let row = counts.get(literal);
      if (!row) counts.set(literal, (row = [0, 0, 0, 0, 0, 0]));
      row[3 * kind]!++;
      if (site.move.weight <= draft.weight) row[3 * kind + 1]!++;
      if (site.move.weight <= draft.weight + 1) row[3 * kind + 2]!++;
    }
  });
  const rows = [...counts];
  return tests.flatMap((test) => {
    if (side === 'narrowed' && test.kind !== 'feature') return [];
    const named = Number(test.kind === 'letter' || test.kind === 'edge');
    let [fixes, harms, gain] = [0, 0, 0];
    for (const [literal, row] of rows) {
      if (!has(test.set, literal)) continue;
      fixes += row[0]!;
      harms += row[3]!;
      gain += row[1 + named]! - row[4 + named]!;
    }
    return fixes < least ? [] : { draft, side, test, weight: draft.weight + named, fixes, harms, gain };
  });
}

function isOpen(draft: Draft, side: Side): boolean {
  if (side === 'narrowed') return !draft.narrowed;
  const last = draft[side].at(-1);
  return !last || !has(last.set, side === 'left' ? BEGIN : END);
}

function seenAt({ edit, left, right }: Draft, side: Side, { attempt, move }: Site): Literal {
  const offset = side === 'left' ? -left.length - 1 : edit.length + (side === 'right' ? right.length : -1);
  const literal = literalAt(attempt.literals, move.start + offset);
  return literal !== FOREIGN ? literal : side === 'left' ? BEGIN : END;
}

function take({ draft, side, test, weight }: Step): Draft {
  const fitting = (site: Site): boolean => has(test.set, seenAt(draft, side, site));
  return {
    ...draft,
    [side]: side === 'narrowed' ? test : [...draft[side], test],
    weight,
    fixes: draft.fixes.filter(fitting),
    harms: draft.harms.filter(fitting),
  };
}
