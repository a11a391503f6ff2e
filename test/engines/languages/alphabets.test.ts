import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROFILES } from '../../../src-main/engines/languages/index.ts';
import { collatorFor } from '../../../src-main/engines/text/collation.ts';
import { alphabetize } from '../../../src-main/formats/dictionaries/print/alphabet.ts';

const ALPHABETS = [...PROFILES].flatMap(([code, { alphabets = {} }]) =>
  Object.entries(alphabets).map(([script, letters]) => ({
    tag: `${code}-${script}`,
    letters: letters.split(/[\s<]+/).map((letter) => letter.split('/')[0]),
  })),
);

/**
 * Node has no order for the first three. For Tibetan and Burmese it lists real syllables, which random letters do not
 * make, and in Yiddish it takes a doubled letter for a single one.
 */
const UNLIKE_NODE = ['az-Cyrl', 'uz-Cyrl', 'dz-Tibt', 'bo-Tibt', 'my-Mymr', 'yi-Hebr'];

const wordsOf = (letters) =>
  fc.array(
    fc.array(fc.constantFrom(...letters, ' ', '-', '7'), { maxLength: 4 }).map((word) => word.join('')),
    { minLength: 60, maxLength: 60 },
  );

test('every alphabet sorts in the order in which it is listed', () => {
  for (const { tag, letters } of ALPHABETS)
    expect.soft(letters.toReversed().sort(collatorFor(tag).compare), tag).toEqual(letters);
});

test('where Node knows a language, its alphabet gives Node’s order', async () => {
  const known = ALPHABETS.filter(
    ({ tag }) => Intl.Collator.supportedLocalesOf(tag).length > 0 && !UNLIKE_NODE.includes(tag),
  );
  expect(known.length).toBeGreaterThan(45);
  for (const { tag, letters } of known) {
    const [ours, nodes] = [collatorFor(tag), new Intl.Collator(tag, { sensitivity: 'base' })];
    await fc.assert(
      fc.property(wordsOf(letters), (words) => {
        words.sort(ours.compare);
        const misplaced = words.filter((word, at) => at > 0 && nodes.compare(words[at - 1], word) > 0);
        expect({ tag, misplaced }).toEqual({ tag, misplaced: [] });
      }),
      { numRuns: 5 },
    );
  }
});

test('capitals, stress marks and the normal form move no word among other letters', async () => {
  for (const tag of ['cy-Latn', 'is-Latn', 'yo-Latn', 'ce-Cyrl', 'cv-Cyrl', 'kbd-Cyrl']) {
    const { compare } = collatorFor(tag, { sensitivity: 'base' });
    const disguised = (word) =>
      word
        .replace(/[aeаеу]/g, '$&\u0300')
        .toUpperCase()
        .normalize('NFD');
    await fc.assert(
      fc.property(wordsOf(ALPHABETS.find((each) => each.tag === tag).letters), (words) => {
        expect(words.map(disguised).sort(compare)).toEqual(words.sort(compare).map(disguised));
      }),
      { numRuns: 5 },
    );
  }
});

test.each([
  ['az', 'hava xalq ılıq Ilıq iki İki kitab qapı ləpə', 'H X I İ K Q L'],
  ['is', 'aska ás dýr eyja él vor þak æfa öl', 'A Á D E É V Þ Æ Ö'],
  ['cy', 'cwm chwech dŵr gwin ngwin haul lwc llan Straße strwythur', 'C Ch D G Ng H L Ll S'],
  ['ba', 'гөл ғәм дуҫ ҙур кеше ҡала эт әсә юл apple', 'Г Ғ Д Ҙ К Ҡ Э Ә Ю A'],
  ['ce', 'ахча а\u0301ьрзу куьг кхор къиг кIант кӀур к1ух лам', 'А Аь К Кх Къ Кӏ Л'],
  ['cv', 'ача ӑс ăшă сӳс çĕр ҫын тус', 'А Ӑ С Ҫ Т'],
  ['os', 'арв æвзаг ӕмбал дон дзул', 'А Ӕ Д Дз'],
  ['sah', 'дэлэй дьиэ күн', 'Д Дь К'],
  ['uz', "ona zar oʻt o'g'il g‘oz shahar choy юз ўт қиз", 'O Z Oʻ Gʻ Sh Ch Ю Ў Қ'],
  ['bo', 'ཀ་བ དཀར སྐད ག དགའ ང དག', 'ཀ ག ང ད'],
  ['my', 'ကာ ကို ကက် ကင် ကျ ခ အာ ဣ', 'က ခ အ'],
  ['hu', 'cukor csak dal dzsem zab zseb', 'C Cs D Dzs Z Zs'],
  ['da', 'abe zebra ål Aarhus', 'A Z Å'],
  ['th', 'กา เก่า ขา ไข่', 'ก ข'],
  ['tt', '2 10 аш әни', ' А Ә'],
])('a printed dictionary of %s has its order and its letters', (language, sorted, headings) => {
  const words = sorted.split(' ');
  const sections = alphabetize(
    words.toReversed().map((headword) => ({ headword, senses: [] })),
    language,
  );
  expect(sections.flatMap(({ entries }) => entries.map(({ article }) => article.headword))).toEqual(words);
  expect(sections.map(({ letter }) => letter).join(' ')).toBe(headings);
});
