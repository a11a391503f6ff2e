import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { vietnameseSyllable } from '../../../src-main/engines/text/vietnamese.ts';
import { findWord, wordKey } from '../../../src-main/engines/word-discovery/index.ts';

test.each([
  ['hoà bình', 'Hòa Bình'],
  ['thuỷ thủ', 'THỦY_THỦ'],
  ['sức khoẻ', ' sức\u00a0khỏe '.normalize('NFD')],
  ['quá', 'qúa'],
  ['già', 'gìa'],
  ['hoàn toàn', 'hòan tòan'],
  ['đường', 'Ðường'],
])('“%s” is the key of “%s”', (key, spelling) => {
  expect(wordKey(spelling)).toBe(key);
});

test('tones and vowel marks keep words apart, and other languages keep their accents where they are', () => {
  const words = ['ma', 'má', 'mà', 'mả', 'mã', 'mạ', 'tuổi', 'tưởi', 'término', 'terminó', 'й', 'и'];
  expect(words.map(wordKey)).toEqual(words);
});

test('a key is its own key, and is the same for composed and decomposed text', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'hqgiuyoaăêơưnđÒỦệ _\u0301\u0323') });
  await fc.assert(
    fc.property(text, (word) => {
      expect(wordKey(wordKey(word))).toBe(wordKey(word));
      expect(wordKey(word.normalize('NFD'))).toBe(wordKey(word.normalize('NFC')));
    }),
  );
});

test('the syllable check knows the rare shapes, and refuses foreign ones', () => {
  const real =
    'nghiêng khuỷu quyết giếng gì giữa thuở xoong khuya ngoằn ngoèo huỳnh rượu ươn yêu oái quốc'.split(' ');
  expect(real.map(vietnameseSyllable)).toEqual(real);
  expect('web film stress km ăi hóà bok internet'.split(' ').filter(vietnameseSyllable)).toEqual([]);
});

test('a word is found in any spelling, but not across punctuation or inside a longer syllable', () => {
  const text = `Hòa bình, ${'hoà  bình'.normalize('NFD')}; hòa, bình; thòa bình; hòa\nbình`;
  const found = findWord(text, 'HOÀ_BÌNH').map(({ start, end }) => text.slice(start, end));
  expect(found).toEqual(['Hòa bình', 'hoà  bình'.normalize('NFD')]);
  expect(findWord(text, '')).toEqual([]);
});
