import { expect, test } from 'vitest';
import {
  isSystemFile,
  pairByName,
  sortIntoSides,
  titlesOf,
} from '../../src-main/jobs/alignment/document-names.ts';

const EN_RU = { from: 'en', to: 'ru' };

test.each([
  ['lease.docx', 'lease.pdf', true],
  ['Lease_EN.docx', 'lease-rus.docx', true],
  ['en-007.txt', '7 (перевод).txt', true],
  ['lease.en-US.txt.gz', 'lease.ru_RU.txt', true],
  ['English/2020/a.txt', 'Russian/2020/a.txt', true],
  ['lease 1.2', 'lease 1.3', false],
  ['lease1.txt', 'lease11.txt', false],
  ['en.txt', 'ru.txt', false],
])('%s and %s are a pair: %s', (source, target, isPair) => {
  expect(pairByName([source], [target], EN_RU)).toHaveLength(Number(isPair));
});

test('folders tell apart files of one name, and a name that two files share tells nothing', () => {
  expect(pairByName(['old/x/a.txt', 'old/y/a.txt'], ['new/y/a.txt', 'new/x/a.txt'], EN_RU)).toEqual([
    { source: 0, target: 1 },
    { source: 1, target: 0 },
  ]);
  expect(pairByName(['a.txt', 'a.pdf'], ['a.txt'], EN_RU)).toEqual([]);
});

test.each([
  ['b/1:ru b/2: a/1:en', 'target target source', EN_RU],
  ['all/b/1:ru all/a/1:de', 'target source', { from: 'de', to: 'ru' }],
  ['1:ru 2:en 3:ru 4:en 5:fr', 'target source target source none', EN_RU],
  ['x/1:ru x/2:en y/1:en y/2:ru', 'target source source target', EN_RU],
  ['a.ru.txt: a.en.txt:', 'target source', EN_RU],
  ['1: 2:ru', 'source target', EN_RU],
])('%s fall into %s', (files, sides, languages) => {
  const documents = files
    .split(' ')
    .map((file) => ({ name: file.split(':')[0], language: file.split(':')[1] || undefined }));
  const sorted = sortIntoSides(documents, EN_RU);
  expect([sorted.sides.map((side) => side ?? 'none').join(' '), sorted.languages]).toEqual([
    sides,
    languages,
  ]);
});

test('a name that is only a code gives way to the first line that is the document’s own', () => {
  const documents = [
    { name: 'ru/0dcb6de7.txt', text: 'Чехов\n\nТоска\n\nТекст.' },
    { name: 'ru/lease.ru.docx', text: 'Чехов\n\nГоре' },
  ];
  expect(titlesOf(documents, 'ru')).toEqual(['Тоска', 'lease']);
  expect(['a/.DS_Store', '~$lease.docx', 'a/Thumbs.db', 'a/b.txt'].map(isSystemFile)).toEqual([
    true,
    true,
    true,
    false,
  ]);
});
