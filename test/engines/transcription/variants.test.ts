import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { trace, transcribe } from '../../../src-main/engines/transcription/index.ts';
import { rulesOf, variants } from './support.ts';

test('variants with fewer departures come first, and among equals the later departure', () => {
  expect(variants(rulesOf('a -> 0, 1, 2'), 'aa')).toBe('00 | 01 | 10 | 02 | 11 | 20 | 12 | 21 | 22');
});

test('an also branch ranks below a listed variant', () => {
  expect(variants(rulesOf('a -> а, я', 'b -> б', 'b -> also п'), 'ab')).toBe('аб | яб | ап | яп');
});

test('ten variants are given unless a limit is set', () => {
  const rules = rulesOf('a -> 0, 1');
  expect([undefined, 0, 1, 3, Infinity].map((limit) => transcribe(rules, 'aaaa', { limit }).length)).toEqual([
    10, 0, 1, 3, 16,
  ]);
});

test('an empty name has one empty variant', () => {
  expect(transcribe(rulesOf(), '')).toEqual(['']);
});

test('a name with a choice at each of 200 letters is answered', () => {
  const found = transcribe(rulesOf('a -> 0, 1'), 'a'.repeat(200), { limit: 2 });
  expect(found).toEqual(['0'.repeat(200), `${'0'.repeat(199)}1`]);
});

test('so is one whose countless paths spell only a few texts', () => {
  const found = transcribe(rulesOf('a -> x, nothing'), 'a'.repeat(200));
  expect(found.map((text) => text.length)).toEqual([200, 199, 198, 197, 196, 195, 194, 193, 192, 191]);
  expect(transcribe(rulesOf('a -> x', 'a -> x / _ Vowel'), 'a'.repeat(200))).toHaveLength(1);
});

test('a whole text pasted as one name does not exhaust the stack', () => {
  expect(trace(rulesOf('a -> 0, 1'), 'a'.repeat(30_000), { limit: 2 }).variants[1]!.steps).toHaveLength(
    30_000,
  );
});

test('a trace gives each step its place, its output and its rule', () => {
  const rules = rulesOf('ch -> ш  # hushing', 'é -> е', 'exception Bo -> Бо');
  expect(trace(rules, 'Che\u0301x, Bo')).toEqual({
    name: 'Chéx, Bo',
    words: [{ syllables: [] }, { syllables: [] }],
    variants: [
      {
        text: 'Ше#, Бо',
        steps: [
          { start: 0, end: 2, kind: 'rule', output: 'Ш', line: 5, rule: 'ch -> ш' },
          { start: 2, end: 3, kind: 'rule', output: 'е', line: 6, rule: 'é -> е' },
          { start: 3, end: 4, kind: 'empty', output: '#' },
          { start: 4, end: 6, kind: 'passed', output: ', ' },
          { start: 6, end: 8, kind: 'exception', output: 'Бо', line: 7, rule: 'exception Bo -> Бо' },
        ],
      },
    ],
  });
});

interface ToyRule {
  left: string;
  target: string;
  right: string;
  outputs: string[];
}

const letters = (minLength: number, maxLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom('a', 'b'), minLength, maxLength });

const toyRule: fc.Arbitrary<ToyRule> = fc.record({
  left: fc.tuple(fc.constantFrom('', '', '<'), letters(0, 1)).map((parts) => parts.join('')),
  target: letters(1, 2),
  right: fc.tuple(letters(0, 1), fc.constantFrom('', '', '>')).map((parts) => parts.join('')),
  outputs: fc.uniqueArray(fc.constantFrom('x', 'y', 'xy', ''), { minLength: 1, maxLength: 2 }),
});

function written({ left, target, right, outputs }: ToyRule): string {
  const context = `${left.replace('<', 'BEGIN ')} _ ${right.replace('>', ' END')}`;
  return `${target} -> ${outputs.map((output) => `"${output}"`).join(', ')} / ${context}`;
}

/** The method read literally: every path, in the order of its choices. The word is wrapped in < and >. */
function everyPath(rules: ToyRule[], word: string, at: number): { text: string; cost: number }[] {
  if (word[at] === '>') return [{ text: '', cost: 0 }];
  const length = ({ left, target, right }: ToyRule): number => (left + target + right).length;
  const matching = rules.filter(
    (rule) => word.endsWith(rule.left, at) && word.startsWith(rule.target + rule.right, at),
  );
  const kept = matching.filter((rule) => length(rule) === Math.max(...matching.map(length)));
  const branches = kept.flatMap(({ target, outputs }) =>
    outputs.map((output) => ({ output, step: target.length })),
  );
  return (branches.length > 0 ? branches : [{ output: '#', step: 1 }]).flatMap(({ output, step }, rank) =>
    everyPath(rules, word, at + step).map(({ text, cost }) => ({ text: output + text, cost: cost + rank })),
  );
}

test('the lazy search agrees with listing and sorting every path', async () => {
  await fc.assert(
    fc.property(
      fc.uniqueArray(toyRule, { selector: written, maxLength: 10 }),
      letters(0, 6),
      (toys, name) => {
        const paths = everyPath(toys, `<${name}>`, 1).sort((a, b) => a.cost - b.cost);
        const expected = [...new Set(paths.map(({ text }) => text))];
        const rules = rulesOf(...toys.map(written));
        expect(transcribe(rules, name, { limit: Infinity })).toEqual(expected);
        expect(transcribe(rules, name, { limit: 1 })).toEqual(expected.slice(0, 1));
      },
    ),
    { numRuns: 500 },
  );
});
