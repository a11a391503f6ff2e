import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { PROFILES, profileOf } from '../../engines/languages/index.ts';
import { pairsCost } from './cyrillic-pairs.ts';
import { count } from './unicode.ts';

/** Likeliest first. The language profiles say which languages use each, and with which letters. */
export const CODE_PAGES: readonly string[] = [
  'windows-1251',
  'windows-1252',
  'windows-1250',
  'koi8-r',
  'cp866',
  'koi8-u',
  'maccyrillic',
  'macintosh',
  'windows-1253',
  'windows-1254',
  'windows-1257',
  'windows-1255',
  'windows-1256',
  'gb18030',
  'shift_jis',
  'cp949',
];

/** Encodings that the letter tables do not cover. A text in one needs its language, or some length. */
const MULTI_BYTE = [...PROFILES.values()].flatMap((profile) => profile.multiByteEncodings ?? []);

/** Costs are negative log probabilities, roughly. */
const COST = {
  rank: 1,
  language: 6,
  capital: 1.5,
  punctuation: 4.5,
  letter: 7,
  symbol: 10,
  shape: 12,
  mixture: 20,
  undefined: 30,
};

const PUNCTUATION = /[\u00a0\u00ad«»„“”‘’–—…№§°•©€£¿¡]/;

const MIXED_SCRIPTS = /[a-zA-Z](?=[\p{L}--\p{sc=Latin}])|[\p{L}--\p{sc=Latin}](?=[a-zA-Z])/gv;

/** What words seldom look like: a capital or a sign inside, a currency sign before, nothing but accents, a soft sign first. */
const ODD_SHAPES = new RegExp(
  [
    '\\p{Ll}(?=\\p{Lu})',
    '(?<=\\p{L})[^\\p{L}\\p{ASCII}\\s’–—…\\u00ad](?=\\p{L})',
    '[£¤¥](?=\\p{L})',
    // These letters have the pound sign's byte.
    '[ЈŁ](?=\\d)',
    '[\\p{sc=Latin}--\\p{ASCII}](?=[\\p{sc=Latin}--\\p{ASCII}]{2})',
    '(?<![бвгджзклмнпрстфхцчшщБВГДЖЗКЛМНПРСТФХЦЧШЩ])[ьъыЬЪЫ](?=\\p{L})',
  ].join('|'),
  'gv',
);

const SAMPLE = 8192;

/**
 * The legacy encoding under which the bytes read most like some language's words. Letter frequencies and word
 * shapes decide, since they work on a single name, where the trigram tables of `chardet` have nothing to count.
 */
export function guessCodePage(bytes: Buffer, language?: string): string {
  const hint = language ? profileOf(language) : undefined;
  const sample = wordsOutsideAscii(bytes);
  const other = otherEncoding(bytes, hint?.multiByteEncodings);
  if (other) return other;

  const readings = CODE_PAGES.flatMap((encoding, rank) => {
    const text = iconv.decode(sample, encoding);
    const shapes =
      COST.shape * count(text, ODD_SHAPES) + COST.mixture * count(text, MIXED_SCRIPTS) + pairsCost(text);
    return [...PROFILES.values()]
      .filter(({ codePages }) => codePages?.names.includes(encoding))
      .map((profile) => ({
        encoding,
        cost:
          COST.rank * rank +
          (profile === hint ? 0 : COST.language) +
          shapes +
          lettersCost(text, profile.codePages!.letters),
      }));
  });
  return readings.reduce((best, reading) => (reading.cost < best.cost ? reading : best)).encoding;
}

/** ASCII reads the same in every code page, so it would only crowd the evidence out of the sample. */
function wordsOutsideAscii(bytes: Buffer): Buffer {
  let sample = '';
  for (const [word] of bytes.toString('latin1').matchAll(/[@-~\x80-\xff]+(?:(?<=\xa3)\d)?/g)) {
    if (/[\x80-\xff]/.test(word)) sample += `${word} `;
    if (sample.length > SAMPLE) break;
  }
  return Buffer.from(sample.slice(0, SAMPLE), 'latin1');
}

function lettersCost(text: string, alphabet: string): number {
  // A word in capitals throughout is no odder than a word with one.
  let cost = COST.capital * count(text, /\p{Lu}+(?<!\p{ASCII})/gu);
  for (const [character] of text.matchAll(/\P{ASCII}/gu)) {
    const lower = character === 'İ' ? 'ı' : character.toLowerCase();
    const rank = alphabet.indexOf(lower);
    if (rank >= 0) cost += 2 + rank / 9;
    else if (character === '\ufffd') cost += COST.undefined;
    else if (PUNCTUATION.test(character)) cost += COST.punctuation;
    else cost += /[\p{Ll}\p{Lu}]/u.test(character) ? COST.letter : COST.symbol;
  }
  return cost;
}

function otherEncoding(bytes: Buffer, expected: readonly string[] | undefined): string | undefined {
  const start = bytes.subarray(0, SAMPLE);
  const matches = analyse(start).filter(
    ({ name }) => MULTI_BYTE.includes(name) && !iconv.decode(start, name).slice(0, -2).includes('\ufffd'),
  );
  if (expected) return matches.find((match) => expected.includes(match.name) && match.confidence > 0)?.name;
  const best = matches[0];
  // Small letters in KOI8-R pair up into common Chinese characters.
  const isRussian = pairsCost(iconv.decode(start, 'koi8-r')) < 0;
  return best && best.confidence >= 80 && !isRussian ? best.name : undefined;
}
