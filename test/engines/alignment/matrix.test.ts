import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { align, createMatrix } from '../../../src-main/engines/alignment/index.ts';
import { anyText, ENGLISH, invent, link, RUSSIAN, textOf } from './fixtures.ts';

describe('an explanation', () => {
  const story = createMatrix(ENGLISH, RUSSIAN, { links: align(ENGLISH, RUSSIAN) });
  const matched = (matrix: typeof story, cell: ReturnType<typeof link>): string[] =>
    matrix
      .explain(cell)
      .matches.map(({ kind, source, target }) => `${kind}: ${source.text} = ${target.text}`);

  test('names the anchors that matched, with no dictionary', () => {
    expect(matched(story, link(0, 1, 0, 1))).toEqual([
      'name: Marina = Марина',
      'name: Orlova = Орлова',
      'name: Lisbon = Лиссабон',
      'number: 1998 = 1998',
    ]);
    expect(matched(story, link(3, 4, 4, 5))).toEqual(['punctuation: ? = ?']);
    expect(matched(story, link(7, 8, 7, 8))).toContain('cognate: catalogue = каталог');
  });

  test('counts entries by covering a sentence with the longest phrase first', () => {
    const dictionary = [
      { source: 'railway', target: 'железная дорога' },
      { source: 'station', target: 'пост' },
      { source: 'railway station', target: 'вокзал' },
      { source: 'old', target: 'старый' },
      { source: 'work', target: 'работать' },
    ];
    const source = textOf('en', ['The old railway station worked.']);
    const target = textOf('ru', ['Вокзал работал.', 'Старый пост у железной дороги.']);
    const matrix = createMatrix(source, target, { links: [], dictionary });
    expect(matrix.explain(link(0, 1, 0, 1))).toMatchObject({
      sourceEntries: 3,
      sourceMatched: 2,
      targetEntries: 2,
      targetMatched: 2,
      coefficient: 4 / 5,
      sourceLength: 31,
      targetLength: 15,
    });
    expect(matched(matrix, link(0, 1, 0, 1))).toEqual([
      'dictionary: railway station = Вокзал',
      'dictionary: worked = работал',
    ]);
  });

  test('expects a length by the ratio of the linked sentences only', () => {
    const source = textOf('qaa', ['a'.repeat(10), 'b'.repeat(40)]);
    const matrix = createMatrix(source, textOf('qab', ['x'.repeat(15)]), {
      links: [link(0, 1, 0, 1), link(1, 2, 1, 1)],
    });
    expect(matrix.explain(link(1, 2, 1, 1))).toMatchObject({
      expectedTargetLength: 60,
      targetLength: 0,
      matches: [],
    });
  });
});

describe('the matrix of a long text with no shared words', () => {
  const { source, target, gold } = invent({ pairs: 2048 });
  const matrix = createMatrix(source, target, { links: gold });

  test('is built on words learned from the links', () => {
    expect(new Set(matrix.explain(gold[7]!).matches.map((match) => match.kind))).toEqual(
      new Set(['learned']),
    );
  });

  test.each([
    ['sentences', 1],
    ['sentences', 2],
    ['sentences', 16],
    ['sentences', 128],
    ['published', 8],
    ['published', 256],
  ] as const)('in the %s form at step %i has its greatest values on the path', (form, step) => {
    const cells = matrix.tile({ form, row: 0, column: 0, step, size: 16 });
    for (let row = 0; row < 16; row++) {
      const values = cells.subarray(row * 16, row * 16 + 16);
      expect(values[row]).toBe(Math.max(...values));
      expect(values[row]).toBeGreaterThan(values.reduce((sum, value) => sum + value) / 16 + 0.3);
    }
  });

  test('gives a block the same value in any tile', () => {
    const whole = matrix.tile({ form: 'sentences', row: 5, column: 5, step: 64, size: 4 });
    const corner = matrix.tile({ form: 'sentences', row: 5 + 128, column: 5 + 128, step: 64, size: 1 });
    expect(corner[0]).toBe(whole[2 * 4 + 2]);
  });
});

describe('for any texts', () => {
  const anyForm = fc.constantFrom('sentences' as const, 'published' as const);

  test('a tile holds values from 0 to 1, and 0 outside the texts', async () => {
    await fc.assert(
      fc.property(
        anyText,
        anyText,
        anyForm,
        fc.integer({ min: -4, max: 30 }),
        fc.nat(4),
        (source, target, form, row, zoom) => {
          const step = 2 ** zoom;
          const cells = createMatrix(source, target, { links: [] }).tile({
            form,
            row,
            column: 0,
            step,
            size: 8,
          });
          const lines = (count: number): number => (form === 'published' ? 2 * count - 1 : count);
          const wrong = [...cells].filter((value, k) => {
            const top = row + (k >> 3) * step;
            const isOutside =
              top + step <= 0 ||
              top >= lines(source.sentences.length) ||
              (k % 8) * step >= lines(target.sentences.length);
            return !(value >= 0 && value <= (isOutside ? 0 : 1));
          });
          expect(wrong).toEqual([]);
        },
      ),
    );
  });

  test('a cell explains the value that its tile shows, and its matches point into the sentences', async () => {
    const longText = anyText.filter((text) => text.sentences.length >= 4);
    await fc.assert(
      fc.property(longText, longText, fc.nat(6), fc.nat(6), (source, target, row, column) => {
        const matrix = createMatrix(source, target, { links: align(source, target) });
        const cell = link(
          row >> 1,
          (row >> 1) + 1 + (row % 2),
          column >> 1,
          (column >> 1) + 1 + (column % 2),
        );
        const { coefficient, matches } = matrix.explain(cell);
        expect(
          matrix.tile({ form: 'published', row: 0, column: 0, step: 1, size: 7 })[row * 7 + column],
        ).toBeCloseTo(coefficient);
        for (const match of matches) {
          for (const [place, text] of [
            [match.source, source],
            [match.target, target],
          ] as const) {
            expect(text.sentences[place.sentence]!.text.slice(place.start, place.end)).toBe(place.text);
          }
        }
      }),
    );
  });
});
