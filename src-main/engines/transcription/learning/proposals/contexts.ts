import { BEGIN, END, FOREIGN, has, literalAt, type Literal } from '../../literal.ts';
import type { Edit, Site } from './edits.ts';
import type { Condition } from './conditions.ts';

const MAX_CONDITIONS = 4;
const BEAM = 6;
/** In names: what a rule must gain for each condition and each letter that it names. */
const CONDITION_COST = 0.4;
const LETTER_COST = 0.15;
/** The share by which a rule's gain is discounted for each of them. */
const DISCOUNT = 0.97;

/** An edit confined to a context. */
export interface Candidate {
  readonly edit: Edit;
  /** Nearest first, on both sides. */
  readonly left: readonly Condition[];
  readonly right: readonly Condition[];
  /** A feature of the last letter rewritten. */
  readonly narrowed: Condition | undefined;
  /** The rule's length, as the engine counts it. */
  readonly weight: number;
  /** The sites that fit, whether or not the rule is long enough to win there. */
  readonly fixes: readonly Site[];
  readonly breaks: readonly Site[];
}

type Side = 'left' | 'right' | 'narrowed';

export function winsAt({ weight }: Pick<Candidate, 'weight'>, sites: readonly Site[]): Site[] {
  return sites.filter(({ move }) => move.weight <= weight);
}

/** A beam search for the context in which an edit gains most. `fixes` are the sites still worth fixing. */
export function bestCandidate(
  edit: Edit,
  fixes: readonly Site[],
  conditions: readonly Condition[],
  least: number,
): { candidate: Candidate; score: number } | undefined {
  const root = {
    edit,
    left: [],
    right: [],
    narrowed: undefined,
    weight: edit.length,
    fixes,
    breaks: edit.breaks(),
  };
  const rate = (gain: number, size: number, weight: number): number =>
    gain * DISCOUNT ** (size + weight) - CONDITION_COST * size - LETTER_COST * weight;
  const gain = winsAt(root, fixes).length - winsAt(root, root.breaks).length;
  let best = gain >= least ? { candidate: root as Candidate, score: rate(gain, 0, root.weight) } : undefined;

  let beam: Candidate[] = [root];
  for (let size = 1; size <= MAX_CONDITIONS; size++) {
    const steps = beam.flatMap((candidate) =>
      (['right', 'left', 'narrowed'] as const).flatMap((side) =>
        weighSteps(candidate, side, conditions, least),
      ),
    );
    for (const step of steps) {
      const score = rate(step.gain, size, step.weight);
      if (step.gain >= least && score > (best?.score ?? -Infinity)) best = { candidate: take(step), score };
    }
    // Orders of adding the same conditions, and classes that divide the sites alike, come to the same counts.
    const distinct = new Map(
      steps.toReversed().map((step) => [`${step.fixes} ${step.breaks} ${step.weight}`, step]),
    );
    beam = [...distinct.values()]
      .filter((step) => step.fixes > (best?.score ?? 0))
      .sort((a, b) => potential(b) - potential(a))
      .slice(0, BEAM)
      .map(take);
  }
  return best;
}

interface Step {
  readonly candidate: Candidate;
  readonly side: Side;
  readonly condition: Condition;
  readonly weight: number;
  readonly fixes: number;
  readonly breaks: number;
  readonly gain: number;
}

/** Orders the beam: many fixes, discounted by the share of names broken. */
function potential({ fixes, breaks }: Step): number {
  return fixes * Math.sqrt(fixes / (fixes + breaks));
}

function weighSteps(
  candidate: Candidate,
  side: Side,
  conditions: readonly Condition[],
  least: number,
): Step[] {
  if (!isOpen(candidate, side)) return [];
  // For each literal at that place: fixes, those won at the present length, and at one more; then breaks likewise.
  const counts = new Map<Literal, number[]>();
  [candidate.fixes, candidate.breaks].forEach((sites, kind) => {
    for (const site of sites) {
      const literal = seenAt(candidate, side, site);
      let row = counts.get(literal);
      if (!row) counts.set(literal, (row = [0, 0, 0, 0, 0, 0]));
      row[3 * kind]!++;
      if (site.move.weight <= candidate.weight) row[3 * kind + 1]!++;
      if (site.move.weight <= candidate.weight + 1) row[3 * kind + 2]!++;
    }
  });
  const rows = [...counts];
  return conditions.flatMap((condition) => {
    if (side === 'narrowed' && condition.kind !== 'feature') return [];
    const named = Number(condition.kind === 'letter' || condition.kind === 'edge');
    let [fixes, breaks, gain] = [0, 0, 0];
    for (const [literal, row] of rows) {
      if (!has(condition.set, literal)) continue;
      fixes += row[0]!;
      breaks += row[3]!;
      gain += row[1 + named]! - row[4 + named]!;
    }
    return fixes < least
      ? []
      : { candidate, side, condition, weight: candidate.weight + named, fixes, breaks, gain };
  });
}

function isOpen(candidate: Candidate, side: Side): boolean {
  if (side === 'narrowed') return !candidate.narrowed;
  const last = candidate[side].at(-1);
  return !last || !has(last.set, side === 'left' ? BEGIN : END);
}

function seenAt({ edit, left, right }: Candidate, side: Side, { result, move }: Site): Literal {
  const offset = side === 'left' ? -left.length - 1 : edit.length + (side === 'right' ? right.length : -1);
  const literal = literalAt(result.literals, move.start + offset);
  return literal !== FOREIGN ? literal : side === 'left' ? BEGIN : END;
}

function take({ candidate, side, condition, weight }: Step): Candidate {
  const fitting = (site: Site): boolean => has(condition.set, seenAt(candidate, side, site));
  return {
    ...candidate,
    [side]: side === 'narrowed' ? condition : [...candidate[side], condition],
    weight,
    fixes: candidate.fixes.filter(fitting),
    breaks: candidate.breaks.filter(fitting),
  };
}
