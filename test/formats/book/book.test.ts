import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { chaptersOf, chapterTitle } from '../../../src-main/formats/book/model.ts';
import { walkXml } from '../../../src-main/formats/bytes/xml.ts';
import { unzipFiles } from '../../../src-main/formats/bytes/zip.ts';
import { readDocument } from '../../../src-main/formats/documents/read.ts';
import { EN_RU, startProject, upload } from '../../support/api.ts';
import { readBitext } from '../files.ts';

/** `¶` starts a paragraph and `#` a heading. */
const sentence = (word) => ({
  text: word.replace(/^[¶#]/, ''),
  startsParagraph: /^[¶#]/.test(word),
  heading: word[0] === '#' ? 1 : undefined,
});
const side = (words) => words.split(' ').filter(Boolean).map(sentence);
const linksOf = (text) =>
  text
    .split(',')
    .map((link) => link.split('='))
    .map(([source, target]) => ({ source: side(source), target: side(target) }));
const show = (paragraphs) => paragraphs.map(({ text }) => text).join(' / ');

test.each([
  ['¶a=¶A, b=B, ¶c=¶C', [['a b = A B', 'c = C']]],
  ['¶a=¶A, ¶b=B, ¶c=¶C', [['a / b = A B', 'c = C']]],
  ['¶a=¶A, ¶b=, c=C, ¶d=, ¶e=¶E', [['a / b c = A C', 'd = ', 'e = E']]],
  [
    '#part=#PART, #one=#ONE, ¶a=¶A, #two=¶TWO, ¶b=¶B',
    [
      ['part = PART', 'one = ONE', 'a = A'],
      ['two = TWO', 'b = B'],
    ],
  ],
])('%s makes its chapters and passages', (links, expected) => {
  const chapters = chaptersOf(linksOf(links));
  expect(
    chapters.map((passages) => passages.map(({ source, target }) => `${show(source)} = ${show(target)}`)),
  ).toEqual(expected);
});

test('a translation with no paragraphs is still met now and then', () => {
  const long = 'x'.repeat(1000);
  expect(chaptersOf(linksOf(Array(6).fill(`¶${long}=${long}`).join()))[0]).toHaveLength(3);
  expect(chapterTitle(chaptersOf(linksOf('=#PART, ¶one=#ONE'))[0])).toBe('PART · ONE');
});

test('every sentence is printed once, in order', async () => {
  const words = fc.array(
    fc.tuple(fc.constantFrom('', '', '¶', '#'), fc.nat()).map((parts) => parts.join('')),
    { maxLength: 2 },
  );
  await fc.assert(
    fc.property(fc.array(fc.record({ source: words, target: words })), (drawn) => {
      const links = drawn.map(({ source, target }) => ({
        source: source.map(sentence),
        target: target.map(sentence),
      }));
      const textOf = (items, name) =>
        items
          .flatMap((item) => item[name])
          .map(({ text }) => text)
          .join(' ');
      for (const name of ['source', 'target'])
        expect(textOf(chaptersOf(links).flat(), name)).toBe(textOf(links, name));
    }),
  );
});

const PAIRS = [
  ['A cat & <b>a dog</b>.', 'Кошка и собака.'],
  ['=1+1 is two.', 'Один и один — два.'],
];
const fileOf = ({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') });

test('each format holds the text as text, without what was left out', async () => {
  const { call } = await startProject();
  const table = [...PAIRS, ['An advert.', 'Реклама.']].map((pair) => pair.join('\t')).join('\n');
  const { id } = await call('alignment.import', {
    title: 'Pets <1>',
    file: upload('pairs.tsv', table),
    languages: EN_RU,
  });
  await call('alignment.edit', { id, edit: { type: 'leaveOut', index: 2 } });

  for (const format of ['xlsx', 'xliff']) {
    const file = fileOf(await call('export.texts', { ids: [id], format, confirmedOnly: false }));
    expect(readBitext(file, EN_RU).map(({ source, target }) => [source, target])).toEqual(PAIRS);
  }
  for (const [format, layout] of [
    ['html', 'sideBySide'],
    ['epub', 'alternating'],
    ['docx', 'sideBySide'],
    ['docx', 'alternating'],
  ]) {
    const file = fileOf(await call('export.book', { ids: [id], format, layout }));
    const { text } = await readDocument(file, {});
    expect(text.split(/\n+/).filter(Boolean)).toEqual(['Pets <1>', ...PAIRS.flat()]);
    if (format === 'html') continue;
    const ignore = () => undefined;
    for (const { name, bytes } of unzipFiles(file, (path) => /\.(xml|xhtml|opf)$/.test(path)))
      walkXml(name, Buffer.from(bytes).toString(), { open: ignore, text: ignore, close: ignore });
  }
  const epub = fileOf(await call('export.book', { ids: [id], format: 'epub', layout: 'sideBySide' }));
  expect(epub.bytes.toString('latin1', 30, 58)).toBe('mimetypeapplication/epub+zip');
});
