import { USUAL_FIRST_ROUND, USUAL_ROUNDS, type TypoModel } from '../typo-model.ts';

/** Vowels as they are said without stress, consonants without voice, and clusters as they are simplified. */
const SOUNDS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(
    'оа еи ёи эи яи ыи йи юу бп вф гк дт жш зс'.split(' ').map(([letter, sound]) => [letter, sound]),
  ),
  ь: '',
  ъ: '',
  сч: 'щ',
  зч: 'щ',
  жч: 'щ',
  тс: 'ц',
  дс: 'ц',
  тц: 'ц',
  дц: 'ц',
  тьс: 'ц',
  стн: 'сн',
  здн: 'сн',
  стл: 'сл',
  лнц: 'нц',
  вств: 'стф',
};
const SPELLINGS = new RegExp(
  Object.keys(SOUNDS)
    .sort((one, other) => other.length - one.length)
    .join('|'),
  'g',
);

/** The weights were fitted on the even lines of the Russian set of the `spelling` benchmark. The confusions follow the spelling rules. */
export const RUSSIAN_TYPOS: TypoModel = {
  weights: {
    replaced: 8.4,
    replacedByNeighbour: 6.5,
    replacedVowel: 6.8,
    accent: 6,
    added: 8.3,
    addedVowel: 8,
    addedNeighbour: 6.8,
    doubled: 4.2,
    stretched: 2,
    repeated: 6.4,
    missing: 5,
    missingVowel: 5.9,
    undoubled: 2.7,
    swapped: 6.3,
    swappedAcross: 8.2,
    echo: 1.2,
    atStart: 1.8,
    nearStart: 0.3,
    atEnd: 0.8,
    nearEnd: -0.3,
    later: 0.53,
    listed: 5,
    missingSpace: 6,
    capital: 3.5,
    otherSound: 0,
    rarity: 0.53,
    unlisted: -0.4,
    family: -2.7,
    inflected: 1.6,
    rareAffix: 0.35,
    rareLetters: 0,
    invariable: 0.7,
    length: -0.01,
    short: 1.1,
    relatives: 0.18,
    noun: 1.1,
    possessive: 0,
  },
  reach: 1.9,
  firstRound: USUAL_FIRST_ROUND,
  rounds: USUAL_ROUNDS,
  shortWords: 'авикосуя',
  ending: /(ться|ть|[иыо]й|[аеиоыьяй])$/,
  notNoun: /([аеиоуыя]ть|ся|[иыо]й)$/,
  sound: (word) => word.replace(SPELLINGS, (letters) => SOUNDS[letters]!).replace(/(.)\1+/g, '$1'),
  hyphenated: [
    /^((?:к|ч)(?:то|ого|ому|ем|ом|его|ему|ей|ь..?.?)|как.{0,3}|где|куда|откуда|когда|почему|зачем|отчего|сколько)(то|либо|нибудь)$/,
    /^(кое)(кто|что|как.*|где|куда|когда|кого|кому|чего|чем.?)$/,
    /^(по)(.{2,}(?:ому|ему|ски|цки|чьи))$/,
    /^(во)(первых|вторых)$/,
    /^(в)(третьих|четв[её]ртых|пятых|шестых|седьмых|восьмых|девятых|десятых)$/,
    /^(из)(за|под)$/,
    /^(вс[её]|так|опять|прямо)(таки)$/,
    /^(ну|(?:давай|дай|иди|постой|скажи|смотри|посмотри|глянь)(?:те)?)(ка)$/,
  ],
  confusions: [
    { cost: 0.5, pairs: 'е>ё' },
    { cost: 3.1, pairs: 'ё>е' },
    // Unstressed vowels.
    { cost: 4.5, pairs: 'а~о е~и' },
    { cost: 6, pairs: 'е~я и~я [жшчщц](а)>е|и [жшчщц](е)>а [жшц](ы)>е' },
    // Vowels after hushing sounds and ц, which are always hard or always soft.
    {
      cost: 2.6,
      pairs:
        '[жшчщц](ы)>и ц(и)>ы [жшчщц](я)>а [жшчщц](ю)>у [жш](у)>ю [жшчщц](о)>ё|е [жшчщц](ё)>о [жшчщц](е)>о',
    },
    // A hard vowel for a soft one, and back.
    { cost: 4.7, pairs: 'е~э и~ы и~й' },
    { cost: 6.5, pairs: 'а~я у~ю о~ё йо~ё ьо>ё|е йа>я йу>ю йе>е ья~ия ье~ие ью~ию' },
    // Voiced and voiceless pairs, which sound alike at the end and before a consonant.
    {
      cost: 4.6,
      pairs: ['бп', 'вф', 'гк', 'дт', 'жш', 'зс']
        .flatMap(([a, b]) => [`(${a})(?![аеёиоуыэюя])>${b}`, `(${b})(?![аеёиоуыэюя])>${a}`])
        .join(' '),
    },
    { cost: 6.4, pairs: 'б~п в~ф г~к д~т ж~ш з~с г~х к~х м~н л~р ч~щ ч~ш ц~с ц~ч' },
    { cost: 4.6, pairs: 'ш~щ ь~ъ' },
    // The soft and hard signs.
    { cost: 3.2, pairs: '[жшчщ]()$>ь [жшчщ](ь)> т()ся$>ь т(ь)ся$> ()[еёюя]>ъ' },
    { cost: 4.4, pairs: '>ь' },
    { cost: 6.7, pairs: 'ь> ъ>' },
    // Consonants that are written and not said, and those put in by analogy.
    { cost: 4.4, pairs: '[сн]()[нлс]>т [зрн]()[нцчс]>д ()ств>в ()нц>л т()тв>с [сн](т)[нл]> (в)ств>' },
    // Clusters, as they sound.
    {
      cost: 4.7,
      pairs: 'щ>сч|зч|жч|сщ щщ>сч|жч шн>чн шт>чт ц>тс|дс|тц|дц|тьс тц>ц|тс жж>зж|сж ш>сш [ео](в)[оа]$>г',
    },
    {
      cost: 4,
      pairs:
        '(ца)$>тся|ться (цца)$>тся|ться (цо)$>тся|ться (ццо)$>тся|ться (цо)$>ца т(са)$>ся|ься ть(са)$>ся ть?(со)$>ся',
    },
  ],
};
