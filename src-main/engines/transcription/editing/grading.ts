import { fold } from '../../text/fold.ts';
import { Lattice } from '../lattice.ts';
import type { RuleSet } from '../model.ts';
import { rankedTexts } from '../variants.ts';

/** Where the expected form stands among a name's variants. `near` is second or third. */
export type Grade = 'right' | 'near' | 'wrong';

/** The expected form may be `one|another`. Case and ё do not count. */
export function grade(rules: RuleSet, name: string, expected: string): Grade {
  return gradeLattice(new Lattice(rules.program, name, true), expected);
}

export function gradeLattice(lattice: Lattice, expected: string): Grade {
  const accepted = expected.split('|').map((form) => fold(form.trim()));
  const isAccepted = (limit: number): boolean =>
    rankedTexts(lattice, limit).some((form) => accepted.includes(fold(form)));
  if (isAccepted(1)) return 'right';
  return isAccepted(3) ? 'near' : 'wrong';
}
