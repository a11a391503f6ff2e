import { describe, expect, test } from 'vitest';
import { forKind, measureCoverage, transcribe } from '../../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../../src-main/resources/rules.ts';
import { readProjectFile } from './support.ts';

/** By pack and point of its table: `name = first variant` by rules alone, then any later variants after `/`. */
const CASES: Record<string, Record<string, string>> = {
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
  fr: {
    'one syllable keeps its r': 'Cher = Шер; Gers = Жер; Roger = Роже',
    'women take the Russian ending': 'Françoise = Франсуаза; Louise = Луиза',
    liaison: 'Saint-Exupéry = Сент-Экзюпери; Saint-Just = Сен-Жюст',
    passports: 'FRANCOIS = ФРАНСУА; RENE = РЕН / РЕНЕ',
    'numerals and initials': 'Louis XIV = Луи XIV; Cl. Monet = Кл. Моне',
    places:
      'Aix-en-Provence = Экс-ан-Прованс; St. Étienne = Сент-Этьен; Les Ulis = Лез-Юли; Pontoise = Понтуаз',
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
  pl: {
    'soft consonants are shown': 'Lasota = Лясота; Jasiński = Ясиньский / Ясинский; Kowalska = Ковальская',
    passports: 'BOLESLAW = БОЛЕСЛАВ; WALESA = ВАЛЕСА / ВАЛЕНСА',
    places: 'Sucha Beskidzka = Суха-Бескидзка; Ostrów Lubelski = Острув-Любельски; Bochnia = Бохня',
  },
  ro: {
    'numerals and initials': 'Mihai I = Михай I; Gh. Doja = Г. Дожа',
    passports: 'CEAUSESCU = ЧАУСЕСКУ / ЧАУШЕСКУ',
    places: 'Vălenii De Munte = Вэлений-де-Мунте; Sinaia = Синая; Onesti = Онешти',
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
