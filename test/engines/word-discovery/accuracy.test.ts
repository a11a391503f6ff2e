import { describe, expect, test } from 'vitest';
import { wordKey } from '../../../src-main/engines/word-discovery/index.ts';
import { wordF1 } from '../../bench/words-scores.ts';
import { declarationText } from '../../support/declaration.ts';
import { discovered, madeUpLanguage, plain, segmented } from './support.ts';

/** The words of several syllables in articles 1 to 10 of the Vietnamese Declaration (model-labelled). */
const WORDS = new Set(
  `tất cả, tự do, bình đẳng, nhân phẩm, con người, tạo hoá, lý trí, lương tâm, đối xử, bằng hữu, tuyên ngôn, phân biệt,
  chủng tộc, giới tính, ngôn ngữ, tôn giáo, quan điểm, chính trị, nguồn gốc, quốc gia, xã hội, tài sản, thành phần,
  xuất thân, địa vị, ngoài ra, bất cứ, pháp quyền, quốc tế, lãnh thổ, cho dù, độc lập, chế độ, uỷ trị, tự quản,
  chủ quyền, hạn chế, an toàn, cá nhân, nô lệ, cưỡng bức, làm việc, hình thức, buôn bán, ngăn cấm, tra tấn, xử phạt,
  tàn bạo, nhân đạo, thừa nhận, tư cách, pháp luật, bảo vệ, vi phạm, hành vi, xúi giục, như vậy, toà án, thẩm quyền,
  bênh vực, cơ bản, hiến pháp, luật pháp, quy định, giam giữ, độc đoán, phương diện, vô tư, phân xử, công bằng,
  công khai, xác định, nghĩa vụ, buộc tội, đối với`
    .split(/,\s+/)
    .map(wordKey),
);

function withWordsJoined(line) {
  const syllables = line.split(' ');
  return syllables.reduce(
    (text, syllable, k) =>
      text + (WORDS.has(wordKey(`${syllables[k - 1]} ${syllable}`)) ? '_' : ' ') + syllable,
  );
}

test('the Vietnamese Declaration alone is enough to find most of its words', () => {
  const text = declarationText('vie');
  const { model } = discovered(text);
  const phrases = text
    .split(/^.* 1:$|^.* 11:$/m)[1]
    .split(/\s*[\n\d.,;:][\s\d.,;:]*/)
    .filter(Boolean);
  const found = phrases.map((phrase) => segmented(model, phrase));
  expect(wordF1(phrases.map(withWordsJoined), found), 'F1').toBeGreaterThan(0.78);
});

/**
 * Each feature by itself: two corpora differ in one respect, and the pair `фа фи` must have greater log odds in the
 * first. A digit keeps a syllable from its neighbours, without ending the phrase as punctuation does. The features
 * interact, so each least gain lies between the usual gain and what is left of it when that weight is 0.
 */
describe('a pair is likelier to be a word', () => {
  const BACKGROUND = plain(madeUpLanguage(150).join('\n'));
  const times = (count, line) => `${line}\n`.repeat(count);
  const PAIR = times(20, 'фа фи 1');
  /** The pair, and each syllable as often alone. One in ten ends a phrase, as in the background. */
  const halfTogether = (count) =>
    ['фа фи', 'фа', 'фи']
      .map((text) => times(0.9 * count, `${text} 1`) + times(0.1 * count, `${text}.`))
      .join('');
  const partners = (spell) => [...'бвгдзклмнпрст'].map((letter) => times(6, spell(`${letter}ю`))).join('');

  function odds(lines) {
    const { model } = discovered(`${BACKGROUND}\n${lines}`);
    return model.odds[model.keys.indexOf('фа фи')];
  }

  test.each([
    ['if it is frequent', halfTogether(100), halfTogether(10), 0],
    ['if its first syllable is seldom alone', PAIR + times(40, 'ху 1'), PAIR + times(40, 'фа 1'), 3],
    ['if its second syllable is seldom alone', PAIR + times(40, 'ху 1'), PAIR + times(40, 'фи 1'), 2.5],
    [
      'if its syllables have few other partners',
      PAIR + partners((one) => `фу ${one} 1`),
      PAIR + partners((one) => `фа ${one} 1`),
      4.5,
    ],
    [
      'if nothing comes between its syllables',
      PAIR + times(20, 'фа ха 1 фи 1'),
      PAIR + times(20, 'фа ха фи 1'),
      0.95,
    ],
    ['if it is written like a title', times(20, '1 Фа фи 1'), times(20, '1 фа фи 1'), 1.1],
    ['if it ends phrases', times(20, 'фа фи.'), PAIR, 0.6],
    ['if its first syllable can end a phrase', PAIR + times(20, 'фа.'), PAIR + times(20, 'фа 1'), 1.2],
    ['in a smaller corpus', PAIR, PAIR + times(2000, 'ха 1 хо 1 ху 1 ша.'), 0.2],
  ])('%s', (_, better, worse, leastGain) => {
    expect(odds(better) - odds(worse)).toBeGreaterThan(leastGain);
  });

  test('but past some hundreds, more occurrences say less', () => {
    const at = (count) => odds(halfTogether(count));
    expect(at(200) - at(20) - (at(2000) - at(200))).toBeGreaterThan(0.5);
  });
});
