import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { editLinks, keepDecisions } from '../../../src-main/engines/alignment/edits.ts';
import { anyEdit, parseLinks, showLinks } from '../../support/link-edits.ts';

const pin = (row, column) => ({
  type: 'pin',
  link: { source: { start: row, end: row + 1 }, target: { start: column, end: column + 1 } },
});

test.each([
  ['1:1 1:1', { type: 'confirm', index: 1 }, '1:1 1:1!'],
  ['1:1 1:0* 1:1 1:1', { type: 'confirmAbove', index: 2 }, '1:1! 1:0! 1:1! 1:1'],
  ['1:1! 1:1*', { type: 'release', index: 0 }, '1:1 1:1*'],
  ['1:1 1:0 1:1!', { type: 'merge', index: 0 }, '2:1* 1:1!'],
  ['1:0 1:0 0:1', { type: 'merge', index: 0 }, '2:0* 0:1'],
  ['1:1 1:1', { type: 'merge', index: 1 }, '1:1 1:1'],
  ['2:2', { type: 'split', index: 0 }, '1:1* 1:1'],
  ['3:1', { type: 'split', index: 0 }, '1:1* 1:0 1:0'],
  ['1:1', { type: 'split', index: 0 }, '1:0* 0:1*'],
  ['2:1! 1:1', { type: 'unlink', index: 0 }, '1:0* 1:0* 0:1* 1:1'],
  ['1:1 2:1', { type: 'pull', index: 0, side: 'source' }, '2:1* 1:1'],
  ['1:1 1:1', { type: 'pull', index: 0, side: 'target' }, '1:2* 1:0'],
  ['1:1 0:1! 2:1', { type: 'pull', index: 0, side: 'source' }, '2:1* 0:1! 1:1'],
  ['1:1 0:1', { type: 'pull', index: 0, side: 'source' }, '1:1 0:1'],
  ['2:1 1:1', { type: 'push', index: 0, side: 'source' }, '1:1* 2:1'],
  ['1:2', { type: 'push', index: 0, side: 'target' }, '1:1* 0:1'],
  ['1:0 1:1', { type: 'push', index: 0, side: 'source' }, '2:1*'],
  ['1:0 1:1', { type: 'push', index: 0, side: 'target' }, '1:0 1:1'],
  ['1:1 1:1 1:1 1:1', pin(1, 2), '1:1 0:1 1:1* 1:0 1:1'],
  ['1:1! 2:2 1:1!', pin(2, 2), '1:1! 1:1 1:1* 1:1!'],
  ['1:1 1:1 1:1~ 1:1', { type: 'confirm', index: 1, last: 2 }, '1:1 1:1! 1:1~ 1:1'],
  ['1:1~', { type: 'confirm', index: 0 }, '1:1!'],
  ['1:1~ 1:1', { type: 'confirmAbove', index: 1 }, '1:1~ 1:1!'],
  ['1:1 1:0! 1:1~ 1:1', { type: 'unlink', index: 0, last: 2 }, '1:0* 0:1* 1:0! 1:0~ 0:1~ 1:1'],
  ['1:1! 0:1 1:1', { type: 'leaveOut', index: 0, last: 1 }, '1:1~ 0:1~ 1:1'],
  ['2:2~', { type: 'split', index: 0 }, '1:1~ 1:1~'],
  ['1:1~ 1:1~', { type: 'merge', index: 0 }, '2:2~'],
  ['1:1~ 1:1', { type: 'merge', index: 0 }, '2:2*'],
  ['1:1~ 2:1', { type: 'pull', index: 0, side: 'source' }, '2:1~ 1:1'],
  ['2:1~ 1:1', { type: 'push', index: 0, side: 'source' }, '1:1~ 2:1'],
  ['2:1 1:1~', { type: 'push', index: 0, side: 'source' }, '1:1* 2:1~'],
  ['1:0 1:1~', { type: 'push', index: 0, side: 'source' }, '2:1~'],
  ['1:1 0:1 1:1~ 1:1*', { type: 'confirmSure', index: 0, confidence: 0.9 }, '1:1! 0:1 1:1~ 1:1*'],
  ['1:1', { type: 'confirmSure', index: 0, confidence: 0.95 }, '1:1'],
])('%s after %j is %s', (before, edit, after) => {
  expect(showLinks(editLinks(parseLinks(before), edit).links)).toBe(after);
});

test('a link whose sentences changed loses its confirmation and its confidence', () => {
  const { links } = editLinks(parseLinks('1:1 2:1!'), { type: 'pull', index: 0, side: 'source' });
  expect(links[1]).toMatchObject({ status: 'computed', confidence: 0 });
});

test('a decision made while aligning ran is put into the result', () => {
  expect(showLinks(keepDecisions(parseLinks('1:1 1:1 1:1 1:1'), parseLinks('1:1! 2:1* 0:1 1:1')))).toBe(
    '1:1! 2:1* 0:1 1:1',
  );
});

const anyLinks = fc
  .array(fc.constantFrom('1:1', '1:1!', '2:1', '1:2*', '1:0', '0:1', '0:1!', '2:3'), { maxLength: 8 })
  .chain((items) => fc.shuffledSubarray([...items, '1:1'], { minLength: items.length + 1 }))
  .map((items) => parseLinks(items.join(' ')));

test('after any edits each sentence is in exactly one link, and the links are in order', async () => {
  await fc.assert(
    fc.property(anyLinks, fc.array(anyEdit, { maxLength: 20 }), (start, edits) => {
      let links = start;
      for (const edit of edits) {
        const result = editLinks(links, edit(links));
        links = result.links;
        expect(links[result.index]).toBeDefined();
        expect(showLinks(links)).not.toMatch(/\b0:0|-/);
        // Reading the sizes back gives the same places only if each link starts where the last one ended.
        expect(links).toMatchObject(
          parseLinks(showLinks(links)).map(({ source, target }) => ({ source, target })),
        );
        expect([links.at(-1).source.end, links.at(-1).target.end]).toEqual([
          start.at(-1).source.end,
          start.at(-1).target.end,
        ]);
      }
    }),
    { numRuns: 400 },
  );
});
