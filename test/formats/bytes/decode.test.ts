import iconv from 'iconv-lite';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { decodeText } from '../../../src-main/formats/bytes/decode.ts';
import { complaint, file } from '../files.ts';

const RUSSIAN = 'Вечером пошёл снег. Мы остались дома и пили чай.\n';

describe('encodings', () => {
  test.each(['utf8', 'utf16le', 'utf16be', 'utf32le'])('%s is read by its byte-order mark', (encoding) => {
    expect(decodeText(file(`\ufeff${RUSSIAN}`, encoding))).toBe(RUSSIAN);
  });

  test.each(['utf8', 'utf16le', 'utf16be', 'windows-1251', 'koi8-r', 'cp866', 'gbk'])(
    'Russian in %s is recognised with no mark',
    (encoding) => expect(decodeText(file(RUSSIAN, encoding))).toBe(RUSSIAN),
  );

  test.each([
    ['Иван', 'windows-1251'],
    ['ёж', 'windows-1251'],
    ['ПЕТРОВ', 'windows-1251'],
    ['Hugo\tГюго', 'windows-1251'],
    ['Иван', 'utf16le'],
    ['Ivan', 'utf16be'],
    ['Сергей', 'koi8-r'],
    ['было', 'koi8-r'],
    ['иван петров', 'koi8-r'],
    ['тихо значительное картине', 'koi8-r'],
    ['Hélène', 'windows-1252'],
    ['Müller', 'windows-1252'],
    ['It’s “fine”', 'windows-1252'],
    ['Łukasz Żółć', 'windows-1250'],
    ['Jiří Dvořák', 'windows-1250'],
    ['Їжак і ґава', 'windows-1251'],
    ['他来了。\n', 'utf16le'],
  ])('a file as short as “%s” is read from %s', (text, encoding) => {
    expect(decodeText(file(text, encoding))).toBe(text);
  });

  test('the language settles a close call, and does not overrule a clear one', () => {
    expect(decodeText(file('Kovač', 'windows-1250'), { language: 'hr' })).toBe('Kovač');
    expect(decodeText(file('Kovač', 'windows-1250'), { language: 'fr' })).toBe('Kovaè');
    expect(decodeText(file(RUSSIAN, 'windows-1251'), { language: 'fr' })).toBe(RUSSIAN);
  });

  test('a named encoding is obeyed, and an unknown one is refused', () => {
    expect(decodeText(file('снег', 'iso-8859-5'), { encoding: 'iso-8859-5' })).toBe('снег');
    expect(complaint(() => decodeText(file('snow'), { encoding: 'klingon' }))).toMatch(/no such encoding/);
  });

  test('an XML declaration names the code page, unless the bytes are UTF-8', () => {
    const xml = '<?xml version="1.0" encoding="ISO-8859-5"?><a>снег</a>';
    expect(decodeText(file(xml, 'iso-8859-5'))).toBe(xml);
    expect(decodeText(file(xml))).toBe(xml);
  });

  test('a gzipped file is unpacked whatever its name', () => {
    expect(decodeText(file(gzipSync(file(RUSSIAN, 'windows-1251').bytes)))).toBe(RUSSIAN);
  });
});

test('line ends, accents and invisible marks are made uniform', () => {
  expect(decodeText(file('cafe\u0301\r\nsun\u00adrise\r\ufeffend\u001a'))).toBe('café\nsunrise\nend');
});

describe('bad input', () => {
  test.each(['', ' \r\n\t', '\ufeff'])('%j is called empty', (text) => {
    expect(complaint(() => decodeText(file(text)))).toMatch(/^sample is empty/);
  });

  test.each([
    ['%PDF-1.7\n', /a PDF document/],
    ['PK\x03\x04....word/document.xml', /word-processor document/],
    ['PK\x03\x04....xl/workbook.xml', /a spreadsheet/],
    ['PK\x03\x04....notes.txt', /an archive/],
    ['SQLite format 3\0', /a database/],
    ['{\\rtf1 Hello}', /an RTF document/],
    ['\x7fELF\x02\x01\x01\0\0\0\0\0', /binary data/],
    ['\x1f\x8b\x08\0\0', /damaged or cut short/],
  ])('a file that starts %j is named for what it is', (start, message) => {
    expect(complaint(() => decodeText(file(start, 'latin1')))).toMatch(message);
  });

  test('UTF-8 with a damaged byte is refused with the line, and not read as a code page', () => {
    const bytes = Buffer.concat([Buffer.from(RUSSIAN), Buffer.of(0xff), Buffer.from(RUSSIAN)]);
    expect(complaint(() => decodeText(file(bytes)))).toMatch(/line 2: a character here is damaged/);
  });

  test('a file that turns from UTF-8 to Windows-1251 is refused at the turn', () => {
    const bytes = Buffer.concat([Buffer.from(RUSSIAN), file(RUSSIAN.repeat(9), 'windows-1251').bytes]);
    expect(complaint(() => decodeText(file(bytes)))).toMatch(/line 2:/);
  });

  test('UTF-16 cut in the middle of a character is refused', () => {
    const bytes = file(`\ufeff${RUSSIAN}`, 'utf16le').bytes.subarray(0, 21);
    expect(complaint(() => decodeText(file(bytes)))).toMatch(/damaged/);
  });
});

test('a Polish Ł is not taken for a pound sign, nor a price for Polish', () => {
  for (const [text, encoding] of [
    ['Łukasz\nAnna\nPiotr', 'windows-1250'],
    ['It cost £5.', 'windows-1252'],
  ])
    expect(decodeText({ name: 'a.txt', bytes: iconv.encode(text, encoding) })).toBe(text);
});

describe('Vietnamese code pages', () => {
  test.each([
    ['windows-1258', 'Ho\u0323c sinh yêu ho\u0300a bi\u0300nh và đo\u0323c sách.'],
    ['viscii', 'Học sinh yêu hòa bình và đọc nhiều sách.'],
    ['tcvn', 'Học sinh yêu hòa bình và đọc nhiều sách.'],
  ])('%s is recognised with no hint', (encoding, text) => {
    expect(decodeText(file(text, encoding))).toBe(text.normalize('NFC'));
  });

  test('a few syllables are enough where Vietnamese is expected', () => {
    const text = 'học, đọc, mọc';
    expect(decodeText(file(text, 'viscii'), { language: 'vi' })).toBe(text);
  });

  test.each([
    ['a -> а\nb -> б, в\n', 'windows-1251'],
    ['på, så, nå, må', 'windows-1252'],
    ['Sì, è già più in là: l’ho detto.', 'windows-1252'],
    ['Não há pão, só chá — “né”?', 'windows-1252'],
  ])('%j is not taken for Vietnamese', (text, encoding) => {
    expect(decodeText(file(text, encoding))).toBe(text);
  });
});
