import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { baseLanguage } from '../engines/text/language.ts';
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
  'koi8-r': { ru: RUSSIAN },
  cp866: { ru: RUSSIAN },
  'windows-1250': {
    pl: 'łęążóśćńź',
    cs: 'íáěéřýžčšůúňťďó',
    sk: 'áíýčéžšúľťôňäďóĺŕ',
    hu: 'éáöőóüíúű',
    ro: 'ăîţşâ',
    hr: 'čšžćđ',
  },
  'koi8-u': { uk: UKRAINIAN },
  maccyrillic: { ru: RUSSIAN },
  macintosh: { fr: 'éèàêçôîùâûëïœüÿ', de: 'üäößé', es: 'óíáéñúü' },
  'windows-1253': { el: 'αοτιενρσκπμυηλςίόάέδγήωύχθφώβξζψ' },
  'windows-1254': { tr: 'ıüşçğöâ' },
  'windows-1257': { lt: 'ėšųįžąūčę', lv: 'āēīšūņļžķģč', et: 'äõüöšž' },
};

/** Encodings that the letter tables do not cover. A text in one needs its language, or some length. */
const OTHERS: Readonly<Record<string, readonly string[]>> = {
  zh: ['GB18030', 'Big5'],
  ja: ['Shift_JIS', 'EUC-JP'],
  ko: ['EUC-KR'],
  he: ['windows-1255'],
  ar: ['windows-1256'],
};

/** Costs are negative log chances, roughly. */
const COST = { rank: 1, language: 5, capital: 1, punctuation: 3, letter: 7, symbol: 10, shape: 8 };

const PUNCTUATION = /[\u00a0\u00ad«»„“”‘’–—…№§°•©€£¿¡]/;

/** What words do not look like: two scripts, a capital or a sign inside, nothing but accents, a soft sign first. */
const ODD_SHAPES = new RegExp(
  [
    '[a-z](?=[\\p{L}--\\p{sc=Latin}])',
    '[\\p{L}--\\p{sc=Latin}](?=[a-zA-Z])',
    '[A-Z](?=[\\p{L}--\\p{sc=Latin}])',
    '\\p{Ll}(?=\\p{Lu})',
    '(?<=\\p{L})[^\\p{L}\\p{ASCII}\\s’–—…\\u00ad](?=\\p{L})',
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
    const shapes = COST.shape * count(text, ODD_SHAPES);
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
  for (const [word] of bytes.toString('latin1').matchAll(/[a-zA-Z\x80-\xff]+/g)) {
    if (/[\x80-\xff]/.test(word)) sample += `${word} `;
    if (sample.length > SAMPLE) break;
  }
  return Buffer.from(sample.slice(0, SAMPLE), 'latin1');
}

function lettersCost(text: string, alphabet: string): number {
  let cost = 0;
  for (const [character] of text.matchAll(/\P{ASCII}/gu)) {
    const lower = character === 'İ' ? 'ı' : character.toLowerCase();
    const rank = alphabet.indexOf(lower);
    if (rank >= 0) cost += 2 + rank / 9 + (lower === character ? 0 : COST.capital);
    else if (PUNCTUATION.test(character)) cost += COST.punctuation;
    else cost += /[\p{Ll}\p{Lu}]/u.test(character) ? COST.letter : COST.symbol;
  }
  return cost;
}

function otherEncoding(bytes: Buffer, hint: string | undefined): string | undefined {
  const matches = analyse(bytes.subarray(0, SAMPLE));
  const expected = hint ? OTHERS[hint] : undefined;
  if (expected) return matches.find((match) => expected.includes(match.name) && match.confidence > 0)?.name;
  const best = matches[0];
  return best && best.confidence >= 80 && Object.values(OTHERS).flat().includes(best.name)
    ? best.name
    : undefined;
}
