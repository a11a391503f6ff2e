import { fold } from '../../../text/fold.ts';
import type { Source } from '../../branch.ts';
import { Lattice } from '../../lattice.ts';
import { FOREIGN, literalAt, UPPER, type Literal } from '../../literal.ts';
import { fits } from '../../matcher.ts';
import type { RuleSet } from '../../model.ts';
import type { Pattern } from '../../selection.ts';
import { bestText } from '../../variants.ts';
import type { ExamplePair } from '../examples/samples.ts';

/** How the present rules fare on one pair. */
export interface PairResult {
  readonly name: string;
  /** In small letters; and folded. */
  readonly forms: readonly string[];
  readonly accepted: readonly string[];
  readonly literals: readonly Literal[];
  /** The first variant. */
  readonly text: string;
  readonly right: boolean;
}

/** One step of a first variant. */
export interface Move {
  readonly start: number;
  readonly end: number;
  /** In small letters. */
  readonly output: string;
  /** The length that a new rule must reach here: below zero at a gap, and infinite where no rule is asked. */
  readonly weight: number;
  readonly pattern: Pattern | undefined;
}

export function transcribeAll(rules: RuleSet, pairs: readonly ExamplePair[]): PairResult[] {
  return pairs.flatMap(({ name, expected }) => {
    const forms = expected
      .split('|')
      .map((form) => form.trim().normalize('NFC').toLowerCase())
      .filter((form) => form !== '');
    if (forms.length === 0) return [];
    const accepted = forms.map(fold);
    const lattice = new Lattice(rules.program, name, true);
    const text = bestText(lattice);
    return {
      name,
      forms,
      accepted,
      literals: lattice.reading.literals,
      text,
      right: accepted.includes(fold(text)),
    };
  });
}

/** A key for the word around a position, which is the same whatever its capitals. */
export function wordAt({ literals }: PairResult, position: number): string {
  const end = literals.indexOf(FOREIGN, position);
  return literals
    .slice(literals.lastIndexOf(FOREIGN, position) + 1, end < 0 ? undefined : end)
    .map((literal) => literal & ~UPPER)
    .join();
}

/** Makes a function that lists the steps of a name's first variant. */
export function makeTracer({ program }: RuleSet): (name: string) => Move[] {
  const patterns = Map.groupBy(program.matcher.patterns, ({ rule }): Source => rule);
  for (const own of patterns.values()) own.sort((a, b) => b.weight - a.weight);
  return (name) => {
    const lattice = new Lattice(program, name, true);
    const moves: Move[] = [];
    for (let start = 0; start < lattice.end; start = moves.at(-1)!.end) {
      const { kind, length, output, source } = lattice.branches(start)[0]!;
      const pattern =
        source && patterns.get(source)?.find((one) => standsAt(one, lattice.reading.literals, start));
      const yields = kind === 'empty' || pattern?.rule.mode === 'also';
      const leavesWord = lattice.reading.literals.slice(start, start + length).includes(FOREIGN);
      const weight = leavesWord ? Infinity : yields ? -1 : (pattern?.weight ?? Infinity);
      moves.push({ start, end: start + length, output: output.toLowerCase(), weight, pattern });
    }
    return moves;
  };
}

export function standsAt(pattern: Pattern, literals: readonly Literal[], start: number): boolean {
  const fitsAt = (offset: number): boolean => fits(pattern, offset, literalAt(literals, start + offset));
  for (let offset = 0; offset < pattern.ahead.length; offset++) if (!fitsAt(offset)) return false;
  for (let offset = 1; offset <= pattern.behind.length; offset++) if (!fitsAt(-offset)) return false;
  return true;
}
