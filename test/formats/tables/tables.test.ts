import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseNames, readNames } from '../../../src-main/formats/lists/names.ts';
import { tsvLine, writeSpreadsheetTsv } from '../../../src-main/formats/tables/tsv.ts';
import { complaint, EN_RU, file, readBitext } from '../files.ts';

describe('sentence pairs', () => {
  const read = (text: string): unknown => readBitext(file(text), EN_RU);
  const PAIRS = [
    { source: 'Yes, "Rex" bites.', target: 'Да, Рекс кусается.' },
    { source: 'Go.', target: 'Иди.' },
  ];

  test.each([
    ['plain', 'Yes, "Rex" bites.\tДа, Рекс кусается.\nGo.\tИди.'],
    ['from a spreadsheet', '"Yes, ""Rex"" bites."\t"Да, Рекс\nкусается."\t\r\n\t\t\r\nGo.\tИди.\t\r\n'],
    ['with a title and a header', 'Dogs\n\nSource\tTarget\nYes, "Rex" bites.\tДа, Рекс кусается.\nGo.\tИди.'],
    ['with languages as headings', 'id\tРусский\tEN\na\tДа, Рекс кусается.\tYes, "Rex" bites.\nb\tИди.\tGo.'],
    [
      'with a padded title and a total',
      'Dogs\t\n\t\nYes, "Rex" bites.\tДа, Рекс кусается.\nGo.\tИди.\nTotal\t2',
    ],
    ['in a Markdown fence', '```tsv\nYes, "Rex" bites.\tДа, Рекс кусается.\nGo.\tИди.\n```\n'],
    ['with a tab in a quoted cell', '"Yes,\t""Rex"" bites."\tДа, Рекс кусается.\nGo.\tИди.\n'],
    ['with row numbers', '1\tYes, "Rex" bites.\tДа, Рекс кусается.\n2\tGo.\tИди.'],
    ['in the other order', 'Да, Рекс кусается.\tYes, "Rex" bites.\nИди.\tGo.'],
    ['with semicolons', '"Yes, ""Rex"" bites.";Да, Рекс кусается.\nGo.;Иди.'],
    ['with commas', '"Yes, ""Rex"" bites.","Да, Рекс кусается."\nGo.,Иди.'],
  ])('a table %s gives the same pairs', (_, text) => expect(read(text)).toEqual(PAIRS));

  test('the output of align keeps its confidences and its empty sides', () => {
    expect(read('\tНу.\t0.4\nGo.\tИди.\t0,95\nWell.\t\t1\n')).toEqual([
      { source: '', target: 'Ну.', confidence: 0.4 },
      { source: 'Go.', target: 'Иди.', confidence: 0.95 },
      { source: 'Well.', target: '', confidence: 1 },
    ]);
  });

  test('quotation marks in a plain file are text, even where they could be a quoted cell', () => {
    expect(read('"Go."\t— Иди.\n"Wait.\t— Стой.\nI am coming."\tЯ иду.')).toEqual([
      { source: '"Go."', target: '— Иди.' },
      { source: '"Wait.', target: '— Стой.' },
      { source: 'I am coming."', target: 'Я иду.' },
    ]);
  });

  test('a header says which column holds the confidence', () => {
    expect(read('Score\tTarget\tSource\n0.5\tИди.\tGo.')).toEqual([{ ...PAIRS[1], confidence: 0.5 }]);
  });

  test('an untranslated first sentence is not a title', () => {
    expect(read('Well.\t\nGo.\tИди.')).toHaveLength(2);
  });

  test('an ordinary text is refused with advice', () => {
    expect(complaint(() => read('It rained.\nWe stayed in, and read.\nNobody came.'))).toMatch(
      /align the two/,
    );
  });
});

describe('name lists', () => {
  test.each([
    'Writers\t\n\t\nZola\tЗоля\nHugo\tГюго',
    'Writers\nName\tExpected\nZola\tЗоля\nHugo\tГюго',
    'Russian\tName\nЗоля\tZola\nГюго\tHugo',
    'French writers\n\nZola\nHugo',
  ])('the title and header of %j are not names', (text) => {
    expect(parseNames(text).map(({ name }) => name)).toEqual(['Zola', 'Hugo']);
  });

  test.each(['Gide\n\nZola\nHugo', 'Gide\t\nZola\tЗоля\nHugo\tГюго', 'Dumas fils\nZola\nHugo'])(
    'the first line of %j is a name',
    (text) => expect(parseNames(text)).toHaveLength(3),
  );

  test('names are trimmed, blank lines and comments are skipped, and a comma stays in its name', () => {
    expect(parseNames('# writers\r\n  Zola \t Золя\r\n\r\n\tDumas, Alexandre\r\n')).toEqual([
      { name: 'Zola', expected: 'Золя' },
      { name: 'Dumas, Alexandre' },
    ]);
  });

  test.each(['Name\tExpected\nZola\tЗоля', 'Zola;Золя', 'Zola,Золя'])(
    '%j from a spreadsheet is one name',
    (text) => {
      expect(readNames(file(text, 'windows-1251'))).toEqual([{ name: 'Zola', expected: 'Золя' }]);
    },
  );
});

describe('writing', () => {
  test('a plain line quotes nothing and stays one line', () => {
    expect(tsvLine(['"a"\tb\r\nc', '=1', 0.5])).toBe('"a" b c\t=1\t0.5\n');
  });

  test('a spreadsheet gets a byte-order mark and no formulas', () => {
    expect(writeSpreadsheetTsv([['=1+1', '- Да', '"Go"', 'dog', -2]])).toBe(
      `\ufeff"'=1+1"\t"'- Да"\t"""Go"""\tdog\t-2\n`,
    );
  });

  test('whatever is written for a spreadsheet reads back the same', async () => {
    const signs = fc.string({ unit: fc.constantFrom(...`=+-@"',;#x`) });
    const cell = fc.tuple(signs, signs).map(([start, end]) => `${start}word${end}`);
    await fc.assert(
      fc.property(fc.array(fc.tuple(cell, cell), { minLength: 1 }), (rows) => {
        const pairs = readBitext(file(writeSpreadsheetTsv(rows)), EN_RU);
        expect(pairs.map((pair) => [pair.source, pair.target])).toEqual(rows);
      }),
    );
  });
});
