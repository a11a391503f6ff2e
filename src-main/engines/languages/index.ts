/**
 * Language profiles. A profile holds all that is special about one language, and the rest of the code asks the profile
 * and never tests a language code. Profiles are small, plain data: dictionaries, frequency lists and analysers are only
 * named here, and `src-main/resources` loads them when they are first needed.
 */
import { CYRILLIC } from './alphabets/cyrillic.ts';
import { LATIN } from './alphabets/latin.ts';
import { OTHER_SCRIPTS } from './alphabets/other-scripts.ts';
import { baseLanguage } from './codes.ts';
import { JCUKEN, QWERTZ } from './keyboards.ts';
import type { LanguageProfile } from './profile.ts';
import { cs } from './profiles/cs.ts';
import { de } from './profiles/de.ts';
import { en } from './profiles/en.ts';
import { es } from './profiles/es.ts';
import { fr } from './profiles/fr.ts';
import { it } from './profiles/it.ts';
import { ja } from './profiles/ja.ts';
import { pl } from './profiles/pl.ts';
import { pt } from './profiles/pt.ts';
import { ru } from './profiles/ru.ts';
import { uk } from './profiles/uk.ts';
import { vi } from './profiles/vi.ts';
import { zh } from './profiles/zh.ts';

export type { LanguageProfile } from './profile.ts';

const profiles = new Map(
  Object.entries<LanguageProfile>({
    en,
    ru,
    de,
    fr,
    es,
    it,
    pt,
    pl,
    cs,
    uk,
    zh,
    ja,
    vi,

    // Languages of which too little is known to fill a file.
    af: { frequencies: 'afrikaans' },
    ar: {
      stemmer: 'arabic',
      frequencies: 'arabic',
      codePages: { names: ['windows-1256'], letters: 'اليمونرتبةعدقفهأكحسجإشصطىخضذزثئءغظؤآ' },
    },
    az: { capitals: { i: 'İ' } },
    be: { keyboard: ["йцукенгшўзх'", 'фывапролджэ', 'ячсмітьбю.'] },
    bg: { frequencies: 'bulgarian', detection: { lacks: 'ы' } },
    bn: { frequencies: 'bengali' },
    bs: { hasDottedOrdinals: true, detection: { lacks: 'ы' } },
    ca: { clitics: /^([dlmnst]['’])(.+)$/i, stemmer: 'catalan', frequencies: 'catalan' },
    crh: { capitals: { i: 'İ' } },
    da: {
      stemmer: 'danish',
      hasDottedOrdinals: true,
      frequencies: 'danish',
      codePages: { names: ['windows-1252'], letters: 'åøæé' },
    },
    el: {
      hasUnaccentedCapitals: true,
      sentenceMarks: ';\u037e',
      frequencies: 'greek',
      codePages: { names: ['windows-1253'], letters: 'αοτιενρσκπμυηλςίόάέδγήωύχθφώβξζψ' },
    },
    eo: { frequencies: 'esperanto' },
    et: {
      hasDottedOrdinals: true,
      frequencies: 'estonian',
      codePages: { names: ['windows-1257'], letters: 'äõüöšž' },
    },
    eu: { stemmer: 'basque', hasDottedOrdinals: true },
    fa: { frequencies: 'farsi' },
    fi: { stemmer: 'finnish', hasDottedOrdinals: true, frequencies: 'finnish' },
    fo: { hasDottedOrdinals: true },
    ga: { stemmer: 'irish' },
    he: {
      frequencies: 'hebrew',
      codePages: { names: ['windows-1255'], letters: 'יוהלאמרתבשנדעםחכקפןסצגזטךףץ' },
    },
    hi: { frequencies: 'hindi' },
    hr: { hasDottedOrdinals: true, codePages: { names: ['windows-1250'], letters: 'čšžćđ' } },
    hu: {
      stemmer: 'hungarian',
      hasDottedOrdinals: true,
      frequencies: 'hungarian',
      keyboard: QWERTZ,
      codePages: { names: ['windows-1250'], letters: 'éáöőóüíúű' },
    },
    hy: { stemmer: 'armenian' },
    id: { frequencies: 'indonesian' },
    is: { hasDottedOrdinals: true, codePages: { names: ['windows-1252'], letters: 'ðáíþóéæöúý' } },
    kk: { frequencies: 'kazakh', keyboard: JCUKEN },
    km: { spacing: 'none', stemmer: 'none' },
    ko: { multiByteEncodings: ['EUC-KR'] },
    lo: { spacing: 'none', stemmer: 'none' },
    lt: { frequencies: 'lithuanian', codePages: { names: ['windows-1257'], letters: 'ėšųįžąūčę' } },
    lv: {
      hasDottedOrdinals: true,
      frequencies: 'latvian',
      codePages: { names: ['windows-1257'], letters: 'āēīšūņļžķģč' },
    },
    mk: { frequencies: 'macedonian', detection: { lacks: 'ы' } },
    my: { spacing: 'none', stemmer: 'none' },
    nb: { stemmer: 'norwegian', hasDottedOrdinals: true, frequencies: 'norwegian' },
    nl: { capitalDigraph: 'ij', stemmer: 'dutch', frequencies: 'dutch' },
    nn: { sortsAs: 'nb', stemmer: 'norwegian', hasDottedOrdinals: true },
    no: { stemmer: 'norwegian', hasDottedOrdinals: true, frequencies: 'norwegian' },
    ro: {
      stemmer: 'romanian',
      frequencies: 'romanian',
      codePages: { names: ['windows-1250'], letters: 'ăîţşâ' },
    },
    sk: {
      hasDottedOrdinals: true,
      frequencies: 'slovak',
      keyboard: QWERTZ,
      codePages: { names: ['windows-1250'], letters: 'áíýčéžšúľťôňäďóĺŕ' },
    },
    sl: { stemmer: 'slovene', hasDottedOrdinals: true, frequencies: 'slovenian' },
    sq: { frequencies: 'albanian' },
    sr: {
      hasDottedOrdinals: true,
      frequencies: 'serbian',
      codePages: { names: ['windows-1251'], letters: 'аиоенрстјувдкмплзгбшчцћхжњљђфџ' },
      detection: { lacks: 'ы' },
    },
    sv: {
      stemmer: 'swedish',
      frequencies: 'swedish',
      codePages: { names: ['windows-1252'], letters: 'äåöé' },
    },
    ta: { stemmer: 'tamil' },
    th: { spacing: 'none', stemmer: 'none' },
    tr: {
      capitals: { i: 'İ' },
      stemmer: 'turkish',
      hasDottedOrdinals: true,
      frequencies: 'turkish',
      codePages: { names: ['windows-1254'], letters: 'ıüşçğöâ' },
    },
    yue: { spacing: 'none', stemmer: 'none' },
  }),
);

for (const [code, order] of Object.entries({ ...LATIN, ...CYRILLIC, ...OTHER_SCRIPTS }))
  profiles.set(code, { ...order, ...profiles.get(code) });

/** By base language. Where nothing else decides between two languages, the earlier one is taken. */
export const PROFILES: ReadonlyMap<string, LanguageProfile> = profiles;

/** The profile of every other language. It leaves out every part, so each engine uses its default or learns from the text. */
const GENERAL: LanguageProfile = {};

/** Takes any spelling of a code: `ru`, `RU-ru`, `rus`. */
export function profileOf(language: string): LanguageProfile {
  return PROFILES.get(language) ?? PROFILES.get(baseLanguage(language)) ?? GENERAL;
}
