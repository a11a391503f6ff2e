import { expect, test } from 'vitest';
import { parseNames, readNames, sourceFirst } from '../../../src-main/formats/lists/names.ts';
import { readWorkbook } from '../../../src-main/formats/tables/workbook.ts';
import { writeXlsx } from '../../../src-main/formats/tables/xlsx-writer.ts';
import { openDocumentParts, zip } from '../documents/samples.ts';
import { file } from '../files.ts';

const NAMES = [
  { name: 'Zola', expected: 'Золя' },
  { name: 'Hugo', expected: 'Гюго' },
];

test.each([
  'Writers\tSpelling\nSurname\tTranscription\nZola\tЗоля\nHugo\tГюго',
  'Name\tRussian\n(as written)\t(by ear)\nZola\tЗоля\nHugo\tГюго',
  'Французский\tРусский\nZola\tЗоля\nHugo\tГюго',
  'Автор\tКак пишут\nZola\tЗоля\nHugo\tГюго',
  '№;Транскрипция;Год;Фамилия\n1;Золя;1840;Zola\n2;Гюго;1802;Hugo',
  '1.\tZola\tЗоля\n2.\tHugo\tГюго\n\tTotal\t2',
  'sep=;\nZola;Золя\nHugo;Гюго',
])('%j holds two names', (text) => expect(parseNames(text)).toEqual(NAMES));

test('a list of one column loses its heading, and a name that spells a heading stays', () => {
  expect(parseNames('Surname\nZola')).toEqual([{ name: 'Zola' }]);
  expect(parseNames('Target\tТарже\nZola\tЗоля')).toHaveLength(2);
});

test('columns are exchanged only if the names are plainly on the right', () => {
  const isLatin = (name: string): boolean => /[a-z]/.test(name);
  expect(sourceFirst(parseNames('Золя\tZola\nГюго\tHugo'), isLatin)).toEqual(NAMES);
  expect(sourceFirst(NAMES, isLatin)).toEqual(NAMES);
});

test('names are read from an Excel workbook', () => {
  const rows = [['Name', 'Expected'], ...NAMES.map(({ name, expected }) => [name, expected])];
  expect(readNames(writeXlsx('names.xlsx', rows))).toEqual(NAMES);
});

test('an OpenDocument spreadsheet gives its visible sheet, with repeats and without comments', () => {
  const cell = (text: string, more = ''): string =>
    `<table:table-cell${more}><text:p>${text}</text:p></table:table-cell>`;
  const body = `<table:table table:style-name="H"><table:table-row>${cell('a')}${cell('b')}</table:table-row></table:table>
    <table:table><table:table-row>${cell('taxi', ' table:number-columns-repeated="2"')}<table:table-cell table:number-columns-repeated="16000"/></table:table-row>
    <table:table-row>${cell('ice<text:s/>age')}<table:table-cell><office:annotation><text:p>Why?</text:p></office:annotation><text:p>ледник</text:p></table:table-cell></table:table-row>
    <table:table-row table:number-rows-repeated="1048574"><table:table-cell/></table:table-row></table:table>`;
  const styles = '<style:style style:name="H"><style:table-properties table:display="false"/></style:style>';
  expect(readWorkbook(file(zip(openDocumentParts('spreadsheet', body, styles))))).toEqual({
    format: 'ODS',
    rows: [
      ['taxi', 'taxi'],
      ['ice age', 'ледник'],
    ],
    otherSheets: 0,
  });
});
