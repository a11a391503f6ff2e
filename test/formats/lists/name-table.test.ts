import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readNameTable } from '../../../src-main/formats/lists/name-table.ts';
import { writeXlsx } from '../../../src-main/formats/tables/xlsx-writer.ts';
import { complaint, file } from '../files.ts';

const read = (text: string, name = 'list.txt') => readNameTable({ ...file(text), name });
const names = ({ rows, column }) => rows.map((row) => row[column]);

test.each([
  ['commas', ['Dumas, Alexandre', 'Hugo, Victor', 'King, Martin Luther, Jr.']],
  ['a surname like a heading', ['Person, Chuck', 'Born, Max']],
  ['commas and years', ['Dumas, Alexandre, 1802', 'Hugo, Victor, 1802']],
  ['commas without spaces', ['Dumas,Alexandre', 'Hugo,Victor']],
  ['a first line like a heading', ['Name', 'Naomi', 'Nash']],
  ['a first line like a title', ['Louis the 14th:', 'Anna', 'Boris']],
  ['quotation marks and a hash', ['"Buzz" Aldrin', '#1 Dad', 'Dwayne "The Rock" Johnson']],
])('a plain list with %s has a name on every line', (_, lines) => {
  expect(read(lines.join('\n'))).toEqual({ rows: lines.map((line) => [line]), column: 0 });
});

test('indents, blank lines and extra spaces are not part of a list', () => {
  expect(names(read('Anna\t\r\n\r\n\tBoris  Godunov \r\nVera\tFigner\r\n'))).toEqual([
    'Anna',
    'Boris Godunov',
    'Vera Figner',
  ]);
});

test.each([
  ['commas', 'id,City,Full name\n1,Paris,"Dumas, Alexandre"\n2,,Hugo\n'],
  ['semicolons under a title', 'Writers;;\n\nid;City;Full name\n1;Paris;Dumas, Alexandre\n2;;Hugo\n'],
  ['tabs', 'id\tCity\tFull name\n1\tParis\tDumas, Alexandre\n2\t\tHugo\n'],
  ['a declared delimiter', 'sep=|\nid|City|Full name\n1|Paris|Dumas, Alexandre\n2||Hugo\n'],
  ['a tab in a cell', 'id,City,Full name\n1,Paris,"Dumas,\tAlexandre"\n2,,Hugo\n'],
  ['a total', 'id\tCity\tFull name\n1\tParis\tDumas, Alexandre\n2\t\tHugo\nTotal\t2\n'],
])('a table with %s gives its header, its rows and the column of names', (_, text) => {
  expect(read(text)).toEqual({
    header: ['id', 'City', 'Full name'],
    rows: [
      ['1', 'Paris', 'Dumas, Alexandre'],
      ['2', '', 'Hugo'],
    ],
    column: 2,
  });
});

test('a first row of names is never taken for a header', () => {
  expect(names(read('Max,Born\nNiels,Bohr\n', 'list.csv'))).toEqual(['Max', 'Niels']);
});

test('unknown headings are a header where they stand over numbers', () => {
  const table = read('Таб.;Отдел;Сотрудник\n1;Склад;Иванов\n2;Склад;Петров\n3;Склад;Сидоров\n');
  expect([table.header?.[2], names(table)]).toEqual(['Сотрудник', ['Иванов', 'Петров', 'Сидоров']]);
});

test('one column saved from a spreadsheet loses its heading and its quotation marks', () => {
  expect(read('Name\n"Dumas, Alexandre"\nHugo\n', 'list.csv')).toEqual({
    header: ['Name'],
    rows: [['Dumas, Alexandre'], ['Hugo']],
    column: 0,
  });
});

test('a workbook, a code page and gzip are read', () => {
  const workbook = writeXlsx('list.xlsx', [
    ['№', 'Фамилия'],
    [1, 'Иванов'],
    [2, 'Петров'],
  ]);
  const files = [file(workbook.bytes), file('Иванов\nПетров', 'win1251'), file(gzipSync('Иванов\nПетров'))];
  for (const one of files)
    expect(names(readNameTable(one, { language: 'ru' }))).toEqual(['Иванов', 'Петров']);
});

test('a file with no names is refused by name', () => {
  for (const text of ['""\n', 'id,Name\n'])
    expect(complaint(() => read(text))).toBe('list.txt has no names in it.');
});
