import { expect, test } from 'vitest';
import { baseLanguage, isLanguageCode } from '../../../src-main/engines/languages/codes.ts';
import { fold } from '../../../src-main/engines/text/fold.ts';
import { tokenize } from '../../../src-main/engines/text/tokens.ts';

test.each([
  ['It’s a well-known fact.', 'It’s|a|well-known|fact|.'],
  ['Кто-то дал 3,5 рубля!', 'Кто-то|дал|3,5|рубля|!'],
  ['他来了ok。', '他|来|了|ok|。'],
])('%s has the tokens %s, each at its offsets', (text, tokens) => {
  expect(
    tokenize(text)
      .map(({ start, end }) => text.slice(start, end))
      .join('|'),
  ).toBe(tokens);
});

test('folding drops case, ё and stress marks, and keeps й and Latin accents', () => {
  expect(['Ёлка', 'за\u0301мок', 'Майский', 'Cafe\u0301', 'O’Neill'].map(fold)).toEqual([
    'елка',
    'замок',
    'майский',
    'café',
    "o'neill",
  ]);
});

test('a language is known however its code is spelt', () => {
  expect(['RU-ru', 'ru_RU', 'rus', 'udm'].map(baseLanguage)).toEqual(['ru', 'ru', 'ru', 'udm']);
  expect(['pt-BR', 'x-mine', 'english', '', 'e'].map(isLanguageCode)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
