import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileRules, forKind, transcribe } from '../../../../src-main/engines/transcription/index.ts';
import {
  proposeRules,
  tryProposals,
  type Proposal,
} from '../../../../src-main/engines/transcription/learning/index.ts';
import { loadRules } from '../../../../src-main/resources/rules.ts';
import { compileSound, readProjectFile } from '../support.ts';
import { inventedPairs, isRight, LANGUAGE, pairsOf } from './fixtures.ts';

const PAIRS = inventedPairs(300);

function without(...rules: string[]): string {
  return LANGUAGE.split('\n')
    .filter((line) => !rules.includes(line))
    .join('\n');
}

function insert(source: string, { rule, beforeLine }: Proposal): string {
  return source
    .split('\n')
    .toSpliced(beforeLine - 1, 0, rule)
    .join('\n');
}

test.each(['c -> only ч / _ Front', 's -> only з / Vowel _ Vowel', 'l -> ль / _ END', 'sh -> ш', 'm -> м'])(
  'the missing rule %s is proposed, and nothing like it',
  (rule) => {
    const proposals = proposeRules(without(rule), PAIRS);
    expect(proposals.map((proposal) => proposal.rule)).toEqual([rule]);
    expect(proposals[0]!.broken).toBe(0);
  },
);

test('a rule goes after the one that it corrects, and shows names that it fixes', () => {
  const source = without('l -> ль / _ END');
  const [proposal] = proposeRules(source, pairsOf('Karl=Карль Emil=Эмиль Lara=Лара'));
  expect(insert(source, proposal!)).toBe(LANGUAGE);
  expect(proposal!.examples).toContainEqual({ name: 'Karl', before: 'Карл', after: 'Карль' });
});

test('a rule goes before an `only` rule that it could not beat otherwise', () => {
  const source = LANGUAGE.replace('only ч / _ Front', 'only ц / _ Front');
  const mended = compileSound(insert(source, proposeRules(source, PAIRS)[0]!));
  expect(PAIRS.filter((pair) => !isRight(mended, pair))).toEqual([]);
});

test('the form that a rule displaces in some names stays as a variant', () => {
  const pairs = pairsOf('Hana=Гана Hana=Гана Hana=Гана Hana=Хана');
  expect(proposeRules(LANGUAGE, pairs)).toMatchObject([{ rule: 'h -> only г, х', fixed: 3, broken: 1 }]);
});

test('any accepted form counts as right, and a name with no form is left out', () => {
  expect(proposeRules(LANGUAGE, pairsOf('Hana=Гана|Хана Hilma=Гилма|ХИЛМА Hans='))).toEqual([]);
});

test('there is nothing to propose for an empty file or an empty list', () => {
  expect(proposeRules('', PAIRS)).toEqual([]);
  expect(proposeRules(LANGUAGE, [])).toEqual([]);
});

test('a pack that asks a dictionary is compiled as the caller says', () => {
  const source = readProjectFile('resources/packs/en.rules');
  const pairs = pairsOf('Smith=Смиф Booth=Буф Ruth=Руф');
  const [proposal] = proposeRules(source, pairs, { compile: loadRules });
  const mended = compileSound(insert(source, proposal!));
  expect(proposal!.fixed).toBe(3);
  expect(pairs.filter((pair) => isRight(mended, pair))).toHaveLength(3);
});

test('a general rule comes before one that mends a single word, however often the list has that', () => {
  const pairs = pairsOf(
    'Hans_Rot=Ганс_Рот Hans_Mann=Ганс_Манн Otto_Hans=Отто_Ганс Karl=Карль Emil=Эмиль Lara=Лара',
  );
  const source = without('l -> ль / _ END');
  expect(proposeRules(source, pairs)).toMatchObject([
    { rule: 'l -> ль / _ END', fixed: 2, general: true },
    { fixed: 3, general: false },
  ]);
  expect(proposeRules(source, pairs, { limit: 1 })).toMatchObject([{ general: true }]);
});

test('held-out names gain from a real rule, and nothing from rules for single names', () => {
  const source = without('l -> ль / _ END');
  const wrong = PAIRS.filter((pair) => !isRight(compileSound(source), pair)).length;
  expect(tryProposals(source, PAIRS)).toEqual({ names: 300, right: 300 - wrong, fixed: wrong, broken: 0 });
  const odd = [...PAIRS.slice(0, 20), ...pairsOf('Hemlut=Хемлуд Mirko=Мирго')];
  expect(proposeRules(LANGUAGE, odd)).toHaveLength(2);
  expect(tryProposals(LANGUAGE, odd)).toMatchObject({ names: 22, right: 20, fixed: 0 });
});

test.each([
  ['an included `only` rule', ['include base', '']],
  ['a rule for places', ['include base', 'places: c -> only ж / _ Front']],
])('a proposal for places overrides %s, by a class of the included file', (_, lines) => {
  const library = { names: () => ['base'], find: () => ({ id: 'base', text: LANGUAGE }) };
  const compile = (text) => forKind(compileRules(text, undefined, library), 'places');
  const source = lines.join('\n');
  const pairs = pairsOf('Cena_Mar=Цена-Мар Lucia=Луциа Cima=Цима Mace=Маце Cora=Кора Luca=Лука Cuma=Кума');
  const [proposal] = proposeRules(source, pairs, { compile });
  expect(proposal).toMatchObject({
    rule: expect.stringContaining('c -> only ц / _ Front'),
    beforeLine: 2,
    fixed: 4,
  });
  expect(pairs.filter((pair) => !isRight(compile(insert(source, proposal)), pair))).toEqual([]);
});

test('the counts are what inserting the rule really does, and the best comes first', async () => {
  const rules = LANGUAGE.split('\n').filter((line) => line.includes('->'));
  await fc.assert(
    fc.property(fc.subarray(rules, { minLength: 1, maxLength: 5 }), fc.nat(4), (dropped, limit) => {
      const source = without(...dropped);
      // Every seventh form is the damaged file's own, so that mending it breaks some names.
      const before = compileRules(source);
      const pairs = PAIRS.map((pair, index) =>
        index % 7 === 0 ? { ...pair, expected: transcribe(before, pair.name)[0]! } : pair,
      );
      const proposals = proposeRules(source, pairs, { limit });
      const gains = proposals.map(
        ({ fixed, broken, general }) => fixed - broken + (general ? PAIRS.length : 0),
      );
      expect(proposals.length).toBeLessThanOrEqual(limit);
      expect(gains).toEqual(gains.toSorted((a, b) => b - a));
      for (const proposal of proposals) {
        const after = compileSound(insert(source, proposal));
        expect(proposal).toMatchObject({
          fixed: pairs.filter((pair) => !isRight(before, pair) && isRight(after, pair)).length,
          broken: pairs.filter((pair) => isRight(before, pair) && !isRight(after, pair)).length,
        });
      }
    }),
    { seed: 4, numRuns: 25 },
  );
});
