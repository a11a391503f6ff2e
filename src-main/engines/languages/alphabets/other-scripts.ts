/** Alphabets in scripts other than Latin and Cyrillic that Chromium does not know. */
import type { SortOrder } from '../profile.ts';

const spaced = (letters: string): string => [...letters].join(' ');

const BURMESE_CONSONANTS = 'ကခဂဃငစဆဇဈဉညဋဌဍဎဏတထဒဓနပဖဗဘမယရလဝသဟဠအ';

/** A syllable sorts by its consonant, its medials, its final consonant, its vowel and its tone, in that order. */
function burmese(): SortOrder {
  const respellings: Record<string, string> = {
    ဣ: 'အိ',
    ဤ: 'အီ',
    ဥ: 'အု',
    ဦ: 'အူ',
    ဧ: 'အေ',
    ဩ: 'အော',
    ဪ: 'အော်',
    ဿ: 'သ္သ',
    '၌': 'နှိုက်',
    '၍': 'ရွေ့',
    '၏': 'အိ',
  };
  const rhymes = [...BURMESE_CONSONANTS].flatMap((final) =>
    ['', 'ာ/ါ', 'ိ', 'ု', 'ေ', 'ော/ေါ', 'ို'].map((vowel) => {
      const stems = vowel.split('/').map((form) => form + final);
      // Unicode's normal form puts the tone's dot before the sign that makes the consonant final.
      for (const stem of stems) respellings[`${stem}\u1037\u103a`] = `${stem}\u103a\u1037`;
      const forms = stems.flatMap((stem) => [`${stem}\u103a`, `${stem}\u1039`, `${stem}\u103a\u1039`]);
      return [...forms, ...(final === 'မ' && /^[ို]$/u.test(vowel) ? [`${vowel}ံ`] : [])].join('/');
    }),
  );
  const vowels = 'ာ/ါ<ိ<ီ<ု<ူ<ေ<ဲ<ော/ေါ<ော်/ေါ်<ံ<ို';
  const medials = 'ျ<ြ<ွ<ှ<ျွ<ြွ<ျှ<ြှ<ွှ<ျွှ<ြွှ';
  const signs = [vowels, ...rhymes, medials, '္<်<့<း'];
  return { alphabets: { Mymr: `${spaced(BURMESE_CONSONANTS)}<${signs.join('<')}` }, respellings };
}

const KHMER_CONSONANTS = 'កខគឃងចឆជឈញដឋឌឍណតថទធនបផពភមយរឫឬលឭឮវឝឞសហឡអ';

/** An independent vowel sorts as អ with a vowel sign, and the sign for a preceding r as that consonant. */
function khmer(): SortOrder {
  return {
    alphabets: { Khmr: `${spaced(KHMER_CONSONANTS)}<${[...'ាិីឹឺុូួើឿៀេែៃោៅ'].join('<')}<ុំ<ំ<ាំ<ះ<ិះ<ុះ<េះ<ោះ<្` },
    respellings: {
      ឣ: 'អ',
      ឤ: 'អា',
      ឥ: 'អិ',
      ឦ: 'អី',
      ឧ: 'អុ',
      ឩ: 'អូ',
      ឪ: 'អូវ',
      ឯ: 'អែ',
      ឰ: 'អៃ',
      ឱ: 'អោ',
      ឲ: 'អោ',
      ឳ: 'អៅ',
      ...Object.fromEntries([...KHMER_CONSONANTS].map((letter) => [`${letter}៌`, `រ្${letter}`])),
    },
  };
}

/** Each root letter, then the same with the letters that may be written before and above it. */
const TIBETAN_ROOTS = `ཀ<དཀ<བཀ<རྐ<ལྐ<སྐ<བརྐ<བསྐ ཁ<མཁ<འཁ ག<དག<བག<མག<འག<རྒ<ལྒ<སྒ<བརྒ<བསྒ ང<དང<མང<རྔ<ལྔ<སྔ<བརྔ<བསྔ
  ཅ<གཅ<བཅ<ལྕ<བལྕ ཆ<མཆ<འཆ ཇ<མཇ<འཇ<རྗ<ལྗ<བརྗ ཉ<གཉ<མཉ<རྙ<སྙ<བརྙ<བསྙ ཏ<ཊ<གཏ<བཏ<རྟ<ལྟ<སྟ<བརྟ<བལྟ<བསྟ ཐ<ཋ<མཐ<འཐ
  ད<ཌ<གད<བད<མད<འད<རྡ<ལྡ<སྡ<བརྡ<བལྡ<བསྡ ན<ཎ<གན<མན<རྣ<སྣ<བརྣ<བསྣ པ<དཔ<ལྤ<སྤ ཕ<འཕ བ<དབ<འབ<རྦ<ལྦ<སྦ མ<དམ<རྨ<སྨ
  ཙ<གཙ<བཙ<རྩ<སྩ<བརྩ<བསྩ ཚ<མཚ<འཚ ཛ<མཛ<འཛ<རྫ<བརྫ ཝ ཞ<གཞ<བཞ ཟ<གཟ<བཟ འ ཡ<གཡ ར<བརླ ལ ཤ<ཥ<གཤ<བཤ ས<གས<བས ཧ<ལྷ ཨ`;
