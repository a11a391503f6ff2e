/**
 * Cyrillic alphabets, and the other scripts of the same languages. A Latin letter after a slash is the lookalike that
 * people type where their keyboard lacks the real one.
 */
import type { SortOrder } from '../profile.ts';

const cyrillic = (letters: string): SortOrder => ({ alphabets: { Cyrl: letters } });

/** The palochka is also typed as a Latin or Ukrainian I, and inside a digraph as l or 1. */
function caucasian(letters: string): SortOrder {
  const spellings = (letter: string): string =>
    [...(letter === 'ӏ' ? 'ӏіi' : 'ӏіil1')].map((sign) => letter.replace('ӏ', sign)).join('/');
  return cyrillic(letters.replace(/\S*ӏ\S*/g, spellings));
}

const KOMI = cyrillic('а б в г д е ё ж з и і/i й к л м н о ӧ/ö п р с т у ф х ц ч ш щ ъ ы ь э ю я');
const RUSSIAN = cyrillic('а б в г д е ё ж з и й к л м н о п р с т у ф х ц ч ш щ ъ ы ь э ю я');
const WITH_ENG_O_U = cyrillic('а б в г д е ё ж з и й к л м н ң о ө п р с т у ү ф х ц ч ш щ ъ ы ь э ю я');

