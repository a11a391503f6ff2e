import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { SlipOptions } from '../../../src-main/engines/spelling/index.ts';
import { readHunspell } from '../../../src-main/formats/hunspell/read.ts';
import { loadSpeller } from '../../../src-main/resources/speller.ts';
import { corrections, dictionaryFiles, spellerOf } from './spellers.ts';

const SEARCHES: SlipOptions[] = ([1, 2, 3] as const).flatMap((order) =>
  [true, false].map((trigrams) => ({ order, trigrams })),
);

function everySlip(word: string, alphabet: string): string[] {
  const tried = new Set<string>();
  for (let at = 0; at <= word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    tried.add(head + tail.slice(1));
    tried.add(head + tail.replace(/^(.)(.)/, '$2$1'));
    tried.add(head + tail.replace(/^(.)(.)(.)/, '$3$2$1'));
    for (const letter of alphabet) tried.add(head + letter + tail).add(head + letter + tail.slice(1));
  }
  return [...tried].filter((text) => text !== word && text !== '').sort();
}

describe('the search finds exactly the words that trying every single slip finds', () => {
  const letters = (minLength: number, maxLength: number) =>
    fc.string({ unit: fc.constantFrom('a', 'b', 'é'), minLength, maxLength });
  const flags = fc.subarray([...'PQABCNF']).map((chosen) => chosen.join(''));
  const rule = fc.record({
    strip: letters(0, 2),
    append: letters(0, 2),
    next: fc.subarray([...'PQABCN']).map((chosen) => chosen.join('')),
    condition: fc.constantFrom('.', '.', 'a', '[^a]', '[ab].', 'b[^é]'),
  });
  const group = fc.tuple(fc.constantFrom('Y', 'Y', 'N'), fc.array(rule, { minLength: 1, maxLength: 3 }));
  const dictionaries = fc
    .tuple(
      fc.array(group, { minLength: 5, maxLength: 5 }),
      fc.array(fc.tuple(letters(1, 4), flags), { minLength: 3, maxLength: 12 }),
      fc.constantFrom('FULLSTRIP', 'TRY a'),
    )
    .map(([groups, stems, option]) => {
      const lines = groups.flatMap(([crosses, rules], at) => {
        const head = `${at < 2 ? 'PFX' : 'SFX'} ${'PQABC'[at]}`;
        const line = ({ strip, append, next, condition }) =>
          `${head} ${strip || 0} ${append || 0}/${next} ${condition}`;
        return [`${head} ${crosses} ${rules.length}`, ...rules.map(line)];
      });
      return [
        [option, 'NEEDAFFIX N', ...lines].join('; '),
        stems.map((stem) => stem.join('/')).join(' '),
      ] as const;
    });

  test('in any dictionary, in every order, with and without the trigram table', async () => {
    let found = 0;
    await fc.assert(
      fc.property(
        dictionaries,
        fc.array(letters(1, 6), { minLength: 4, maxLength: 4 }),
        ([aff, stems], typos) => {
          const { dictionary } = readHunspell(dictionaryFiles(aff, stems));
          const speller = spellerOf(aff, stems);
          for (const typo of typos) {
            const expected = everySlip(typo, 'abé').filter((word) => dictionary.accepts(word));
            found += expected.length;
            for (const options of SEARCHES)
              expect([...speller.slips(typo, options)].sort()).toEqual(expected);
            const ranked = speller.accepts(typo) ? expected : corrections(speller, typo, Infinity);
            expect(ranked).toEqual(expect.arrayContaining(expected));
          }
        },
      ),
      { numRuns: 100 },
    );
    // The dictionaries are dense enough for the comparison to mean something.
    expect(found).toBeGreaterThan(200);
  });

  test('in Russian', async () => {
    const speller = loadSpeller('ru')!;
    const alphabet = 'абвгдеёжзийклмнопрстуфхцчшщъыьэюя';
    const words = fc.constantFrom(
      ...'кот шёл людьми стригущихся москве берегла ёж переписывавшие'.split(' '),
    );
    await fc.assert(
      fc.property(words, fc.nat(), fc.constantFrom(...SEARCHES), (word, choice, options) => {
        const slips = everySlip(word, alphabet);
        const typo = slips[choice % slips.length];
        // In capitals, names are accepted too.
        const expected = everySlip(typo, alphabet).filter((text) => speller.accepts(text.toUpperCase()));
        const found = new Set(speller.slips(typo, options).map((text) => text.toLowerCase()));
        expect([...found].sort()).toEqual(expected);
      }),
      { numRuns: 40 },
    );
  });
});

test('it needs no alphabet: entries may hold spaces and digits', () => {
  const speller = spellerOf('', 'ad_hoc mp3');
  expect([...speller.slips('adhoc'), ...speller.slips('mp4')]).toEqual(['ad hoc', 'mp3']);
});

test('order 1 is alphabetical, and orders 2 and 3 work back from the mismatch', () => {
  const speller = spellerOf('', 'bart cant cars carst dart');
  const found = (order) => [...speller.slips('cart', { order })].join(' ');
  expect(found(1)).toBe('bart cant cars carst dart');
  expect([found(2), found(3)]).toEqual(['cars carst cant bart dart', 'cars carst cant bart dart']);
});

describe('counters', () => {
  const spent = (options: SlipOptions, words = Infinity) => {
    const counters = { hypotheses: 0, blocks: 0 };
    loadSpeller('ru')!
      .slips('прогрнамма', { ...options, counters })
      .take(words)
      .toArray();
    return counters;
  };

  test('a caller that stops at the first word spares most of the search', () => {
    expect(spent({ order: 3 }, 1).hypotheses * 3).toBeLessThan(spent({ order: 3 }).hypotheses);
  });

  test('the trigram table spares hypotheses', () => {
    expect(spent({ trigrams: true }).hypotheses).toBeLessThan(spent({ trigrams: false }).hypotheses);
  });

  test('order 1 reads the fewest blocks, and order 2 the most', () => {
    const [first, second, third] = ([1, 2, 3] as const).map((order) => spent({ order }).blocks);
    expect(first).toBeLessThan(third);
    expect(third).toBeLessThan(second);
  });
});
