import { quote, splitLines } from '../../language/tokens.ts';
import type { LiteralSet } from '../../literal.ts';
import type { RuleSet } from '../../model.ts';
import type { Term } from '../writing/notation.ts';

/** Something that a rule of this file can ask of one literal. */
export interface Condition {
  readonly kind: 'letter' | 'edge' | 'class' | 'feature';
  readonly term: Term;
  readonly set: LiteralSet;
}

const COMPUTED_FEATURES = ['[stress=yes]', '[stress=no]', '[syllable=open]', '[syllable=closed]'];

/**
 * The letters, edges, classes and features of a file and those it includes. The compiler is asked what each stands for, in a probe
 * rule added to the file; those that the file does not support fail there and drop out.
 */
export function listConditions(
  source: string,
  rules: RuleSet,
  compile: (source: string) => RuleSet,
): Condition[] {
  const { classes, alphabet } = rules.program;
  const { letters } = alphabet;
  if (letters.length === 0) return [];
  const names = new Set(letters.flatMap(({ symbol, text }) => [symbol, text]));
  const features = letters.flatMap(({ features }) =>
    Array.from(features, ([name, value]) => `[${name}=${value}]`),
  );
  const wanted: Omit<Condition, 'set'>[] = [
    ...Array.from(names, (letter) => ({ kind: 'letter' as const, term: { letter } })),
    ...['BEGIN', 'END'].map((text) => ({ kind: 'edge' as const, term: { text } })),
    // A class with digraphs does not stand for one literal.
    ...[...classes]
      .filter(([, { digraphs }]) => !digraphs?.length)
      .map(([text]) => ({ kind: 'class' as const, term: { text } })),
    ...Array.from(new Set([...features, ...COMPUTED_FEATURES]), (text) => ({
      kind: 'feature' as const,
      term: { text },
    })),
  ];

  const lines = splitLines(source);
  const probes = wanted.map(({ term }) => {
    const text = 'letter' in term ? quote(term.letter) : term.text;
    return `${quote(letters[0]!.symbol)} -> nothing / ${text === 'BEGIN' ? 'BEGIN _' : `_ ${text}`}`;
  });
  return compile([...lines, ...probes].join('\n')).program.matcher.patterns.flatMap(
    ({ rule, ahead, behind, guard }) =>
      rule.line > lines.length && !guard
        ? { ...wanted[rule.line - lines.length - 1]!, set: behind[0] ?? ahead[1]! }
        : [],
  );
}
