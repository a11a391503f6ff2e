import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { findChapters } from '../../../src-main/engines/alignment/chapters.ts';
import { alignInAnyOrder } from '../../../src-main/engines/alignment/collections/any-order.ts';
import { alignTogether, learnDictionary } from '../../../src-main/engines/alignment/collections/corpus.ts';
import { pairByContent } from '../../../src-main/engines/alignment/collections/pairing.ts';
import { findParts } from '../../../src-main/engines/alignment/collections/parts.ts';
import { align } from '../../../src-main/engines/alignment/index.ts';
import { relationOf, sketchOf } from '../../../src-main/engines/alignment/relatedness.ts';
import { countUnrelated } from '../../../src-main/engines/alignment/unrelated.ts';
import { asFile, asText, inventStories } from '../../support/collections.ts';
import { covered, parseLinks } from '../../support/link-edits.ts';
import { anyText, link, recall } from './fixtures.ts';

const STORIES = inventStories(8);
const sources = (...numbers) =>
  asText(
    'qaa',
    numbers.flatMap((k) => STORIES[k].source),
  );
const targets = (...numbers) =>
  asText(
    'qab',
    numbers.flatMap((k) => STORIES[k].target),
  );

test('parts are found wherever they stand, and a stray on each side is in none', () => {
  const [source, target] = [sources(0, 1, 6, 2), targets(2, 7, 1, 0)];
  expect(findParts(source, target)).toEqual([
    link(0, 41, 123, 164),
    link(41, 82, 82, 123),
    link(123, 164, 0, 41),
  ]);

  const links = alignInAnyOrder(source, target);
  const gold = [
    [0, 123],
    [41, 82],
    [123, 0],
  ].flatMap(([row, column]) =>
    Array.from({ length: 41 }, (_, k) => link(row + k, row + k + 1, column + k, column + k + 1)),
  );
  expect(recall(links, gold)).toBeGreaterThan(0.95);
  expect(covered(links.slice(-41), 'source')).toEqual([]);
});

test('in any order, each sentence is in one link, and the source is in order', async () => {
  await fc.assert(
    fc.property(anyText, anyText, (source, target) => {
      const links = alignInAnyOrder(source, target);
      expect(covered(links, 'source')).toEqual([...source.sentences.keys()]);
      expect(covered(links, 'target').sort((a, b) => a - b)).toEqual([...target.sentences.keys()]);
    }),
    { numRuns: 25 },
  );
});

test('links between unrelated passages get low confidence, and the others keep theirs', () => {
  const links = align(sources(0, 1, 2), targets(0, 4, 5)).filter(
    ({ source, target }) => source.end > source.start && target.end > target.start,
  );
  expect(Math.min(...links.slice(1, 38).map(({ confidence }) => confidence))).toBeGreaterThan(0.9);
  expect(links.filter(({ source, confidence }) => source.start > 44 && confidence > 0.1)).toEqual([]);
  expect(countUnrelated(align(sources(0, 1), targets(0, 1)))).toBe(0);
});

test('documents are paired by content, against a wrong suggestion, and strays are left alone', () => {
  const pairs = pairByContent(
    [0, 1, 2, 3, 6].map((k) => sources(k)),
    [3, 7, 0, 2, 1].map((k) => targets(k)),
    [{ source: 0, target: 0 }],
  );
  expect(pairs.map(({ source, target }) => `${source}-${target}`)).toEqual(['0-2', '1-4', '2-3', '3-0']);
});

test('pairs aligned together keep their own sentence numbers, and give a dictionary', () => {
  const pairs = [0, 1, 2].map((k) => ({ source: sources(k), target: targets(k) }));
  const links = alignTogether([pairs[0], { source: sources(), target: targets(3) }, pairs[1]]);
  expect(links.map((own) => covered(own, 'source').length)).toEqual([41, 0, 41]);
  expect(links[2].at(-1)).toMatchObject(link(40, 41, 40, 41));
  expect(learnDictionary(pairs)).toContainEqual({ source: 'bbbf', target: 'אאאג' });
});

test('an abridged translation between long notes is related to its original, and the notes are not', () => {
  const long = inventStories(18);
  const side = (name, first, end) => long.slice(first, end).flatMap((story) => story[name]);
  const relation = (translation) =>
    relationOf({
      source: { sketch: sketchOf(asFile(side('source', 0, 4))), language: 'qaa' },
      target: { sketch: sketchOf(asFile(translation)), language: 'qab' },
    });
  const abridged = side('target', 0, 4).filter((_, k) => k % 80 < 40);
  expect(relation([...side('target', 4, 12), ...abridged, ...side('target', 12, 18)])).toBe('plausible');
  expect(relation(side('target', 4, 8))).toBe('unrelated');
});

test('headings that face each other are one chapter, linked or not', () => {
  const text = (...sentences) => ({
    sentences: sentences.map((own) => ({
      text: own.replace(/^[#+]/, ''),
      startsParagraph: own[0] !== '+',
      ...(/^[#+]/.test(own) && { heading: 1 }),
    })),
  });
  const texts = { source: text('#One.', '+Rain', 'A.', '#Two', 'B.'), target: text('#I', 'А.', '#II', 'Б.') };
  expect(findChapters(texts, parseLinks('2:1 1:1 1:0 0:1 1:1'))).toEqual([
    { link: 0, level: 1, titles: { source: 'One. Rain', target: 'I' } },
    { link: 2, level: 1, titles: { source: 'Two', target: 'II' } },
  ]);
});
