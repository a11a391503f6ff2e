import type { Span } from '../../text/span.ts';
import { letterOf } from '../alphabet.ts';
import { BUILT_IN_FEATURES } from '../language/scope.ts';
import { Lattice } from '../lattice.ts';
import type { Literal } from '../literal.ts';
import type { Program, RuleSet } from '../model.ts';
import { spanInName } from '../reading.ts';

/** What the rules see of a name, and every way through it. Spans point into the name in NFC. */
export interface Inspection {
  /** A character outside the alphabet has no symbol. */
  readonly literals: readonly (Span & {
    readonly symbol: string | undefined;
    readonly features: readonly string[];
  })[];
  /** The branches at each place, best first. */
  readonly branches: readonly (Span & { readonly output: string; readonly line: number | undefined })[];
}

/** A literal's features as a rule would ask for them, leaving out those that the file does not work out. */
export function featuresOf({ alphabet, prosody }: Program, literal: Literal): string[] {
  const letter = letterOf(alphabet, literal);
  if (!letter) return [];
  const known: Record<string, unknown> = { syllables: prosody, stress: prosody?.stress };
  const builtIn = [...BUILT_IN_FEATURES]
    .filter(([, { needs }]) => needs === undefined || known[needs])
    .map(([name, { flag, on, off }]) => [name, literal & flag ? on : off]);
  return [...letter.features, ...builtIn].map(([name, value]) => `${name}=${value}`);
}

export function inspect({ program }: RuleSet, name: string): Inspection {
  const lattice = new Lattice(program, name, true);
  const { reading } = lattice;
  return {
    literals: reading.literals.map((literal, position) => ({
      ...spanInName(reading, position, position + 1),
      symbol: letterOf(program.alphabet, literal)?.symbol,
      features: featuresOf(program, literal),
    })),
    branches: reading.literals.flatMap((_, position) =>
      lattice.branches(position).map((branch) => ({
        ...spanInName(reading, position, position + branch.length),
        output: lattice.output(branch, position, false),
        line: branch.source?.line,
      })),
    ),
  };
}
