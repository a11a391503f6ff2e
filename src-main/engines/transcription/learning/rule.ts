/** A letter's number, or EDGE, or the bitwise complement of a class's index. */
export type Element = number;

export interface Context {
  /** Nearest element first, on both sides. */
  readonly left: readonly Element[];
  readonly right: readonly Element[];
}

/** What a rule writes, as labels of its group. */
export interface Outputs {
  readonly listed: readonly number[];
  /** Less likely variants, which take a line of their own with `also`. An `only` rule can have none. */
  readonly also: readonly number[];
}

export interface LearnedRule extends Context {
  readonly only: boolean;
  /** Of the rules that match, those with the greatest priority apply, and the oldest gives the first variant. */
  readonly priority: number;
  outputs: Outputs;
}

/** The engine's order: by the number of letters and edges named, then by `only`. */
export function priorityOf({ left, right }: Context, only: boolean): number {
  return 2 * [...left, ...right].filter((element) => element >= 0).length + Number(only);
}
