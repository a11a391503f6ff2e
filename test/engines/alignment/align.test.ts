import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { align, ALIGNMENT_METHODS, type Link, type Text } from '../../../src-main/engines/alignment/index.ts';
import {
  anyText,
  ENGLISH,
  invent,
  link,
  recall,
  RUSSIAN,
  shapesOf,
  STORY_SHAPES,
  textOf,
} from './fixtures.ts';

describe('a short story', () => {
  test.each(['combined', 'length', 'anchors', 'lexical'] as const)(
    'is aligned by the %s method, joined sentences included',
    (method) => {
      expect(shapesOf(align(ENGLISH, RUSSIAN, { method }))).toBe(STORY_SHAPES);
    },
  );

  test('is aligned the same way from the other side', () => {
    expect(shapesOf(align(RUSSIAN, ENGLISH))).toBe('1:1 1:1 2:1 1:1 1:1 1:2 1:1');
  });

  test('against an empty text leaves each sentence in a link of its own', () => {
    expect(shapesOf(align(textOf('en', ['One.', 'Two.']), textOf('ru', [])))).toBe('1:0 1:0');
    expect(align(textOf('en', []), textOf('ru', []))).toEqual([]);
  });
});

describe('evidence', () => {
  test('numbers show which of several like sentences was left out', () => {
    const years = [1812, 1848, 1861, 1905, 1917, 1945];
    const source = textOf(
      'en',
      years.map((year) => `It happened again in the spring of ${year}.`),
    );
    const target = textOf(
      'ru',
      years.toSpliced(2, 1).map((year) => `Это случилось снова весной ${year} года.`),
    );
    expect(shapesOf(align(source, target, { method: 'anchors' }))).toBe('1:1 1:1 1:0 1:1 1:1 1:1');
  });

  test('names are matched across scripts', () => {
    const source = textOf(
      'en',
      ['Chekhov', 'Tolstoy', 'Pushkin', 'Bulgakov', 'Nabokov'].map((name) => `${name} is read to this day.`),
    );
    const target = textOf(
      'ru',
      ['Чехова', 'Толстого', 'Пушкина', 'Набокова'].map((name) => `${name} читают до сих пор.`),
    );
    expect(shapesOf(align(source, target))).toBe('1:1 1:1 1:1 1:0 1:1');
  });

  test('a dictionary decides where nothing else can, whatever the forms of its words', () => {
    const source = textOf('en', ['We saw the horses.', 'We saw the rivers.', 'We saw the towers.']);
    const dictionary = [
      { source: 'horse', target: 'лошадь' },
      { source: 'river', target: 'река' },
      { source: 'tower', target: 'башня' },
    ];
    const aligned = (...objects: string[]): Link[] =>
      align(
        source,
        textOf(
          'ru',
          objects.map((object) => `Мы видели ${object}.`),
        ),
        { dictionary },
      );
    expect(aligned('реки', 'башни').at(-1)).toMatchObject(link(2, 3, 1, 2));
    expect(aligned('лошадей', 'реки').at(0)).toMatchObject(link(0, 1, 0, 1));
  });

  test('a paragraph break decides which way a sentence joins', () => {
    const target = textOf('qab', ['x'.repeat(60), `¶${'y'.repeat(60)}`]);
    const [first, middle, last] = ['a'.repeat(50), 'b'.repeat(20), 'c'.repeat(50)] as const;
    expect(shapesOf(align(textOf('qaa', [first, middle, `¶${last}`]), target))).toBe('2:1 1:1');
    expect(shapesOf(align(textOf('qaa', [first, `¶${middle}`, last]), target))).toBe('1:1 2:1');
  });

  test('word pairs learned from the texts find omissions that lengths cannot', () => {
    const omit = (pair: number) => (pair === 200 ? 'source' : pair === 260 ? 'target' : undefined);
    const { source, target, gold } = invent({ pairs: 300, evenLengths: true, omit });
    expect(recall(align(source, target, { method: 'length' }), gold)).toBeLessThan(0.85);
    expect(recall(align(source, target, { method: 'lexical' }), gold)).toBe(1);
  });

  test('one sentence may answer five', () => {
    const clauses = [
      'Anna had 12 hens',
      'Boris had 34 geese',
      'Vera had 56 ducks',
      'Gleb had 78 goats',
      'Dina had 90 cows',
    ];
    const source = textOf('en', ['Who had what?', `${clauses.join(', ')}.`, 'That is all!']);
    const target = textOf('en', ['Who had what?', ...clauses.map((clause) => `${clause}.`), 'That is all!']);
    expect(shapesOf(align(source, target))).toBe('1:1 1:5 1:1');
  });
});

describe('missing passages', () => {
  const omit = (pair: number) => (pair < 300 ? 'target' : pair >= 900 && pair < 1150 ? 'source' : undefined);

  test.each([true, false])(
    'hundreds of sentences may be missing on each side (shared words: %s)',
    (sharedWords) => {
      const { source, target, gold } = invent({ pairs: 1600, sharedWords, omit });
      const links = align(source, target);
      expect(recall(links, gold)).toBeGreaterThan(0.99);
      expect(links.slice(0, 290).every((found) => found.target.end === 0 && found.confidence > 0.9)).toBe(
        true,
      );
    },
  );
});

