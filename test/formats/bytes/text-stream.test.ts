import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { streamText } from '../../../src-main/formats/bytes/text-stream.ts';
import { scratchFolder } from '../../support/api.ts';
import { wording } from '../files.ts';

const LINE = 'Học sinh yêu hòa bình và đọc nhiều sách.\n';
/** Longer than one piece in any encoding. */
const LINES = 30_000;
const LONG = LINE.repeat(LINES);

function saved(content) {
  const path = join(scratchFolder(), 'text');
  writeFileSync(path, content);
  return path;
}

const piecesOf = (content, options = {}) => Array.fromAsync(streamText(saved(content), options));
const read = async (content, options = {}) => (await piecesOf(content, options)).join('');
const refusal = (content, options = {}) => read(content, options).then(() => 'no complaint', wording);

test.each([
  ['UTF-8', () => LONG],
  ['UTF-16 with a mark', () => iconv.encode(LONG, 'utf-16le', { addBOM: true })],
  ['big-endian UTF-16 with none', () => iconv.encode(LONG, 'utf-16be')],
  ['VISCII', () => iconv.encode(LONG, 'viscii')],
  ['two gzip members', () => Buffer.concat([gzipSync(LONG.slice(0, 5)), gzipSync(LONG.slice(5))])],
])('a long text in %s comes in pieces of whole lines', async (_, content) => {
  const pieces = await piecesOf(content());
  expect(pieces.length).toBeGreaterThan(1);
  expect(pieces.every((piece) => piece.endsWith('\n'))).toBe(true);
  expect(pieces.join('') === LONG).toBe(true);
});

test('plain text keeps its line ends, its composition and its soft hyphens', async () => {
  const text = `${'hòa bình'.normalize('NFD')}\r\n\r\nthiên\u00ad nhiên\rhết`;
  expect(await read(`\ufeff${text}`)).toBe(text);
});

test('the colour codes of a terminal are dropped, unless markup is kept', async () => {
  const coloured = LINE.replace('sinh', '\x1b[1;31msinh\x1b[0m');
  expect((await read(coloured.repeat(LINES))) === LONG).toBe(true);
  expect(await read(coloured, { keepMarkup: true })).toBe(coloured);
});

test('Windows-1258 is told from other code pages', async () => {
  const text = 'Ho\u0323c sinh yêu ho\u0300a bi\u0300nh và đo\u0323c sách.';
  expect(await read(iconv.encode(text, 'windows-1258'))).toBe(text);
  const french = 'Là, le thé a été préparé à la fenêtre.';
  expect(await read(iconv.encode(french, 'windows-1252'))).toBe(french);
});

test('a code page is recognised after a long start in ASCII', async () => {
  const text = `${'plain words\n'.repeat(100_000)}Съешь ещё этих мягких булок.`;
  expect((await read(iconv.encode(text, 'windows-1251'))).slice(-40)).toBe(text.slice(-40));
});

test('a text with no line ends is a stream too', async () => {
  const text = 'mot hai ba. '.repeat(500_000);
  const pieces = await piecesOf(text);
  expect([pieces.length, pieces[0].at(-1), pieces.join('') === text]).toEqual([2, '.', true]);
});

test('a document gives its running text, and a page keeps its markup if asked to', async () => {
  const xml = `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body><w:p><w:r><w:t>học sinh</w:t></w:r></w:p></w:body></w:document>`;
  const page = '<html><body><p>học sinh</p></body></html>';
  expect((await read(zipSync({ 'word/document.xml': strToU8(xml) }))).trim()).toBe('học sinh');
  expect((await read(page)).trim()).toBe('học sinh');
  expect(await read(page, { keepMarkup: true })).toBe(page);
});

test('damage is reported by its line, however far in it is', async () => {
  const damaged = (text) => Buffer.concat([Buffer.from(text), Buffer.of(0xff), Buffer.from(LINE)]);
  expect(await refusal(damaged(LINE))).toMatch(/text, line 2: a character here is damaged/);
  expect(await refusal(damaged(LONG))).toMatch(/text, line 30,?001: a character here is damaged/);
});

test('what cannot be read is refused with its cause', async () => {
  expect(await refusal(' \n')).toMatch(/is empty/);
  expect(await refusal(gzipSync(LONG).subarray(0, -20))).toMatch(/damaged or cut short/);
  expect(await refusal(`${LONG}\0\0`)).toMatch(/binary data/);
  expect(await refusal(Buffer.from('89504e470d0a1a0a', 'hex'))).toMatch(/a picture/);
  expect(await refusal(LINE, { encoding: 'klingon' })).toMatch(/no such encoding/);
  const folder = scratchFolder();
  expect(await streamText(folder).next().catch(wording)).toMatch(/is a folder/);
  expect(await streamText(join(folder, 'none')).next().catch(wording)).toMatch(/no such file/);
});

test.each(['utf-16le', 'utf-16be'])(
  'a surrogate pair in %s is never cut between pieces',
  async (encoding) => {
    // A byte of this sign's second half is that of a line end, and each pair lies across a multiple of four.
    const text = '😊'.repeat(300_000);
    expect((await read(iconv.encode(text, encoding, { addBOM: true }))) === text).toBe(true);
  },
);

test('half of a surrogate pair is damage, however far into the file', async () => {
  const bytes = Buffer.from(`\ufeff${LONG}\ud83d\n`, 'utf16le');
  expect(await refusal(bytes)).toMatch(/30,?001/);
});
