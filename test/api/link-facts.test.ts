import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { chaptersIn } from '../../src-main/api/alignment/headings.ts';
import { outlineOf } from '../../src-main/api/alignment/link-list.ts';
import { findChapters } from '../../src-main/engines/alignment/chapters.ts';
import { editLinks } from '../../src-main/engines/alignment/edits.ts';
import { Path } from '../../src-renderer/screens/alignment/path.ts';
import { parseLinks } from '../support/link-edits.ts';

const start = parseLinks(`1:1 2:1 ${'1:0 '.repeat(9)}1:1 1:2 ${'0:1 '.repeat(7)}1:1 1:1`);
const text = (side) => ({
  sentences: Array.from({ length: start.at(-1)[side].end }, (_, number) => ({
    text: `${side} ${number}`,
    startsParagraph: true,
    ...(number % 6 === 0 && { heading: 1 }),
  })),
});
const edit = fc.record({
  type: fc.constantFrom('confirm', 'leaveOut', 'merge', 'split', 'unlink'),
  index: fc.nat(40),
});

test('the outline and the chapters that follow edits are those worked out afresh', async () => {
  await fc.assert(
    fc.property(fc.array(edit, { minLength: 3 }), fc.boolean(), (edits, onlyDoubtful) => {
      const texts = { source: text('source'), target: text('target') };
      const view = { onlyDoubtful, unfolded: [] };
      let links = start;
      for (const { type, index } of edits) {
        outlineOf({ texts, links }, view);
        ({ links } = editLinks(links, { type, index: index % (links.length - 1) }));
      }
      expect(outlineOf({ texts, links }, view)).toEqual(
        outlineOf({ texts: { ...texts }, links: [...links] }, view),
      );
      const path = new Path(outlineOf({ texts, links }, view, true));
      expect(links).toMatchObject(links.map((_, index) => path.link(index)));
      expect(chaptersIn({ texts, links })).toEqual(findChapters(texts, links));
    }),
    { seed: 1, numRuns: 50 },
  );
});
