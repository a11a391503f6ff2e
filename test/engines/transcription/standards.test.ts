import { describe, expect, test } from 'vitest';
import { forKind, measureCoverage, transcribe } from '../../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../../src-main/resources/rules.ts';
import { readProjectFile } from './support.ts';

/** By pack and point of its table: `name = first variant` by rules alone, then any later variants after `/`. */
const CASES: Record<string, Record<string, string>> = {
  cs: {
    'ř follows the consonant before it': 'Řezáč = Ржезач; Přibyl = Пршибыл',
    'only adjectives take Russian endings': 'Černý = Черный; Černá = Черная; Skala = Скала; Nová = Нова',
    places: 'Rokycany = Рокицани / Рокицаны; Telč = Тельч; Bělá pod Bezdězem = Бела-под-Бездезем',
  },
  de: {
    'j after a consonant is a soft sign': 'Björn = Бьёрн; Tjark = Тьярк; Antje = Антье',
    'women take the Russian ending': 'Mathilde = Матильда; Sieglinde = Зиглинда; Rilke = Рильке',
    'ei is ай wherever it stands':
      'Leitner = Лайтнер / Лейтнер; Reitner = Райтнер; Eichberg = Айхберг; Goldstein = Гольдштайн; Meyer = Майер',
    'numerals and initials': 'Friedrich II = Фридрих II; J. S. Bach = Й. З. Бах',
    passports: 'MUELLER = МЮЛЛЕР; MULLER = МУЛЛЕР / МЮЛЛЕР',
    places: 'Karlsruhe = Карлсруэ; St. Pölten = Санкт-Пёльтен; Weil Am Rhein = Вайль-ам-Райн; Peine = Пайне',
  },
  en: {
    'an opening a':
      'Adam = Адам; Alan = Алан; Alexander = Александер; Andrew = Эндрю; Ava = Эйва; Avery = Эйвери',
    prefixes:
      "O'Brien = О'Брайен; McWilliams = Макуильямс; McHugh = Макхью; MacHale = Макхейл; FitzGerald = Фицджералд",
    'numerals and initials': 'Edward VIII = Эдуард VIII; H. G. Wells = Х. Дж. Уэллс; St. John = Сент-Джон',
    places: 'Leicester = Лестер; Gloucester = Глостер; Worcestershire = Вустершир; St Ives = Сент-Айвз',
  },
  es: {
    passports: 'MUNOZ = МУНЬОС; PENA = ПЕНА / ПЕНЬЯ',
    'numerals and initials': 'Felipe VI = Фелипе VI; J. L. Borges = Х. Л. Борхес',
    places:
      'San José = Сан-Хосе; Madre de Dios = Мадре-де-Дьос; Guadalupe = Гуадалупе / Гвадалупе; Extremadura = Эстремадура',
  },
  fi: {
    'long vowels are written twice': 'Tuulikki = Тууликки; Leena = Леэна; Liisa = Лийса / Лиса',
    places: 'Kemijärvi = Кемиярви; Reisjärvi = Рейсъярви; Utsjoki = Утсйоки; Karjaa = Карьяа',
  },
  fr: {
    'one syllable keeps its r': 'Cher = Шер; Gers = Жер; Roger = Роже',
    'women take the Russian ending': 'Françoise = Франсуаза; Louise = Луиза',
    liaison: 'Saint-Exupéry = Сент-Экзюпери; Saint-Just = Сен-Жюст',
    passports: 'FRANCOIS = ФРАНСУА; RENE = РЕН / РЕНЕ',
    'numerals and initials': 'Louis XIV = Луи XIV; Cl. Monet = Кл. Моне',
    places:
      'Aix-en-Provence = Экс-ан-Прованс; St. Étienne = Сент-Этьен; Les Ulis = Лез-Юли; Pontoise = Понтуаз',
  },
  hu: {
    'old spellings': 'Weöres = Вёреш; Kállay = Каллаи; Czakó = Цако; Lechner = Лехнер',
    places: 'Nagyatád = Надьятад; Kisszállás = Кишсаллаш; Szombathely = Сомбатхей',
  },
  it: {
    passports: "NICCOLO' = НИККОЛО",
    'numerals and initials': 'Umberto II = Умберто II; G. Rossini = Дж. Россини',
    places: "Sant'Elia = Сант-Элия; Cava de' Tirreni = Кава-де-Тиррени; Quarto = Куарто",
  },
  ja: {
    'ai and ei end in й':
      'Keiko = Кэйко; Seiji = Сэйдзи; Daisuke = Дайсукэ; Saitō = Сайто / Саито; Imai = Имаи; Ryuichi = Рюити',
    'length is not shown': 'Ōmura = Омура / Оомура; Oono = Оно; Satou = Сато',
    kana: 'けいこ = Кэйко; いのうえ = Иноуэ; しんや = Синъя; ヨーコ = Ёко; じゅんいちろう = Дзюнъитиро',
    places: 'Saitama = Сайтама; さっぽろ = Саппоро; ホッカイドウ = Хоккайдо',
  },
  nl: {
    diphthongs: 'Cruijff = Крёйфф; Sjoerd = Шурд; Maaike = Майке; Daniël = Даниэл',
    places: 'Uithoorn = Эйтхорн; Ĳssel = Эйссел; Capelle Aan Den IJssel = Капелле-ан-ден-Эйссел',
  },
  pl: {
    'soft consonants are shown': 'Lasota = Лясота; Jasiński = Ясиньский / Ясинский; Kowalska = Ковальская',
    passports: 'BOLESLAW = БОЛЕСЛАВ; WALESA = ВАЛЕСА / ВАЛЕНСА',
    'common roots get their lost tails back': 'Walesa = Валеса / Валенса; Dabek = Дабек / Домбек',
    places: 'Sucha Beskidzka = Суха-Бескидзка; Ostrów Lubelski = Острув-Любельски; Bochnia = Бохня',
  },
  pt: {
    'an initial is no particle': 'E. Costa = Э. Кошта; O. Lima = О. Лима; Costa e Silva = Кошта и Силва',
    places: 'Santarém = Сантарен; S. João = Сан-Жуан; Trás-os-Montes = Траш-уш-Монтиш',
  },
  ro: {
    'numerals and initials': 'Mihai I = Михай I; Gh. Doja = Г. Дожа',
    passports: 'CEAUSESCU = ЧАУСЕСКУ / ЧАУШЕСКУ',
    places: 'Vălenii De Munte = Вэлений-де-Мунте; Sinaia = Синая; Onesti = Онешти',
  },
  sv: {
    'o by its length': 'Ola = Ула; Oskar = Оскар; Tove = Тове; Johansson = Юханссон; O. Ek = О. Эк',
    places: 'Växjö = Векшё; Linköping = Линчёпинг; Karlshamn = Карлсхамн',
  },
  tr: {
    'the two letters I': 'Ilgaz = Ылгаз; İlker = Илькер; I. Kaya = И. Кая; Yilmaz = Йылмаз',
    places: 'Elâzığ = Элязыг; Şanlıurfa = Шанлыурфа; Ödemiş = Одемиш',
  },
};

describe.each(Object.keys(CASES))('the pack %s follows its table', (code) => {
  const pack = loadRules(readProjectFile(`resources/packs/${code}.rules`));

  test.each(Object.entries(CASES[code]))('%s', (point, cases) => {
    const rules = forKind(pack, point === 'places' ? 'places' : 'people');
    for (const [name, first, ...later] of cases.split('; ').map((text) => text.split(/ [=/] /))) {
      const variants = transcribe(rules, name, { exceptions: false, limit: 5 });
      expect(variants[0]).toBe(first);
      expect(variants).toEqual(expect.arrayContaining(later));
    }
  });
});

test('a letter that French does not have stays a gap', () => {
  const french = loadRules(readProjectFile('resources/packs/fr.rules'));
  expect(measureCoverage(french, ['Dvořák']).gaps).toMatchObject([{ start: 3, end: 4 }]);
});

test('a Polish name in small letters gets no nasal vowel that it does not have', () => {
  const polish = loadRules(readProjectFile('resources/packs/pl.rules'));
  const variants = ['Szczecin', 'Rzeszów', 'Jacek', 'Radom'].flatMap((name) => transcribe(polish, name));
  expect(variants.join(' ')).not.toMatch(/[её]н|он/);
});