describe('confidence', () => {
  test('is high where the evidence is plain, and low where any sentence could be the missing one', () => {
    const plain = invent({ pairs: 100 });
    expect(Math.min(...align(plain.source, plain.target).map((found) => found.confidence))).toBeGreaterThan(
      0.9,
    );
    const same = (count: number): Text => textOf('en', Array<string>(count).fill('The same again.'));
    const odd = align(same(9), same(8)).filter((found) => shapesOf([found]) !== '1:1');
    expect(odd).toHaveLength(1);
    expect(odd[0]!.confidence).toBeLessThan(0.3);
  });
});

describe('fixed links', () => {
  test('stay even when wrong, and the rest is aligned around them', () => {
    const links = align(ENGLISH, RUSSIAN, { fixed: [link(0, 2, 0, 1), link(2, 2, 1, 2)] });
    expect(shapesOf(links)).toBe('2:1 0:1 1:2 1:1 1:1 2:1 1:1');
  });

  test('teach the word pairs that align the rest', () => {
    const omit = (pair: number) => (pair === 290 ? 'source' : pair === 296 ? 'target' : undefined);
    const { source, target, gold } = invent({ pairs: 300, evenLengths: true, omit });
    expect(recall(align(source, target, { fixed: gold.slice(0, 288) }), gold)).toBe(1);
  });

  test('out of order or outside the texts are refused', () => {
    expect(() => align(ENGLISH, RUSSIAN, { fixed: [link(3, 4, 3, 4), link(1, 2, 1, 2)] })).toThrow(
      RangeError,
    );
    expect(() => align(ENGLISH, RUSSIAN, { fixed: [link(7, 9, 7, 8)] })).toThrow(RangeError);
  });
});

test('progress rises from 0 to 1', () => {
  const { source, target } = invent({ pairs: 1100, sharedWords: true });
  const reports: number[] = [];
  align(source, target, { onProgress: (done) => reports.push(done) });
  expect(reports).toEqual(reports.toSorted((one, other) => one - other));
  expect([reports[0], reports.at(-1)]).toEqual([0, 1]);
  expect(new Set(reports).size).toBeGreaterThan(4);
});

describe('for any texts and any method', () => {
  const anyMethod = fc.constantFrom(...ALIGNMENT_METHODS);
  const dictionary = [
    { source: 'library', target: 'библиотека' },
    { source: 'in the end', target: 'в конце концов' },
    { source: '', target: '' },
  ];

  function expectTiling(links: readonly Link[], source: Text, target: Text): void {
    for (const [side, text] of [
      ['source', source],
      ['target', target],
    ] as const) {
      const ends = links.map((found) => found[side].end);
      expect([...links.map((found) => found[side].start), text.sentences.length]).toEqual([0, ...ends]);
      expect(ends).toEqual(ends.toSorted((one, other) => one - other));
    }
  }

  test('each sentence is in exactly one link, links are in order, and a second run gives the same', async () => {
    await fc.assert(
      fc.property(anyText, anyText, anyMethod, (source, target, method) => {
        const links = align(source, target, { method, dictionary });
        expectTiling(links, source, target);
        expect(shapesOf(links)).not.toMatch(/\b(0:0|0:[2-9]|[2-9]:0)/);
        expect(links.every(({ confidence }) => confidence >= 0 && confidence <= 1)).toBe(true);
        expect(align(source, target, { method, dictionary })).toEqual(links);
      }),
    );
  });

  test('fixed links never move', async () => {
    const anySteps = fc.array(fc.tuple(fc.nat(5), fc.nat(5), fc.nat(8), fc.nat(3)), { maxLength: 5 });
    await fc.assert(
      fc.property(anyText, anyText, anyMethod, anySteps, (source, target, method, steps) => {
        const fixed: Link[] = [];
        for (const [down, across, height, width] of steps) {
          const row = (fixed.at(-1)?.source.end ?? 0) + down;
          const column = (fixed.at(-1)?.target.end ?? 0) + across;
          const fits = row + height <= source.sentences.length && column + width <= target.sentences.length;
          if (fits && height + width > 0) fixed.push(link(row, row + height, column, column + width));
        }
        const links = align(source, target, { method, fixed });
        expectTiling(links, source, target);
        expect(links).toEqual(expect.arrayContaining(fixed.map((kept) => ({ ...kept, confidence: 1 }))));
      }),
    );
  });

  test.each(ALIGNMENT_METHODS)('the %s method tiles texts of very different sizes', (method) => {
    const { source, target } = invent({
      pairs: 2600,
      sharedWords: true,
      omit: (pair) => (pair >= 100 ? 'target' : undefined),
    });
    const links = align(source, target, { method });
    expectTiling(links, source, target);
    expectTiling(align(target, source, { method }), target, source);
    expect(links.length).toBeGreaterThan(2000);
  });
});
