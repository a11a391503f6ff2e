import { expect, test } from 'vitest';
import { wordOrder } from '../../../src-main/engines/text/collation.ts';

const ALPHABET = "a/á b c ch d e i n ng ng' ñ o u";

test.each([
  ['a digraph has a place of its own', 'cab cub Chad chi dab'],
  ['the longest letter is taken', "nu nga ngo ng’a ng'o ña"],
  ['letters joined by a slash count as one', 'ab ác ad'],
  ['hyphens and stress marks are passed over', 'ba -be bi\u0301b bid'],
  ['digits come first, and unlisted letters last', '2a ub xa za'],
])('%s', (_, sorted) => {
  const words = sorted.split(' ');
  expect(words.toReversed().sort(wordOrder('qaa', ALPHABET).compare)).toEqual(words);
});

test('a word stands under its first letter in the alphabet', () => {
  expect(['Chad', '-ng’a', 'ác', 'za', '2', ''].map(wordOrder('qaa', ALPHABET).initial)).toEqual([
    'ch',
    "ng'",
    'a',
    undefined,
    undefined,
    undefined,
  ]);
});

test('without an alphabet the order is the language’s', () => {
  expect(['äng', 'zebra'].sort(wordOrder('sv', ' ').compare)).toEqual(['zebra', 'äng']);
});
