import { hasLetter, letterOf, type Alphabet } from '../alphabet.ts';
import { declarationOf } from '../language/letters.ts';
import { quoteLetter } from '../language/tokens.ts';
import { FOREIGN, type Literal } from '../literal.ts';
import type { RuleSet } from '../model.ts';
import { Lattice } from '../lattice.ts';
import { characterAt } from '../reading.ts';
import { walkLattice, type Coverage } from '../coverage.ts';

/** The places where no rule rewrote a letter, for one reason. */
export interface GapGroup {
  /** The letter and the context, as a rule writes them. The context is empty if the letter has no rule of its own. */
  readonly letter: string;
  readonly context: string;
  readonly count: number;
  /** The indexes of the names, in order. */
  readonly names: readonly number[];
  /** The line after which a rule for these places belongs: that of the last rule for the letter, or the last of all. */
  readonly afterLine: number | undefined;
  /** For a letter outside the alphabet, the line that would declare it. */
  readonly declaration?: string;
}

/**
 * Groups gaps by letter and context, commonest first. A side is part of the context only if the letter's rules
 * look at that side: with rules for `c` before `e` and before `i`, what matters about a gap is the next letter.
 */
export function groupGaps(rules: RuleSet, names: readonly string[], gaps: Coverage['gaps']): GapGroup[] {
  const { alphabet, matcher } = rules.program;
  const lastLine = rules.rules.findLast(({ origin }) => !origin)?.line;
  const sidesByLiteral = new Map<Literal, { left: boolean; right: boolean; afterLine: number | undefined }>();
  const sidesOf = (literal: Literal): { left: boolean; right: boolean; afterLine: number | undefined } => {
    const starting = matcher.patterns.filter(({ ahead }) => hasLetter(ahead[0]!, literal));
    const own = starting.filter(({ consumed }) => consumed === 1);
    return {
      left: own.some(({ behind }) => behind.length > 0),
      right: own.some(({ ahead }) => ahead.length > 1),
      afterLine: starting.findLast(({ rule }) => !rule.origin)?.rule.line ?? lastLine,
    };
  };
  const show = (literal: Literal | undefined, edge = ''): string => {
    const letter = letterOf(alphabet, literal ?? 0);
    return letter ? quoteLetter(letter.text) : edge;
  };

  const groups = new Map<string, GapGroup & { count: number; names: number[] }>();
  function count(name: number, found: Omit<GapGroup, 'count' | 'names'>): void {
    const key = `${found.letter} ${found.context}`;
    const group = groups.get(key) ?? { ...found, count: 0, names: [] };
    groups.set(key, group);
    group.count++;
    if (group.names.at(-1) !== name) group.names.push(name);
  }

  for (const name of new Set(gaps.map((gap) => gap.name))) {
    const lattice = new Lattice(rules.program, names[name]!, true);
    const { literals } = lattice.reading;
    for (const position of walkLattice(lattice)) {
      const literal = literals[position]!;
      if (literal === FOREIGN) {
        count(name, {
          ...undeclared(alphabet, characterAt(lattice.reading, position)),
          context: '',
          afterLine: lastLine,
        });
        continue;
      }
      const sides = sidesByLiteral.get(literal) ?? sidesOf(literal);
      sidesByLiteral.set(literal, sides);
      const [left, right] = [show(literals[position - 1], 'BEGIN'), show(literals[position + 1], 'END')];
      const context =
        sides.left || sides.right ? `${sides.left ? left : ''} _ ${sides.right ? right : ''}`.trim() : '';
      count(name, { letter: show(literal), context, afterLine: sides.afterLine });
    }
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}

/** The small form of İ is two characters, so that capital is declared as the letter that it begins with. */
function undeclared(alphabet: Alphabet, character: string): Pick<GapGroup, 'letter' | 'declaration'> {
  const [small, mark] = character.toLowerCase();
  const letter = quoteLetter(small!);
  const declaration = declarationOf(alphabet, small!);
  return { letter, declaration: mark ? `${declaration}\nletters ${character} as ${letter}` : declaration };
}
