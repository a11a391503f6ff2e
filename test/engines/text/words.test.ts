import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { baseLanguage, isLanguageCode } from '../../../src-main/engines/languages/codes.ts';
import { fold } from '../../../src-main/engines/text/fold.ts';
import { tokenize, tokenizerFor } from '../../../src-main/engines/text/tokens.ts';
import { wordsIn } from '../../../src-main/engines/text/words.ts';
import { indexedWords } from '../../../src-main/store/alignment/word-index.ts';

test.each([
  ['It’s a well-known fact.', 'It’s|a|well-known|fact|.'],
  ['Кто-то дал 3,5 рубля!', 'Кто-то|дал|3,5|рубля|!'],
  ['a well\u2011known \u00ad 𐌰𐌱-𐌲-', 'a|well\u2011known|𐌰𐌱-𐌲|-'],
  ['他来了ok。', '他|来|了|ok|。'],
])('%s has the tokens %s, each at its offsets', (text, tokens) => {
  expect(
    tokenize(text)
      .map(({ start, end }) => text.slice(start, end))
      .join('|'),
  ).toBe(tokens);
});

test.each([
  [{}, 'B|it’s|a|b|北|京|co\u00adop'],
  [{ digits: true }, 'B-52|it’s|a|b|北|京|co\u00adop'],
  [{ underscores: true, unspaced: 'skipped' }, 'B|it’s|a_b|co\u00adop'],
  [{ splitsCompounds: true, unspaced: 'letters' }, 'B|it|s|a|b|北京|co\u00adop'],
] as const)('with the options %o the words are %s', (options, words) => {
  expect(wordsIn('B-52, it’s a_b 北京 co\u00adop', options).join('|')).toBe(words);
});

test.each([
  ['en', 'dog’s', 'dog'],
  ['fr-CA', "l'homme", "l'|homme"],
  ['fr', 'a-t-il', 'a|il'],
  ['fr', 'qu’est-ce', 'qu’|est|ce'],
  ['fr', 'rendez-vous', 'rendez-vous'],
  ['udm', "l'homme", "l'homme"],
  ['zh', '我们喜欢', '我们|喜欢'],
])('in %s the profile divides %s into %s', (language, text, words) => {
  expect(
    tokenizerFor(language)(text)
      .map((token) => token.text)
      .join('|'),
  ).toBe(words);
});

test('the word index takes the words that existing project files have stored', async () => {
  const unspaced = String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]`;
  const stored = new RegExp(String.raw`${unspaced}|[[\p{L}\p{M}\p{N}]--${unspaced}]+`, 'gv');
  const unit = fc.oneof(
    fc.constantFrom(...'aЁ1² -’_\u00ad\u0301\u2011北〇⺀ーの𠀀𐌰', '\ud800', '\udc00'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  );
  await fc.assert(
    fc.asyncProperty(fc.string({ unit, maxLength: 20 }), async (text) => {
      expect(indexedWords(text)).toEqual(fold(text).match(stored) ?? []);
    }),
    { seed: 1, numRuns: 2000 },
  );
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
  expect(['RU-ru', 'ru_RU', 'rus', 'udm', 'und'].map(baseLanguage)).toEqual(['ru', 'ru', 'ru', 'udm', 'und']);
  expect(['pt-BR', 'x-mine', 'english', '', 'e'].map(isLanguageCode)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