export const CYRILLIC: Readonly<Record<string, SortOrder>> = {
  ab: cyrillic(`а б в г гь гә ӷ/ҕ ӷь/ҕь ӷә/ҕә д дә е ж жь жә з ӡ ӡә и к кь кә қ қь қә ҟ ҟь ҟә л м н о п ԥ/ҧ р с т тә
    ҭ ҭә у ф х хь хә ҳ ҳә ц цә ҵ ҵә ч ҷ ҽ ҿ ш шь шә ы ҩ џ џь ь ә`),
  ady: caucasian(`а б в г гу гъ гъу д дж дз дзу е ё ж жъ жъу жь з и й к ку къ къу кӏ кӏу л лъ лӏ м н о п пӏ пӏу р с т
    тӏ тӏу у ф х хъ хъу хь ц цу цӏ ч чъ чӏ ш шъ шъу шӏ шӏу щ ъ ы ь э ю я ӏ ӏу`),
  alt: cyrillic('а б в г д ј/j е ё ж з и й к л м н ҥ о ӧ/ö п р с т у ӱ/ÿ ф х ц ч ш щ ъ ы ь э ю я'),
  av: caucasian(`а б в г гъ гь гӏ д е ё ж з и й к къ кь кӏ л лъ м н о п р с т тӏ у ф х хъ хь хӏ ц цӏ ч чӏ ш щ ъ ы ь
    э ю я`),
  az: {
    alphabets: {
      Latn: 'a b c ç d e ə/ǝ f g ğ h x ı i j k q l m n o ö p r s ş t u ü v y z w',
      Cyrl: 'а б в г ғ д е ә ж з и ы ј к ҝ л м н о ө п р с т у ү ф х һ ч ҹ ш',
    },
  },
  ba: cyrillic('а б в г ғ д ҙ е ё ж з и й к ҡ л м н ң о ө п р с ҫ т у ү ф х һ ц ч ш щ ъ ы ь э ә/ə ю я'),
  be: cyrillic('а б в г д е ё ж з і/i й к л м н о п р с т у ў ф х ц ч ш ы ь э ю я'),
  bua: cyrillic('а б в г д е ё ж з и й к л м н о ө п р с т у ү ф х һ ц ч ш щ ъ ы ь э ю я'),
  ce: caucasian(`а аь б в г гӏ д е ё ж з и й к кх къ кӏ л м н о оь п пӏ р с т тӏ у уь ф х хь хӏ ц цӏ ч чӏ ш щ ъ ы ь
    э ю юь я яь ӏ`),
  chm: cyrillic('а б в г д е ё ж з и й к л м н ҥ о ӧ/ö п р с т у ӱ/ÿ ф х ц ч ш щ ъ ы ь э ю я'),
  crh: {
    alphabets: {
      Latn: 'a b c ç d e f g ğ h ı i j k l m n ñ o ö p q r s ş t u ü v y z',
      Cyrl: 'а б в г гъ д е ё ж з и й к къ л м н нъ о п р с т у ф х ц ч дж ш щ ъ ы ь э ю я',
    },
    capitals: { i: 'İ' },
  },
  cv: cyrillic('а ӑ/ă б в г д е ё ӗ/ĕ ж з и й к л м н о п р с ҫ/ç т у ӳ/ÿ ф х ц ч ш щ ъ ы ь э ю я'),
  dar: caucasian(`а б в г гъ гь гӏ д е ё ж з и й к къ кь кӏ л м н о п пӏ р с т тӏ у ф х хъ хь хӏ ц цӏ ч чӏ ш щ ъ ы ь
    э ю я`),
  inh: caucasian(`а аь б в г гӏ д е ё ж з и й к кх къ кӏ л м н о п пӏ р с т тӏ у ф х хь хӏ ц цӏ ч чӏ ш щ ъ ы ь э ю я
    яь ӏ`),
  kaa: {
    alphabets: {
      Cyrl: 'а ә б в г ғ д е ё ж з и й к қ л м н ң о ө п р с т у ү ў ф х ҳ ц ч ш щ ъ ы ь э ю я',
      Latn: 'a á b d e f g ǵ h x ı/í i j k q l m n ń o ó p r s t u ú v w y z sh c ch',
    },
  },
  kbd: caucasian(`а э б в г гу гъ гъу д дж дз е ё ж жь з и й к ку кӏ кӏу къ къу кхъ кхъу л лъ лӏ м н о п пӏ р с т тӏ
    у ф фӏ х ху хь хъ хъу ц цӏ ч ш щ щӏ ъ ы ь ю я ӏ ӏу`),
  kjh: cyrillic('а б в г ғ д е ё ж з и і/i й к л м н ң о ӧ/ö п р с т у ӱ/ÿ ф х ц ч ӌ/ҷ ш щ ъ ы ь э ю я'),
  kk: {
    alphabets: {
      Cyrl: 'а ә/ə б в г ғ д е ё ж з и й к қ л м н ң о ө п р с т у ұ ү ф х һ ц ч ш щ ъ ы і ь э ю я',
      Arab: 'ا ە ب پ ت ج چ ح د ر ز س ش ع ف ق ك گ ڭ ل م ن ھ و ۇ ۆ ۋ ى ي',
    },
  },
  koi: KOMI,
  krc: cyrillic('а б в г гъ д дж е ё ж з и й к къ л м н нг о п р с т у ф х ц ч ш щ ъ ы ь э ю я'),
  kum: cyrillic('а б в г гъ гь д е ё ж з и й к къ л м н нг о оь п р с т у уь ф х ц ч ш щ ъ ы ь э ю я'),
  kv: KOMI,
  ky: WITH_ENG_O_U,
  lbe: caucasian(`а аь б в г гъ гь д е ё ж з и й к къ кь кӏ л м н о оь п пӏ р с т тӏ у ф х хъ хь хӏ ц цӏ ч чӏ ш щ ъ
    ы ь э ю я`),
  lez: caucasian(`а б в г гъ гь д е ё ж з и й к къ кь кӏ л м н о п пӏ р с т тӏ у уь ф х хъ хь ц цӏ ч чӏ ш щ ъ ы ь
    э ю я`),
  mdf: RUSSIAN,
  mk: cyrillic('а б в г д ѓ е ж з ѕ и ј к л љ м н њ о п р с т ќ у ф х ц ч џ ш'),
  mn: cyrillic('а б в г д е/ё ж з и й к л м н о ө п р с т у ү ф х ц ч ш щ ъ ы ь э ю я'),
  mrj: cyrillic('а ӓ/ä б в г д е ё ж з и й к л м н о ӧ/ö п р с т у ӱ/ÿ ф х ц ч ш щ ъ ы ӹ ь э ю я'),
  myv: RUSSIAN,
  nog: cyrillic('а аь б в г д е ё ж з и й к л м н нъ о оь п р с т у уь ф х ц ч ш щ ъ ы ь э ю я'),
  os: cyrillic(
    `а ӕ/æ б в г гъ д дж дз е ё ж з и й к къ л м н о п пъ р с т тъ у ф х хъ ц цъ ч чъ ш щ ъ ы ь э ю я`,
  ),
  sah: cyrillic('а б в г ҕ д дь е ё ж з и й к л м н ҥ нь о ө п р с һ т у ү ф х ц ч ш щ ъ ы ь э ю я'),
  tab: caucasian(`а аь б в г гъ гь д е ё ж з и й к къ кь кӏ л м н о п пӏ р с т тӏ у уь ф х хъ хь ц цӏ ч чӏ ш щ ъ ы ь
    э ю я`),
  tg: cyrillic('а б в г ғ д е ё ж з и ӣ й к қ л м н о п р с т у ӯ ф х ҳ ч ҷ ш ъ э ю я'),
  tt: cyrillic('а ә/ə б в г д е ё ж җ з и й к л м н ң о ө п р с т у ү ф х һ ц ч ш щ ъ ы ь э ю я'),
  tyv: WITH_ENG_O_U,
  udm: cyrillic('а б в г д е ё ж ӝ з ӟ и ӥ й к л м н о ӧ/ö п р с т у ф х ц ч ӵ ш щ ъ ы ь э ю я'),
  uz: {
    alphabets: {
      Latn: 'a b c d e f g h i j k l m n o p q r s t u v w x y z oʻ gʻ sh ch',
      Cyrl: 'а б в г д е ё ж з и й к л м н о п р с т у ф х ц ч ш ъ ь э ю я ў қ ғ ҳ',
    },
  },
  xal: cyrillic('а ә/ə б в г һ д е ё ж җ з и й к л м н ң о ө п р с т у ү ф х ц ч ш щ ъ ы ь э ю я'),
};
