import { deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { compileRules } from '../../src-main/engines/transcription/index.ts';
import { readWorkbook } from '../../src-main/formats/tables/workbook.ts';
import {
  docxParts,
  epubParts,
  openDocumentParts,
  paragraphs,
  pdf,
  refusal,
  run,
  zip,
} from './documents/samples.ts';
import { complaint, file } from './files.ts';

/** The archive with a directory that gives one member another unpacked size. */
function claiming(archive: Uint8Array, path: string, size: number): Buffer {
  const bytes = Buffer.from(archive);
  const entry = bytes.lastIndexOf(path) - 46;
  // A size that so few packed bytes cannot give is damage, so a large member is called stored.
  if (size > bytes.length) bytes.writeUInt16LE(0, entry + 10);
  bytes.writeUInt32LE(size, entry + 24);
  return bytes;
}

describe('archives', () => {
  const docx = zip({
    ...docxParts(`<w:p>${run('Snow. '.repeat(1000))}</w:p>`),
    'word/media/film.mp4': 'film',
  });

  test('a part that would unpack past the limit is refused, unless it is not needed', async () => {
    expect(await refusal(claiming(docx, 'word/document.xml', 2 ** 30))).toMatch(/more than 400 MB/);
    expect(await refusal(claiming(docx, 'word/media/film.mp4', 2 ** 30))).toBe('no complaint');
  });

  test('a part that is larger than it claims is damaged', async () => {
    expect(await refusal(claiming(docx, 'word/document.xml', 100))).toMatch(/damaged/);
  });

  test('the chapters of a book count together', async () => {
    const book = claiming(zip(epubParts({ a: 'A.', b: 'B.' })), 'book/text/a.xhtml', 2 ** 28);
    expect(await refusal(claiming(book, 'book/text/b.xhtml', 2 ** 28))).toMatch(/more than 400 MB/);
  });

  test('a long text in many cells counts each time', () => {
    const row = `<table:table><table:table-row table:number-rows-repeated="50000">
      <table:table-cell><text:p>${'a'.repeat(10_000)}</text:p></table:table-cell></table:table-row></table:table>`;
    expect(complaint(() => readWorkbook(file(zip(openDocumentParts('spreadsheet', row)))))).toMatch(
      /more than 400 MB/,
    );
  });

  test('a sheet cannot repeat a row without end', () => {
    const row = `<table:table><table:table-row table:number-rows-repeated="9999999999">
      <table:table-cell><text:p>a</text:p></table:table-cell></table:table-row></table:table>`;
    const sheet = file(zip(openDocumentParts('spreadsheet', row)));
    expect(complaint(() => readWorkbook(sheet))).toMatch(/more than 1,048,576 rows/);
  });
});

describe('markup', () => {
  test('nesting is limited in XML and in HTML', async () => {
    expect(await refusal(zip(docxParts('<w:sdt>'.repeat(300))))).toMatch(/document.xml, line 1: .* 200 deep/);
    expect(await refusal(`<html>\n${'<div>'.repeat(6000)}`)).toMatch(/line 2: .* 5,000 deep/);
  });

  test.each(['"aaaa"', 'SYSTEM "notes.txt"'])('an entity declared as %s is not expanded', async (value) => {
    const doctype = `<!DOCTYPE html [<!ENTITY a ${value}>]>`;
    const docx = zip({ 'word/document.xml': `${doctype}<w:document><w:p>${run('&a;')}</w:p></w:document>` });
    expect(await refusal(docx)).toMatch(/does not expand/);
    expect((await paragraphs(`${doctype}<p>Snow &a;</p>`)).at(-1)).toBe('Snow &a;');
  });
});

describe('PDF', () => {
  test('too many pages are refused', async () => {
    const pages = Array.from({ length: 10_001 }, () => []);
    expect(await refusal(pdf(pages))).toMatch(/more than 10,000 pages/);
  });

  test('a page with too many pieces is refused', async () => {
    expect(await refusal(pdf([Buffer.from('/P BMC EMC '.repeat(150_100))]))).toMatch(
      /page 1: .* 300,000 pieces/,
    );
  });

  test('a stream that unpacks past the limit is refused', async () => {
    const block = deflateRawSync(Buffer.alloc(2 ** 20), { finishFlush: 3 });
    const start = Buffer.from('%PDF-1.4\n1 0 obj <</Filter/FlateDecode>> stream\n\x78\x9c', 'latin1');
    expect(await refusal(Buffer.concat([start, ...Array(401).fill(block)]))).toMatch(/more than 400 MB/);
  });
});

describe('rule files', () => {
  const errors = (source: string): string[] => [
    ...new Set(
      compileRules(source).diagnostics.flatMap(({ severity, message }) =>
        severity === 'error' ? message.id : [],
      ),
    ),
  ];

  test('too many lines are one error', () => {
    expect(errors('no rule\n'.repeat(500_001))).toEqual(['ruleFile.tooLong']);
  });

  test('an alphabet is limited', () => {
    const letters = Array.from({ length: 25_001 }, (_, index) => String.fromCodePoint(0x20000 + index));
    expect(errors(`letters ${letters.join(' ')}`)).toEqual(['ruleFile.tooManyLetters']);
  });

  test('classes are limited', () => {
    const classes = Array.from({ length: 2001 }, (_, index) => `class C${index} = a`);
    expect(errors(`letters a\n${classes.join('\n')}`)).toEqual(['ruleFile.tooManyClasses']);
  });

  test('brackets cannot multiply a short file out without end', () => {
    const rule = `${'(a)'.repeat(9)}b${'[case=lower]b'.repeat(50)} -> x\n`;
    expect(errors(`letters a b\n${rule}`)).toEqual([]);
    expect(errors(`letters a b\n${rule.repeat(10)}`)).toEqual(['ruleFile.tooComplex']);
  });
});
