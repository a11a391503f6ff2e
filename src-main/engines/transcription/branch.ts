import { capitalise } from './capitals.ts';

export type StepKind = 'rule' | 'empty' | 'passed' | 'exception' | 'particle' | 'numeral' | 'joined';

/** What a name is the name of. A name is a person's unless its list says otherwise. */
export type NameKind = 'people' | 'places';

/** A line of an included file. */
export interface Origin {
  readonly file: string;
  readonly line: number;
}

/** A line of the rule file. */
export interface Source {
  /** For a line of an included file, that of the `include` statement. */
  readonly line: number;
  readonly text: string;
  readonly origin?: Origin;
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

/** A line as a message or a table names it: `12`, or `fr:12` in an included file. */
export function lineLabel({ line, origin }: Pick<Source, 'line' | 'origin'>): string | number {
  return origin ? `${origin.file}:${origin.line}` : line;
}
