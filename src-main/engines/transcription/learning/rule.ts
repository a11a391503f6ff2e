/** What one place of a context must hold. */
export interface Element {
  /** Numbers of letters, and perhaps EDGE, in ascending order. */
  readonly letters: readonly number[];
  /** A class adds nothing to a rule's length; a letter, or a set of letters in braces, adds one. */
  readonly isClass: boolean;
}

export interface Context {
  /** Nearest element first, on both sides. */
  readonly left: readonly Element[];
  readonly right: readonly Element[];
}

/** What a rule is credited with during induction, as labels of its group. Only the first output is final. */
export interface Outputs {
  readonly listed: readonly number[];
  /** Less likely variants, which are scored as an `also` line would be. An `only` rule can have none. */
  readonly also: readonly number[];
}

export interface LearnedRule extends Context {
  readonly only: boolean;
  /** Of the rules that match, those with the greatest priority apply, and the oldest gives the first variant. */
  readonly priority: number;
  outputs: Outputs;
  /** What the file has after the first output. They are chosen once all the rules are known. */
  variants?: readonly { readonly label: number; readonly cost: number }[];
}

/** As shares of a line's cost: for each element, and for each further letter of a set. */
export const ELEMENT_COST = 0.1;
export const LETTER_COST = 0.25;

/** The engine's order: by the number of letters and edges named, then by `only`. */
export function priorityOf({ left, right }: Context, only: boolean): number {
  return 2 * [...left, ...right].filter(({ isClass }) => !isClass).length + Number(only);
}

/** What a rule must gain, in line costs, so that of two like rules the simpler wins. */
export function costOf({ left, right }: Context): number {
  let cost = 1;
  for (const { letters, isClass } of [...left, ...right]) {
    cost += ELEMENT_COST + (isClass ? 0 : LETTER_COST * (letters.length - 1));
  }
  return cost;
}
