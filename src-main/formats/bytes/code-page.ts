import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { baseLanguage } from '../../engines/languages/codes.ts';
import { pairsCost } from './cyrillic-pairs.ts';
import { count } from './unicode.ts';

const RUSSIAN = 'оеаинтсрвлкмдпуяыьгзбчйхжшюцщэфёъ';
const UKRAINIAN = 'оаниівтерсклудмпязьбгчхцїйжюшєщфґў';

/** Code pages, likeliest first, with each language's letters outside ASCII, commonest first. */
const CODE_PAGES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'windows-1251': { ru: RUSSIAN, uk: UKRAINIAN, sr: 'аиоенрстјувдкмплзгбшчцћхжњљђфџ' },
  'windows-1252': {
    fr: 'éèàêçôîùâûëïœüÿ',
    de: 'üäößé',
    es: 'óíáéñúü',
    pt: 'ãçéáíóêõúàâô',
    it: 'àèùòéì',
    sv: 'äåöé',
    da: 'åøæé',
    is: 'ðáíþóéæöúý',
  },
  'windows-1250': {
    pl: 'łęążóśćńź',
    cs: 'íáěéřýžčšůúňťďó',
    sk: 'áíýčéžšúľťôňäďóĺŕ',
    hu: 'éáöőóüíúű',
    ro: 'ăîţşâ',
    hr: 'čšžćđ',
  },
  'koi8-r': { ru: RUSSIAN },
  cp866: { ru: RUSSIAN },
  'koi8-u': { uk: UKRAINIAN },
  maccyrillic: { ru: RUSSIAN },
  macintosh: { fr: 'éèàêçôîùâûëïœüÿ', de: 'üäößé', es: 'óíáéñúü' },
  'windows-1253': { el: 'αοτιενρσκπμυηλςίόάέδγήωύχθφώβξζψ' },
  'windows-1254': { tr: 'ıüşçğöâ' },
  'windows-1257': { lt: 'ėšųįžąūčę', lv: 'āēīšūņļžķģč', et: 'äõüöšž' },
  'windows-1255': { he: 'יוהלאמרתבשנדעםחכקפןסצגזטךףץ' },
  'windows-1256': { ar: 'اليمونرتبةعدقفهأكحسجإشصطىخضذزثئءغظؤآ' },
  // The East Asian code pages hold Cyrillic too.
  gb18030: { ru: RUSSIAN },
  shift_jis: { ru: RUSSIAN },
  cp949: { ru: RUSSIAN },
};

/** Encodings that the letter tables do not cover. A text in one needs its language, or some length. */
const OTHERS: Readonly<Record<string, readonly string[]>> = {
  zh: ['GB18030', 'Big5'],
  ja: ['Shift_JIS', 'EUC-JP'],
  ko: ['EUC-KR'],
};

/** Costs are negative log chances, roughly. */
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
  const hint = language && baseLanguage(language);
  const sample = wordsOutsideAscii(bytes);
  const other = otherEncoding(bytes, hint);
  if (other) return other;

  const readings = Object.entries(CODE_PAGES).flatMap(([encoding, alphabets], rank) => {
    const text = iconv.decode(sample, encoding);
    const shapes =
      COST.shape * count(text, ODD_SHAPES) + COST.mixture * count(text, MIXED_SCRIPTS) + pairsCost(text);
    return Object.entries(alphabets).map(([code, alphabet]) => ({
      encoding,
      cost: COST.rank * rank + (code === hint ? 0 : COST.language) + shapes + lettersCost(text, alphabet),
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

function otherEncoding(bytes: Buffer, hint: string | undefined): string | undefined {
  const start = bytes.subarray(0, SAMPLE);
  const matches = analyse(start).filter(
    ({ name }) =>
      Object.values(OTHERS).flat().includes(name) &&
      !iconv.decode(start, name).slice(0, -2).includes('\ufffd'),
  );
  const expected = hint ? OTHERS[hint] : undefined;
  if (expected) return matches.find((match) => expected.includes(match.name) && match.confidence > 0)?.name;
  const best = matches[0];
  // Small letters in KOI8-R pair up into common Chinese characters.
  const isRussian = pairsCost(iconv.decode(start, 'koi8-r')) < 0;
  return best && best.confidence >= 80 && !isRussian ? best.name : undefined;
}