const TIBETAN_SUFFIXES = 'གངདནབམའརལས';
/** The vowel signs and the subjoined letters, which Unicode numbers in their order. */
const TIBETAN_SIGNS = Array.from({ length: 0x48 }, (_, at) => String.fromCharCode(0xf71 + at)).filter(
  (sign) =>
    /[\u0f71-\u0f7d\u0f90-\u0fb8]/.test(sign) && /\p{M}/u.test(sign) && sign === sign.normalize('NFKD'),
);
/** The four vowels, and the subjoined w, y, r and l. */
const TIBETAN_AFTER_ROOT = '\u0f72\u0f74\u0f7a\u0f7c\u0fad\u0fb1\u0fb2\u0fb3';
/** Here the first letter is the root, and the other two are suffixes. */
const TIBETAN_TWO_SUFFIXES = ['བགས', 'མགས', 'དངས', 'མངས'];

/** A syllable stands under its root letter. A letter that can be a suffix is the root only if more follows: དག, དགའ. */
function tibetan(): SortOrder {
  const withEndings = (pair: string): string =>
    [...TIBETAN_SUFFIXES, ...TIBETAN_AFTER_ROOT]
      .map((next) => pair + next)
      .filter((start) => !TIBETAN_TWO_SUFFIXES.includes(start))
      .join('<');
  const ambiguous = new RegExp(`(?<=<)[གདབམའ][${TIBETAN_SUFFIXES}](?=[<\\s])`, 'g');
  return {
    alphabets: { Tibt: `${TIBETAN_ROOTS.replace(ambiguous, withEndings)}<${TIBETAN_SIGNS.join('<')}` },
  };
}

/** A long vowel or consonant, written twice or with a mark, follows all the words with the short one. */
const ADLAM = Array.from({ length: 34 }, (_, at) => String.fromCodePoint(0x1e922 + at)).map((letter) =>
  [`${letter}<${letter}${letter}`, ...[...'\u{1e944}\u{1e945}\u{1e946}'].map((mark) => letter + mark)].join(
    '/',
  ),
);

const DEVANAGARI_VOWELS = spaced('अआइईउऊऋएऐओऔ');
const DEVANAGARI_CONSONANTS = spaced('कखगघङचछजझञटठडढणतथदधनपफबभमयरलवशषसह');
const TIBETAN = tibetan();

export const OTHER_SCRIPTS: Readonly<Record<string, SortOrder>> = {
  as: {
    alphabets: { Beng: `${spaced('অআইঈউঊঋএঐওঔংঁঃকখগঘঙচছজঝঞটঠডঢণৎতথদধনপফবভমযৰলৱশষসহ')} ক্ষ<া<ে<ো<ৌ<্` },
  },
  bo: TIBETAN,
  dz: TIBETAN,
  ff: { alphabets: { Adlm: ADLAM.join(' ') } },
  hy: { alphabets: { Armn: spaced('աբգդեզէըթժիլխծկհձղճմյնշոչպջռսվտրցւփքօֆ') }, respellings: { և: 'եվ' } },
  ka: { alphabets: { Geor: spaced('აბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰ') } },
  km: khmer(),
  kok: { alphabets: { Deva: `ॐ<ं/ँ<ः ${DEVANAGARI_VOWELS} ${DEVANAGARI_CONSONANTS} ळ क्ष` } },
  lo: { sortsAs: 'en' },
  my: burmese(),
  ne: { alphabets: { Deva: `${DEVANAGARI_VOWELS} ${DEVANAGARI_CONSONANTS}` } },
  or: {
    alphabets: {
      Orya: `${spaced('ଅଆଇଈଉଊଋଏଐଓଔଁଂଃକଖଗଘଙଚଛଜଝଞଟଠଡଢଣତଥଦଧନପଫବଭମ')} ଯ/ୟ ${spaced('ରଲଳଵୱଶଷସହ')} କ୍ଷ<ା<େ<ୈ<ୋ<ୌ<୍`,
    },
  },
  pa: { alphabets: { Guru: `${spaced('ੳਉਊਓਅਆਐਔੲਇਈਏਸਹਕਖਗਘਙਚਛਜਝਞਟਠਡਢਣਤਥਦਧਨਪਫਬਭਮਯਰਲਵੜ')}<੍<ਾ<ਿ<ੀ<ੁ<ੂ<ੇ<ੈ<ੋ<ੌ` } },
  ps: {
    alphabets: {
      Arab: `آ ا/أ/إ ء ب پ ت ټ/ٹ ث ج ځ چ څ ح خ د ډ/ڈ ذ ر ړ/ڑ ز ژ ږ س ش ښ ص ض ط ظ ع غ ف ق ک/ك ګ/گ ل م ن ڼ/ڻ
        ه/ۀ/ہ/ھ/ة و/ؤ ی/ى/ے/ي/ې/ۍ/ئ`,
    },
  },
  si: {
    alphabets: {
      Sinh: `${spaced('අආඇඈඉඊඋඌඍඎඑඒඓඔඕඖංඃකඛගඝඞඟචඡජඣඥඤඦටඨඩඪණඬතථදධනඳපඵබභමඹයරලවශෂසහළෆ')}<ා<ෙ<ේ<ෛ<ො<ෝ<ෞ<්`,
    },
  },
  ug: { alphabets: { Arab: 'ئ ا ە ب پ ت ج چ خ د ر ز ژ س ش غ ف ق ك گ ڭ ل م ن ھ و ۇ ۆ ۈ ۋ ې ى ي' } },
  yi: {
    alphabets: { Hebr: 'א ב בֿ ג ד ה ו ז ח ט י כּ כ/ך ל מ/ם נ/ן ס ע פּ פ/ף צ/ץ ק ר ש שׂ תּ ת' },
    respellings: { װ: 'וו', ױ: 'וי', ײ: 'יי' },
  },
};
