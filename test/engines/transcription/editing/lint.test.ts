import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkRules, inspect, lintRules } from '../../../../src-main/engines/transcription/editing/index.ts';
import { compileRules, measureCoverage } from '../../../../src-main/engines/transcription/index.ts';
import { say } from '../../../../src-messages/index.ts';
import { ALL_WORDS, anyRuleFile } from './support.ts';

const findings = (...lines) => {
  const source = lines.join('\n');
  return checkRules(compileRules(source), source).map(
    ({ line, column, message }) => `${line}:${column} ${say(message)}`,
  );
};

test('a rule that another always displaces is named with that other', () => {
  expect(
    findings(
      'letters a b',
      'class Any = a b',
      'Any -> x',
      'a -> y',
      'b -> z',
      'a -> w / _ Any',
      'a -> only v',
    ),
  ).toEqual([
    expect.stringMatching(/^3:1 This rule can never win.* See lines 4, 5, 7\.$/),
    expect.stringMatching(/^4:1 This rule can never win.* See line 7\.$/),
    expect.stringMatching(/^6:1 This rule can never win.* See line 7\.$/),
  ]);
});

test('a rule can be hidden by several others together, and not by all but one of them', () => {
  const file = ['letters a b', 'b -> b', 'a -> x', 'a -> 1 / _ a', 'a -> 2 / _ b'];
  expect(findings(...file)).toEqual([]);
  expect(findings(...file, 'a -> 3 / _ END')).toEqual([
    expect.stringMatching(/^3:1 This rule can never win/),
  ]);
});

test('a letter without a rule is flagged where it is declared, with a word that shows it', () => {
  expect(findings('letters a c q', 'a -> а', 'c -> к / _ a, _ END')).toEqual([
    '1:11 No rule covers the letter `c` in some places, as in `cc`.',
    '1:13 No rule starts with the letter `q`, so the empty rule fires on it.',
  ]);
});

test('a letter covered only under stress, or only when small, is flagged', () => {
  const head = ['letters a t', 'syllables around a', 'stress 1 from end', 't -> т'];
  expect(findings(...head, 'a[stress=yes] -> а')).toEqual([
    expect.stringContaining('`a` in some places, as in `ata`'),
  ]);
  expect(findings(...head, 'a[case=lower] -> а')).toEqual([expect.stringContaining('as in `A`')]);
  expect(findings(...head, 'a[stress=yes] -> а', 'a[stress=no] -> о')).toEqual([]);
});

test('a rule is said never to win exactly when no word makes it fire', async () => {
  await fc.assert(
    fc.property(anyRuleFile, (source) => {
      const rules = compileRules(source);
      const firing = new Set(
        ALL_WORDS.flatMap((word) => inspect(rules, word).branches.map(({ line }) => line)),
      );
      const flagged = lintRules(rules).filter(({ message }) => message.id.startsWith('lint.never'));
      expect(flagged.map(({ line }) => line)).toEqual(
        rules.rules.map(({ line }) => line).filter((line) => !firing.has(line)),
      );
    }),
    { numRuns: 150 },
  );
});

test('a letter is flagged exactly when the empty rule fires on it in some word', async () => {
  await fc.assert(
    fc.property(anyRuleFile, (source) => {
      const rules = compileRules(source);
      const open = new Set(
        measureCoverage(rules, ALL_WORDS).gaps.map(({ name, start }) => ALL_WORDS[name][start]),
      );
      const flagged = lintRules(rules).filter(({ message }) => message.id.startsWith('lint.uncovered'));
      expect(new Set(flagged.map(({ message }) => message.values.letter))).toEqual(open);
    }),
    { numRuns: 300 },
  );
});

test('a rule whose letters an earlier-starting rule always takes is flagged', () => {
  const file = ['letters q u a', 'q -> к', 'u -> у', 'a -> а', 'u -> в / q _'];
  expect(findings(...file, 'qu -> к')).toEqual([
    expect.stringMatching(/^5:1 .* starts earlier.* See line 6\.$/),
  ]);
  expect(findings(...file, 'qu -> к / _ a')).toEqual([]);
  expect(findings(...file, 'qu -> also к')).toEqual([]);
  expect(findings(...file, 'places: qu -> к')).toEqual([]);
});

test('a rule said to have its letters always taken fires in no word', async () => {
  let flagged = 0;
  await fc.assert(
    fc.property(anyRuleFile, (file) => {
      const rules = compileRules(`${file}\nab -> x`);
      const lines = lintRules(rules).flatMap(({ message, line }) =>
        message.id === 'lint.alwaysConsumed' ? line : [],
      );
      if (lines.length === 0) return;
      flagged++;
      const { hits } = measureCoverage(rules, ALL_WORDS);
      expect(hits.filter(({ line, count }) => count > 0 && lines.includes(line))).toEqual([]);
    }),
    { numRuns: 300 },
  );
  expect(flagged).toBeGreaterThan(0);
});

test.each([
  ['letters a o p c\na -> a\no -> о\np -> р\nc -> к', [[2, 'а']]],
  ['letters a o p c\na -> "a"\no -> о\np -> р\nc -> к', []],
  ['letters ж ё\nж -> zh\nё -> ё', [[3, 'ë']]],
  ['letters b d о\nb -> б\nd -> д\nо -> о', [[1, 'o']]],
  ['letters a\na -> я\nа -> я / _ END', [[3, 'a']]],
  ['letters a\na -> я\nexception Anna II -> Aнна II', [[3, 'Анна']]],
  ['letters z a\nz -> θ\na -> a', []],
  [
    'letters a b\na -> ∅ / _ END\na -> а\nb -> 0',
    [
      [2, 'nothing'],
      [4, 'nothing'],
    ],
  ],
  ['letters a b\na -> 0\nb -> 1', []],
])('the slips of %j are offered the fixes %j', (source, fixes) => {
  expect(checkRules(compileRules(source), source).map(({ line, fix }) => [line, fix?.text])).toEqual(fixes);
});
