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
