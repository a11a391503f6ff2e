import { afterEach, expect, test } from 'vitest';
import { englishName, knownLanguage, statedLanguage } from '../../../src-main/engines/languages/names.ts';
import { setLocale } from '../../../src-messages/index.ts';
import { commonLanguages, languageName, namedLanguage } from '../../../src-messages/languages.ts';
import { RUSSIAN_NAMES } from '../../../src-messages/ru/language-names.ts';
import { searchLanguages } from '../../../src-renderer/components/forms/search-languages.ts';

afterEach(() => setLocale('en'));

test('a language is known by its name in English, Russian or itself, and by any code', () => {
  const names = [
    'Bashkir',
    'башкирский',
    'Башҡорт теле',
    'bak',
    'Ossetian',
    'Udmurt',
    'эвенкийский',
    'NorwegianBokmal',
  ];
  expect(names.map(knownLanguage)).toEqual(['ba', 'ba', 'ba', 'ba', 'os', 'udm', 'evn', 'nb']);
});

test('a rare language is taken only from a text that is sure to name one', () => {
  expect(['pos', 'Bench', 'Pirahã', 'und', 'root'].map(knownLanguage)).toEqual(Array(5).fill(undefined));
  expect(['pos', 'Bench', 'Pirahã'].map(statedLanguage)).toEqual(['pos', 'bcq', 'myp']);
});

test('the English name of each language with a two-letter code reads back as that language', () => {
  // `Twi` is also a code, which BCP 47 gives to Akan.
  const codes = [...commonLanguages().keys()].filter((code) => code.length === 2 && code !== 'tw');
  expect(codes.length).toBeGreaterThan(175);
  expect(codes.map((code) => knownLanguage(englishName(code)))).toEqual(codes);
});

test('every added Russian name belongs to a language', () => {
  expect(Object.keys(RUSSIAN_NAMES).filter((code) => !namedLanguage(code))).toEqual([]);
});

test('a tag is named by its parts, and a code without a name stays', () => {
  const codes = ['sr-Latn', 'pt_br', 'mhr', 'myp', 'ru-x-old', 'qaa', 'x-mine', ''];
  expect(codes.map(languageName).join('; ')).toBe(
    'Serbian (Latin); Brazilian Portuguese; Mari; Pirahã; Russian (x-old); qaa; x-mine; ',
  );
  setLocale('ru');
  expect(['sr-Latn', 'evn', 'myp'].map(languageName)).toEqual([
    'сербский (латиница)',
    'эвенкийский',
    'Pirahã',
  ]);
});

test('a search puts first the language that is meant', () => {
  const meant = {
    bashk: 'ba',
    чеч: 'ce',
    чӑваш: 'cv',
    Ossetian: 'os',
    komi: 'kv',
    francais: 'fr',
    piraha: 'myp',
    de: 'de',
    ger: 'de',
    jap: 'ja',
    kca: 'kca',
    sr_latn: 'sr-Latn',
    qaa: 'qaa',
    'x-mine': 'x-mine',
  };
  expect(Object.keys(meant).map((query) => searchLanguages(query)[0]?.code)).toEqual(Object.values(meant));
  expect(searchLanguages('mhr').map(({ code }) => code)).toEqual(['chm', 'mhr']);
  expect(searchLanguages('no such tongue')).toEqual([]);
});
