import { capitalise } from './capitals.ts';

export type StepKind = 'rule' | 'empty' | 'passed' | 'exception';

/** A line of the rule file. */
export interface Source {
  readonly line: number;
  readonly text: string;
}

/** One way to go on from a place in a name: an edge of the lattice. */
export interface Branch {
  readonly kind: StepKind;
  /** How many literals it consumes; at least one. */
  readonly length: number;
  readonly output: string;
  readonly capitalised: string;
  /** Whether the output has a letter that can carry a capital. */
  readonly cased: boolean;
  /** Zero for the first branch at a place, and above zero for every other. */
  readonly cost: number;
  readonly source: Source | undefined;
}

export function makeBranch(
  kind: StepKind,
  length: number,
  output: string,
  cost = 0,
  source?: Source,
): Branch {
  const capitalised = kind === 'rule' ? capitalise(output) : output;
  return { kind, length, output, capitalised, cased: /\p{Cased}/u.test(output), cost, source };
}
