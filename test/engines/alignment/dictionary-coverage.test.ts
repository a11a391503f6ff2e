import { expect, test } from 'vitest';
import { align, type AlignOptions, type Text } from '../../../src-main/engines/alignment/index.ts';
import { invent, recall, shapesOf, textOf } from './fixtures.ts';

const dictionary = Object.entries({
  cat: 'кошка',
  sleep: 'спит',
  dog: 'собака',
  bark: 'лает',
  bird: 'птица',
  sing: 'поёт',
  fish: 'рыба',
  swim: 'плывёт',
}).map(([source, target]) => ({ source, target }));

function byCoverage(source: string[], target: string[], options?: AlignOptions): string {
  return shapesOf(
    align(textOf('en', source), textOf('ru', target), { method: 'dictionary', dictionary, ...options }),
  );
}

test('the chain takes cells for single sentences and for two together', () => {
  const source = ['A cat sleeps.', 'A dog barks, a bird sings.', 'A fish swims.'];
  expect(byCoverage(source, ['Кошка спит.', 'Собака лает.', 'Птица поёт.', 'Рыба плывёт.'])).toBe(
    '1:1 1:2 1:1',
  );
});

test('a cell must pass the threshold', () => {
  expect(byCoverage(['A cat barks.'], ['Кошка спит.'], { threshold: 0.4 })).toBe('1:1');
  expect(byCoverage(['A cat barks.'], ['Кошка спит.'], { threshold: 0.6 })).not.toContain('1:1');
});

test('a cell must lie within the length ratio', () => {
  const source = ['A cat sleeps.', 'A dog barks.', 'A bird sings.', 'A fish swims.'];
  const target = ['Кошка спит.', 'Собака лает на всех, кто идёт мимо.', 'Птица поёт.', 'Рыба плывёт.'];
  expect(byCoverage(source, target, { lengthRatio: 4 })).toBe('1:1 1:1 1:1 1:1');
  expect(byCoverage(source, target, { lengthRatio: 1.6 })).not.toBe('1:1 1:1 1:1 1:1');
});

test('with no dictionary it works on numbers and names', () => {
  const source = ['Boris came in 1990.', 'Marina left in 2004.'];
  expect(byCoverage(source, ['Борис приехал в 1990.', 'Марина уехала в 2004.'], { dictionary: [] })).toBe(
    '1:1 1:1',
  );
});

test('aligning paragraphs first keeps the chain on course past a missing passage', () => {
  const omit = (pair: number) => (pair >= 400 && pair < 500 ? 'target' : undefined);
  const { source, target, gold } = invent({ pairs: 1000, sharedWords: true, omit });
  const inParagraphs = (text: Text): Text => ({
    ...text,
    sentences: text.sentences.map((sentence, k) => ({ ...sentence, startsParagraph: k % 5 === 0 })),
  });
  expect(
    recall(align(inParagraphs(source), inParagraphs(target), { method: 'dictionary' }), gold),
  ).toBeGreaterThan(0.8);
});
