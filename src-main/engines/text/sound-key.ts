import { fold } from './fold.ts';

/** Plain Latin for the letters that Unicode decomposition does not reduce, as `letter` + `spelling`. */
const LATIN_SPELLINGS = new Map(
  [
    'аa бb вv гg дd еe жj зz иi кk лl мm нn оo пp рr сs тt уu фf хh цts чch шsh щsh ъ ыi ь эe юiu яia',
    'іi єe ґg ђdj јi љl њn ћch џj ѕz ѣe ѳf әa ғg қk ңn өo ұu үu һh',
    'αa βv γg δd εe ζz ηi θt ιi κk λl μm νn ξks οo πp ρr σs ςs τt υi φf χh ψps ωo',
    'აa ბb გg დd ეe ვv ზz თt იi კk ლl მm ნn ოo პp ჟj რr სs ტt უu ფp ქk ღg ყk შsh ჩch ცts ძz წts ჭch ხh ჯj ჰh',
    'աa բb գg դd եe զz էe ըe թt ժj իi լl խh ծts կk հh ձz ղg ճch մm յi նn շsh ոo չch պp ջj ռr սs վv տt րr ցts ւ փp քk օo ֆf',
    'ßss æe œe øo ðd þt łl đd ıi',
  ]
    .flatMap((alphabet) => alphabet.split(' '))
    .map((entry) => [entry[0]!, entry.slice(1)]),
);

/** Spellings that stand for about the same sound in European languages and their transcriptions. */
const SOUNDS: Readonly<Record<string, string>> = {
  shch: 'x',
  sch: 'x',
  tch: 'x',
  tsch: 'x',
  sh: 'x',
  ch: 'x',
  chr: 'kr',
  chn: 'hn',
  chl: 'kl',
  tio: 'sio',
  tz: 's',
  ts: 's',
  dzh: 'g',
  dj: 'g',
  zh: 'g',
  kh: 'h',
  ph: 'f',
  th: 't',
  gh: 'g',
  wh: 'v',
  qu: 'kv',
  ce: 'se',
  ci: 'si',
  cy: 'si',
  ee: 'i',
  oo: 'u',
  ou: 'u',
  c: 'k',
  q: 'k',
  x: 'ks',
  w: 'v',
  y: 'i',
  j: 'g',
  z: 's',
};
const SPELLING = new RegExp(
  Object.keys(SOUNDS)
    .sort((one, other) => other.length - one.length)
    .join('|'),
  'g',
);

/**
 * A rough Latin spelling of a folded word's sound, under which a name or a loan looks alike in two languages:
 * `Chekhov` and `Чехов` both give `xehov`. Letters of scripts with no table stay as they are.
 */
export function soundKey(foldedWord: string): string {
  let latin = foldedWord;
  if (/[^a-z]/.test(latin)) {
    latin = '';
    for (const letter of foldedWord.normalize('NFD')) {
      if (letter < '\u0300' || letter > '\u036f') latin += LATIN_SPELLINGS.get(letter) ?? letter;
    }
  }
  return latin.replace(SPELLING, (spelling) => SOUNDS[spelling]!).replace(/(.)\1+/g, '$1');
}

/** The part of a word's sound that best survives translation: `Gurov` and `Гуров` both give `grv`. */
export function consonants(word: string): string {
  return soundKey(fold(word)).replace(/[aeiou\P{L}]/gu, '');
}
