import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readOwnWords } from '../../../src-main/formats/lists/own-words.ts';

const read = (content) => readOwnWords({ name: 'own.dic', bytes: Buffer.from(content) });

test.each([
  ['Word', iconv.encode('Zorvik\r\nкое-где\r\n', 'utf16')],
  ['LibreOffice', 'OOoUserDict1\nlang: en-US\ntype: positive\n---\nZor=vik\nкое-где\n'],
  ['Hunspell', '2\nZorvik/M\nкое-где\n'],
  ['Aspell', 'personal_ws-1.1 en 2\nZorvik\nкое-где\n'],
  ['a spreadsheet', 'Note;Word\nname;Zorvik\nours;кое-где\n'],
])('a word list saved by %s gives its words alone', (_, content) => {
  expect(read(content)).toEqual(['Zorvik', 'кое-где']);
});

test('a file with no words is refused', () => {
  expect(() => read('1\n2\n')).toThrow('spelling.notWordList');
});
