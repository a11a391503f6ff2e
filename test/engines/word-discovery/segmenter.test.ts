import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSegmenter, wordKey } from '../../../src-main/engines/word-discovery/index.ts';
import { VIETNAMESE } from '../../support/vietnamese.ts';
import { discovered, plain, segmented } from './support.ts';

const { model } = discovered(
  `${VIETNAMESE}\nBác sĩ yêu Hà Nội, yêu Việt Nam.\nKỹ sư thấy Hà Nội và Việt Nam.`,
);

test.each([
  'Học_sinh yêu hòa_bình và âm_nhạc.',
  'HỌC_SINH YÊU HOÀ_BÌNH',
  'Giáo_viên cần sách.'.normalize('NFD'),
  'học, sinh; học\tsinh; học\nsinh; học 2 sinh',
  'Bác_sĩ Trần_Văn_Khoa thấy Victor_Hugo.',
  'Nhưng Trần_Văn_Khoa yêu Hà_Nội Việt_Nam.',
  'Hà_Nội cần nước.',
  'Giáo_Viên Yêu Âm_Nhạc Và Hà_Nội',
  'YÊU VIỆT_NAM',
  'cần học Sinh',
  'yêu wifi free',
])('%s', (marked) => {
  expect(segmented(model, plain(marked))).toBe(marked);
});

test('syllables that are joined already stay one word', () => {
  expect(segmented(model, 'yêu_học sinh và học_sinh')).toBe('yêu_học sinh và học_sinh');
});

test('each gap in a phrase has a link, whose strength agrees with the choice', () => {
  const { words, links } = createSegmenter(model).segment('Học sinh yêu sách, 5 kỹ sư');
  expect(words.map(({ start, end }) => [start, end])).toEqual([
    [0, 8],
    [9, 12],
    [13, 17],
    [21, 26],
  ]);
  expect(links.map(({ at, joined, strength }) => [at, joined, Math.round(strength)])).toEqual([
    [3, true, 1],
    [8, false, 0],
    [12, false, 0],
    [23, true, 1],
  ]);
});

test('a short dictionary is followed, in any spelling and at any length', () => {
  const dictionary = ['YÊU_NƯỚC', 'khoa học xã hội', 'Thuỷ lợi', 'tiếng Việt'];
  const marked = 'nông_dân yêu_nước cần thủy_lợi và khoa_học_xã_hội, tiếng_Việt';
  expect(segmented(model, plain(marked), { dictionary })).toBe(marked);
});

test('a dictionary of the whole language also speaks against what it lacks, and yields to a common reading', () => {
  const pairs = { keys: ['học sinh', 'của tôi', 'hòa bình', 'âm nhạc'].map(wordKey), odds: [6, 1, 6, 6] };
  const unsure = { ...model, ...pairs };
  const few = ['học sinh', 'hòa bình', 'âm nhạc', 'và nước'];
  const all = [...few, ...Array.from({ length: 20_000 }, (_, k) => `từ ${k}`)];
  const text = 'học sinh của tôi và nước';
  expect(segmented(unsure, text, { dictionary: few })).toBe('học_sinh của_tôi và_nước');
  expect(segmented(unsure, text, { dictionary: all })).toBe('học_sinh của tôi và nước');
});

test('an accepted word beats the corpus, and a rejected one beats everything', () => {
  expect(segmented(model, 'học sinh nghiên cứu', { accepted: ['sinh nghiên'] })).toBe('học sinh_nghiên cứu');
  const steering = { dictionary: ['học sinh'], accepted: ['học sinh'], rejected: ['Học Sinh', 'hà nội'] };
  expect(segmented(model, 'học sinh yêu Hà Nội', steering)).toBe('học sinh yêu Hà Nội');
});

const SYLLABLES = ['học', 'sinh', 'Hà', 'Nội', 'hoà', 'bình', 'và', 'web', 'YÊU'];
const phrase = (minLength, maxLength) =>
  fc.array(fc.constantFrom(...SYLLABLES), { minLength, maxLength }).map((parts) => parts.join(' '));

test('whatever stands round it, an accepted word is whole and a rejected one is absent', async () => {
  await fc.assert(
    fc.property(phrase(0, 4), phrase(2, 5), phrase(0, 4), (before, word, after) => {
      const text = `${before} ${word} ${after}`;
      const keys = (steering) =>
        createSegmenter(model, steering)
          .segment(text)
          .words.map(({ start, end }) => wordKey(text.slice(start, end)));
      expect(keys({ accepted: [word] })).toContain(wordKey(word));
      expect(keys({ rejected: [word] })).not.toContain(wordKey(word));
    }),
  );
});

test('any text comes back the same but for its joining spaces, with strengths from 0 to 1', async () => {
  const piece = fc.oneof(
    phrase(1, 4),
    fc.constantFrom(' ', '  ', '_', '\r\n', '-', '𠀀', '\ud800'),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const steering = { accepted: ['sinh học'] };
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join('');
      expect(plain(segmented(model, text, steering))).toBe(plain(text));
      const { links } = createSegmenter(model, steering).segment(text);
      expect(links.filter(({ strength }) => !(strength >= 0 && strength <= 1))).toEqual([]);
    }),
  );
});
