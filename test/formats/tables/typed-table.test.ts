import { expect, test } from 'vitest';
import { parseNames } from '../../../src-main/formats/lists/names.ts';
import { parseTable } from '../../../src-main/formats/tables/delimiters.ts';

test.each([
  '"say ""yes"";сказать ""да"""\nwell - known;известный',
  'say "yes";сказать "да"\nwell - known;известный;',
  'say "yes" — сказать "да"\nwell - known — известный',
  'say "yes" - сказать "да"\nwell - known - известный',
  'say "yes"   сказать "да"\nwell - known  известный',
  'say "yes" ||| сказать "да"\nwell - known ||| известный',
  '| say "yes" | сказать "да" |\n|---|:-:|\n| well - known | известный |',
  'say "yes"\t\tсказать "да"\nwell - known\tизвестный',
])('%j has two columns', (text) => {
  expect(parseTable(text)).toEqual([
    ['say "yes"', 'сказать "да"'],
    ['well - known', 'известный'],
  ]);
});

test('dashes and semicolons in a text of one script divide nothing', () => {
  expect(parseTable('Он — врач.\nОна — нет.')).toEqual([['Он — врач.'], ['Она — нет.']]);
});

test.each(['Yes.\t\t0.5\nNo.\tНет.', 'dog\t\tуточнить\ncat\tкошка\tзоол.'])(
  'the empty cell of %j stays empty',
  (text) => {
    expect(parseTable(text)[0]![1]).toBe('');
  },
);

test('typed lists of names are divided in the same way, and a quoted name loses its quotes', () => {
  expect(parseNames('Zola — Золя')).toEqual([{ name: 'Zola', expected: 'Золя' }]);
  expect(parseNames('"Dumas, A."\n"Bud" Smith')).toEqual([{ name: 'Dumas, A.' }, { name: '"Bud" Smith' }]);
  expect(parseNames('Hugo\tHugo\nGide\tЖид\nSand\tСанд')).toHaveLength(3);
});
