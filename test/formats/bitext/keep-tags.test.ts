import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { atomsOf, textOfAtoms } from '../../../src-main/formats/bitext/memory/inline.ts';
import { keepTags } from '../../../src-main/formats/bitext/memory/keep-tags.ts';
import { walkRecords } from '../../../src-main/formats/bytes/xml-records.ts';
import { element, serialize } from '../../../src-main/formats/bytes/xml-tree.ts';

function atoms(content) {
  let tree;
  walkRecords(
    'a',
    `<seg>${content}</seg>`,
    { format: '', roots: ['seg'], records: ['seg'] },
    (root) => (tree = root),
  );
  return atomsOf(tree);
}

const retagged = (old, texts) =>
  keepTags(old.map(atoms), texts).map((content) => serialize(element('seg', {}, ...content)).slice(5, -6));

test.each([
  [['A <g>big</g> cat.'], ['One small cat!'], ['One <g>small</g> cat!']],
  [['<g>S</g>tart it\u00a0now'], ['Start that now'], ['<g>S</g>tart that\u00a0now']],
  [['A <g>big</g> cat'], ['A very big, old cat'], ['A very <g>big</g>, old cat']],
  [['<ph>%s</ph> ate <x id="2"/>'], ['{2} was eaten by %s'], ['<x id="2"/> was eaten by <ph>%s</ph>']],
  [['Shut it<x ctype="lb"/>first '], ['Close it first'], ['Close it<x ctype="lb"/>first ']],
  [['<g>Go. Now</g> wait.'], ['Go.', 'Now wait.'], ['<g>Go.</g>', '<g>Now</g> wait.']],
  [['&lt;a0>Go&lt;/a0>&lt;br1/>now'], ['Run now'], ['&lt;a0&gt;Run&lt;/a0&gt;&lt;br1/&gt;now']],
  [['<g>走。</g>等。'], ['走。', '等。'], ['<g>走。</g>', '等。']],
  [['<g>Go.</g>', 'Wait <x id="1"/>.'], ['Go, wait {1}.'], ['<g>Go,</g> wait <x id="1"/>.']],
])('the tags of %j follow the text %j', (old, texts, expected) => {
  expect(retagged(old, texts)).toEqual(expected);
});

test('whatever the new text, it reads back exactly, and no formatting tag is lost', async () => {
  const piece = fc.constantFrom(
    'a',
    'bb',
    ' ',
    ' ',
    '.',
    '&amp;',
    '<g>a bb</g>',
    '<bx/>',
    '<x id="1"/>',
    '<x ctype="lb"/>',
  );
  const old = fc.array(
    fc.array(piece).map((pieces) => pieces.join('')),
    { minLength: 1, maxLength: 2 },
  );
  const text = fc
    .array(fc.constantFrom('a', 'bb', 'c.', '<&', '{1}'), { minLength: 1 })
    .map((words) => words.join(' '));
  await fc.assert(
    fc.property(old, fc.array(text, { minLength: 1, maxLength: 3 }), (segments, texts) => {
      const written = retagged(segments, texts);
      expect(written.map((content) => textOfAtoms(atoms(content)))).toEqual(texts);
      expect(written.join().split('<bx/>').length).toBe(segments.join().split('<bx/>').length);
    }),
    { seed: 3, numRuns: 300 },
  );
});
