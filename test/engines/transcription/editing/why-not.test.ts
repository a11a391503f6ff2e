import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { groupGaps, inspect, whyNot } from '../../../../src-main/engines/transcription/editing/index.ts';
import { compileRules, measureCoverage, trace } from '../../../../src-main/engines/transcription/index.ts';
import { say } from '../../../../src-messages/index.ts';
import { ALL_WORDS, anyRuleFile } from './support.ts';

const FILE = [
  'letters a c e h : type=any',
  'class Front = e',
  'syllables around a e',
  'stress 1 from end',
  'c -> к',
  'c -> only с / _ Front',
  'ch -> ш',
  'ch -> also х',
  'h -> г',
  'a -> а',
  'a[stress=yes] -> only А',
  'e -> э / BEGIN _',
  'e -> е / h _',
  'exception Ace -> Эйс',
];
const rules = compileRules(FILE.join('\n'));

/** The brackets mark the step asked about. */
function why(rule, marked) {
  const step = { start: marked.indexOf('['), end: marked.indexOf(']') - 1 };
  const [first] = whyNot(rules, marked.replace(/[[\]]/g, ''), step, FILE.indexOf(rule) + 1);
  return first.rule === rule && say(first.reason);
}

test.each([
  ['c -> к', '[ch]a', 'It matches, but line 7 is longer: 2 against 1, counting letters and word edges.'],
  ['c -> к', '[c]e', 'It matches, but line 6 is as long and says `only`.'],
  ['c -> к', '[c]a', 'It fires here, and is preferred.'],
  ['c -> к', '[Ace]', 'It matches, but the exception on line 14 is consulted first.'],
  ['ch -> also х', '[ch]a', 'It fires here, and gives a later variant.'],
  ['c -> only с / _ Front', '[c]a', 'After these letters it needs `e` where the name has `a`.'],
  ['c -> only с / _ Front', 'a[c]', 'Its context reaches past the end of the word.'],
  ['h -> г', '[ch]a', 'It matches, but line 7 starts earlier and has already taken these letters.'],
  ['h -> г', 'c[a]', 'It needs `h` where the name has `a`.'],
  ['e -> э / BEGIN _', 'h[e]', 'Before these letters it needs `BEGIN` where the name has `h`.'],
  [
    'a[stress=yes] -> only А',
    '[a]ca',
    'It needs `a` with other features. Here that letter has `type=any case=lower stress=no syllable=open`.',
  ],
])('%s at %s: %s', (rule, marked, answer) => {
  expect(why(rule, marked)).toBe(answer);
});

test('a rule comes nearer to its own letter with other features than to another letter', () => {
  const line = FILE.indexOf('a[stress=yes] -> only А') + 1;
  const closeness = (start) => whyNot(rules, 'caca', { start, end: start + 1 }, line)[0].closeness;
  expect(closeness(1)).toBeGreaterThan(closeness(0));
});

test('every rule gets an answer at every step, and is said to fire exactly when it does', async () => {
  await fc.assert(
    fc.property(anyRuleFile, fc.constantFrom(...ALL_WORDS), (source, word) => {
      const compiled = compileRules(source);
      const { branches } = inspect(compiled, word);
      for (const step of trace(compiled, word).variants.flatMap(({ steps }) => steps)) {
        for (const { line } of compiled.rules) {
          const [verdict] = whyNot(compiled, word, step, line);
          expect(say(verdict.reason)).not.toBe('');
          expect(verdict).toMatchObject({
            line,
            fired: branches.some((branch) => branch.start === step.start && branch.line === line),
          });
        }
      }
    }),
    { numRuns: 200 },
  );
});

test('gaps are grouped by the context that the letter’s rules look at, commonest first', () => {
  const file = compileRules('letters a c e q "!"\na -> а\nc -> с / _ e\ne -> е');
  const names = ['Aca', 'Caca', 'Eq', 'Qa', 'Ac', 'A!'];
  expect(groupGaps(file, names, measureCoverage(file, names).gaps)).toEqual([
    { letter: 'c', context: '_ a', count: 3, names: [0, 1], afterLine: 3 },
    { letter: 'q', context: '', count: 2, names: [2, 3], afterLine: 4 },
    { letter: 'c', context: '_ END', count: 1, names: [4], afterLine: 3 },
    { letter: '"!"', context: '', count: 1, names: [5], afterLine: 4 },
  ]);
});
