import { describe, expect, test } from 'vitest';
import { Corpus, discover, WORD_METHODS } from '../../../src-main/engines/word-discovery/index.ts';
import { wordF1 } from '../../bench/words-scores.ts';
import { VIETNAMESE, VIETNAMESE_TERMS } from '../../support/vietnamese.ts';
import { discovered, madeUpLanguage, plain, segmented } from './support.ts';

const listed = ({ words }, key) => words.find((word) => word.key === key);
const scored = ({ words }) => words.map(({ key, score, count }) => [key, score, count]);
const LINES = VIETNAMESE.split('\n');

/** The text with a phrase put into every ninth sentence, at changing places. */
const withPhrase = (phrase) =>
  LINES.map((line, k) =>
    k % 9
      ? line
      : k % 18
        ? line.replace('.', ` ${phrase}.`)
        : line.replace(/ (và|nhưng|vì|nếu) /, ` $1 ${phrase} `),
  ).join('\n');

test('a few hundred sentences give their words, best first, with true counts', () => {
  const { words } = discovered(VIETNAMESE);
  for (const [, word] of VIETNAMESE_TERMS) {
    const count = VIETNAMESE.toLowerCase().split(word).length - 1;
    expect(words).toContainEqual(expect.objectContaining({ word, count }));
  }
  const scores = words.map(({ score }) => score);
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  expect(scores.every((score) => score > 0 && score < 1)).toBe(true);
});

describe('in a language that is not Vietnamese', () => {
  const sentences = madeUpLanguage(2400);
  const [training, fresh] = [plain(sentences.slice(200).join('\n')), sentences.slice(0, 200)];

  test.each([
    [{}, 0.95],
    [{ method: 'published', link: 'information' }, 0.85],
    [{ method: 'published', link: 'entropy' }, 0.85],
  ])('%o segments sentences that it has not seen', (options, least) => {
    const { model } = discovered(training, options);
    expect(wordF1(fresh, segmented(model, plain(fresh.join('\n'))).split('\n'))).toBeGreaterThan(least);
  });

  test('a pair that comes close to being a word is listed, low and with an estimated count, but not joined', () => {
    const { words, model } = discovered(training);
    const doubtful = words.filter(({ key }) => key.includes(' ') && segmented(model, key) === key);
    expect(doubtful.length).toBeGreaterThan(0);
    for (const { key, count, score } of doubtful) {
      expect(count).toBeLessThan((training.split(key).length - 1) / 2 + 0.5);
      expect(score).toBeLessThan(words[50].score);
    }
  });

  test('the syllable check refuses everything if the text is said to be Vietnamese', () => {
    expect(discovered(training, {}, 'vi-VN').words).toEqual([]);
  });
});

test('Vietnamese is detected, and its impossible syllables are listed only under another language', () => {
  const text = withPhrase('wifi free');
  expect(discovered(text).words.filter(({ key }) => /wifi|free/.test(key))).toEqual([]);
  expect(listed(discovered(text, {}, 'und'), 'wifi free')).toMatchObject({ count: 28 });
});

test('composition and the place of a tone mark change nothing but the spelling shown', () => {
  const clean = discovered(VIETNAMESE);
  const mixed = discovered(
    LINES.map((line, k) => (k % 4 ? line.replaceAll('hòa', 'hoà') : line.normalize('NFD'))).join('\r\n'),
  );
  expect(scored(mixed)).toEqual(scored(clean));
  expect([clean, mixed].map((result) => listed(result, 'hoà bình').word)).toEqual(['hòa bình', 'hoà bình']);
  expect(listed(discovered(VIETNAMESE.normalize('NFD')), 'hoà bình').word).toBe('hòa bình'.normalize('NFD'));
});

test('a word of three syllables is found whole', () => {
  const result = discovered(withPhrase('câu lạc bộ'));
  expect(listed(result, 'câu lạc bộ')).toMatchObject({ count: 28 });
  expect(segmented(result.model, 'một câu lạc bộ')).toBe('một câu_lạc_bộ');
});

test('a name keeps its capitals, sheds a sentence’s first word, and ranks below common words', () => {
  const result = discovered(`${withPhrase('Đà Lạt')}\nVì Đà Lạt.\nĐà Lạt.`);
  expect(listed(result, 'đà lạt')).toMatchObject({ word: 'Đà Lạt', count: 30 });
  expect(listed(result, 'đà lạt').score).toBeLessThan(listed(result, 'âm nhạc').score);
});

test('copies of a line are counted, but do not make its phrases words', () => {
  const notice = 'Học sinh thấy sách và giáo viên cần nước nhưng bác sĩ yêu gạo.\n';
  const [once, often] = [1, 5000].map((times) => discovered(notice.repeat(times) + VIETNAMESE));
  expect(often.words.map(({ key }) => key).sort()).toEqual(once.words.map(({ key }) => key).sort());
  expect(listed(often, 'bác sĩ').count).toBe(listed(once, 'bác sĩ').count + 4999);
});

test('a long text gives the same whether it comes whole or line by line, and however often it is used', () => {
  const lines = madeUpLanguage(6000).map(plain);
  lines.push(lines[3], lines.at(-1));
  const corpus = new Corpus();
  for (const line of lines) corpus.add(line);
  discover(corpus, { minCount: 50 });
  const options = { method: 'published', minCount: 1 };
  const { words } = discover(corpus, options);
  expect(words).toEqual(discovered(lines.join('\n'), options).words);
  const syllables = words.reduce((sum, { key, count }) => sum + count * key.split(' ').length, 0);
  expect(syllables).toBe(lines.join(' ').match(/\p{L}+/gu).length);
});

describe.each(WORD_METHODS)('the %s method', (method) => {
  test('reports each round and a progress that only grows', () => {
    const progress = [];
    const { rounds } = discovered(VIETNAMESE, {
      method,

      onProgress: (done) => progress.push(done),
    });

    expect(rounds.at(-1).changed).toBeLessThan(rounds[0].changed / 100);
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  });

  test.each(['', '12 + 3', 'a', 'ba ba ba ba', 'Hà Nội', '𠀀 𠀁. 𠀀 𠀁', VIETNAMESE])(
    'makes a model that survives JSON, of text %#',
    (text) => {
      const { model, words } = discovered(text, { method });
      expect(JSON.parse(JSON.stringify(model))).toEqual(model);
      expect(words.filter(({ score }) => !(score > 0))).toEqual([]);
    },
  );
});
