import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readWordList } from '../../../src-main/formats/lists/word-list.ts';
import { writeXlsx } from '../../../src-main/formats/tables/xlsx-writer.ts';
import { complaint, file } from '../files.ts';

const WORDS = ['học sinh', 'hòa bình', 'sách', 'Hà Nội'];
const lines = (make) => WORDS.map(make).join('\n');

test.each([
  ['a word a line', lines((word) => word)],
  ['underscores, stray spaces and empty lines', lines((word) => ` ${word.replace(' ', '_')}\u00a0\r\n`)],
  ['repeats and comments', `# Bài 1\n${lines((word) => `${word}\n${word.normalize('NFD')}`)}`],
  ['the output of discovery', lines((word) => `${word}\t0.93\t12`)],
  ['counts after a space', lines((word, k) => `${word} ${90 - k}`)],
  ['numbered lines', lines((word, k) => `${k + 1}. ${word}`)],
  ['one line with commas', WORDS.join(', ')],
  ['a quoted column under a heading', `"Word"\n${lines((word) => `"${word}"`)}`],
  ['a column of numbers first', lines((word, k) => `${k},${word},noun`)],
  ['a title and a header', `Bài 1\n\nSTT;Nghĩa;Từ\n${lines((word, k) => `${k};meaning;${word}`)}`],
  ['a header of two rows and a total', `List,Details\nWord,Count\n${lines((word) => `${word},2`)}\nTotal,8`],
  ['a header in unknown words', `Cụm;Số lần\n${lines((word, k) => `${word};${k}`)}`],
  ['a title over counts', `Frequency list\n${lines((word, k) => `${word}\t${k}`)}`],
  ['a Hunspell dictionary', `4\n${lines((word) => `${word}/AB`)}`],
])('a list with %s is read', (_, text) => {
  expect(readWordList(file(text))).toEqual(WORDS);
});

test('a list is read from a workbook, an archive, UTF-16 and a Vietnamese code page', () => {
  const text = WORDS.join('\n');
  const sheet = writeXlsx('list.xlsx', [['Count', 'Word'], ...WORDS.map((word) => [3, word])]);
  for (const input of [sheet, file(gzipSync(text)), file(text, 'utf-16'), file(text, 'viscii')])
    expect(readWordList(input)).toEqual(WORDS);
});

test('the Vietnamese for “word” is a word when it tops a plain list or has a count', () => {
  expect(readWordList(file('từ\nsách'))).toEqual(['từ', 'sách']);
  expect(readWordList(file('từ\t0.9\t5\nsách\t0.8\t4'))).toEqual(['từ', 'sách']);
});

test('a file with no words is refused', () => {
  expect(complaint(() => readWordList(file('1\n2\n3')))).toMatch(/^sample has no words in it/);
});
