import { letterOf, lettersIn } from '../alphabet.ts';
import { ANY_FLAGS, FOREIGN, UPPER, type Literal } from '../literal.ts';
import { forKind, type RuleSet } from '../model.ts';
import type { Pattern } from '../selection.ts';
import { measureCoverage } from '../coverage.ts';
import { allLiterals, isCertain, overlap, uncontestedMatches, type UncontestedMatch } from './uncontested.ts';

/** Several letters of each kind are tried, since one may be taken up by a rule that starts before it. */
const BREADTH = 3;
const MATCHES_TRIED = 200;

export interface Uncovered {
  readonly letter: string;
  /** A word in which the empty rule fires on the letter, or nothing if no rule starts with the letter at all. */
  readonly word: string | undefined;
}

/**
 * The declared letters on which the empty rule can fire. Each is confirmed by running the engine on a word,
 * so none is a false alarm.
 */
export function uncoveredLetters(rules: RuleSet): Uncovered[] {
  const { alphabet, patterns, prosody } = rules.program;
  const literals = allLiterals(rules.program);
  const readings = patterns.some(({ rule }) => rule.kind)
    ? [forKind(rules, 'people'), forKind(rules, 'places')]
    : [rules];
  const texts = [...new Set(alphabet.letters.map(({ text }) => text))];

  const spell = (stretch: readonly Literal[]): string =>
    stretch
      .map((literal) => {
        const text = letterOf(alphabet, literal)?.text ?? '';
        return literal & UPPER ? text.toUpperCase() : text;
      })
      .join('');

  // Stress and openness come from the whole word, so a stretch is also tried with syllables around it.
  const nucleus = prosody?.nuclei
    .at(-1)
    ?.map((set) => lettersIn(alphabet, set)[0])
    .join('');
  const other =
    texts.find((text) => !prosody?.nuclei.some((sets) => lettersIn(alphabet, sets[0]!).includes(text))) ?? '';
  const paddings = nucleus
    ? ['', other, other + nucleus, other + other + nucleus, (other + nucleus).repeat(2)]
    : [''];

  const wordsOf = ({ literals: stretch, position }: UncontestedMatch): { word: string; start: number }[] => {
    const before =
      stretch[0] === FOREIGN ? [''] : paddings.map((padding) => Array.from(padding).reverse().join(''));
    const after = stretch.at(-1) === FOREIGN ? [''] : paddings;
    return before.flatMap((left) =>
      after.map((right) => ({
        word: left + spell(stretch) + right,
        start: (left + spell(stretch.slice(0, position))).length,
      })),
    );
  };

  return texts.flatMap((letter): Uncovered[] => {
    const set = Uint8Array.from([
      0,
      ...alphabet.letters.map(({ text }) => (text === letter ? ANY_FLAGS : 0)),
    ]);
    const rule = { line: 0, text: letter, mode: 'plain', outputs: [] } as const;
    const alone: Pattern = { rule, ahead: [set], behind: [], consumed: 1, weight: 1 };
    const starting = patterns.filter((pattern) => overlap(pattern, alone));
    if (starting.length === 0) return [{ letter, word: undefined }];
    const rivals = starting.filter((pattern) => isCertain(pattern, alone));
    for (const match of uncontestedMatches(alone, rivals, literals, BREADTH).take(MATCHES_TRIED)) {
      const found = wordsOf(match).find(({ word, start }) =>
        readings.some((reading) =>
          measureCoverage(reading, [word], { exceptions: false }).gaps.some((gap) => gap.start === start),
        ),
      );
      if (found) return [{ letter, word: found.word }];
    }
    return [];
  });
}
