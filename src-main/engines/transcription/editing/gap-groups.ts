import { hasLetter, letterOf } from '../alphabet.ts';
import { quoteLetter } from '../language/tokens.ts';
import type { Literal } from '../literal.ts';
import type { RuleSet } from '../model.ts';
import { read } from '../reading.ts';
import type { Coverage } from '../coverage.ts';

/** The places where the empty rule fired for one reason. */
export interface GapGroup {
  /** The letter and the context, as a rule writes them. The context is empty if the letter has no rule of its own. */
  readonly letter: string;
  readonly context: string;
  readonly count: number;
  /** The indexes of the names, in order. */
  readonly names: readonly number[];
  /** The line after which a rule for these places belongs: that of the last rule for the letter, or the last of all. */
  readonly afterLine: number | undefined;
}

/**
 * Groups gaps by letter and context, commonest first. A side is part of the context only if the letter's rules
 * look at that side: with rules for `c` before `e` and before `i`, what matters about a gap is the next letter.
 */
export function groupGaps(rules: RuleSet, names: readonly string[], gaps: Coverage['gaps']): GapGroup[] {
  const { alphabet, matcher } = rules.program;
  const sidesByLiteral = new Map<Literal, { left: boolean; right: boolean; afterLine: number | undefined }>();
  const sidesOf = (literal: Literal): { left: boolean; right: boolean; afterLine: number | undefined } => {
    const starting = matcher.patterns.filter(({ ahead }) => hasLetter(ahead[0]!, literal));
    const own = starting.filter(({ consumed }) => consumed === 1);
    return {
      left: own.some(({ behind }) => behind.length > 0),
      right: own.some(({ ahead }) => ahead.length > 1),
      afterLine: starting.at(-1)?.rule.line ?? rules.rules.at(-1)?.line,
    };
  };
  const show = (literal: Literal | undefined, edge = ''): string => {
    const letter = letterOf(alphabet, literal ?? 0);
    return letter ? quoteLetter(letter.text) : edge;
  };

  const groups = new Map<string, GapGroup & { count: number; names: number[] }>();
  for (const [name, places] of Map.groupBy(gaps, (gap) => gap.name)) {
    const { literals, offsets } = read(rules.program, names[name]!);
    for (const { start } of places) {
      const position = offsets.indexOf(start);
      const literal = literals[position]!;
      const sides = sidesByLiteral.get(literal) ?? sidesOf(literal);
      sidesByLiteral.set(literal, sides);
      const [left, right] = [show(literals[position - 1], 'BEGIN'), show(literals[position + 1], 'END')];
      const context =
        sides.left || sides.right ? `${sides.left ? left : ''} _ ${sides.right ? right : ''}`.trim() : '';
      const letter = show(literal);
      const key = `${letter} ${context}`;
      const group = groups.get(key) ?? { letter, context, count: 0, names: [], afterLine: sides.afterLine };
      groups.set(key, group);
      group.count++;
      if (group.names.at(-1) !== name) group.names.push(name);
    }
  }
  return [...groups.values()].sort((a, b) => b.count - a.count);
}
