import { afterEach, expect, test } from 'vitest';
import { PARTS_OF_SPEECH } from '../../src-main/engines/dictionary/model.ts';
import { readDictionary, writeDictionary } from '../../src-main/formats/dictionaries/index.ts';
import { exampleSeparator } from '../../src-messages/abbreviations.ts';
import { setLocale } from '../../src-messages/index.ts';

const GRAMMAR = [
  { gender: 'm', number: 'sg' },
  { gender: 'f', number: 'pl' },
  { gender: 'n', aspect: 'pf' },
  { aspect: 'impf', plural: 'mice' },
];
const articles = PARTS_OF_SPEECH.map((partOfSpeech, at) => ({
  headword: `word ${'abcdefghijkl'[at]}`,
  partOfSpeech,
  grammar: GRAMMAR[at % 4],
  labels: [],
  notes: [],
  references: [{ type: ['see', 'synonym', 'antonym'][at % 3], headword: 'other' }],
  senses: [
    {
      translations: [{ text: 'слово', partOfSpeech, grammar: GRAMMAR[at % 4] }],
      labels: [],
      notes: [],
      examples: [],
    },
  ],
}));
const write = (format) =>
  writeDictionary(format, 'words', { title: 'Words', from: 'en', to: 'ru', articles }, { version: '1' });

afterEach(() => setLocale('en'));

test.each([
  ['html', 'utf-8'],
  ['dsl', 'utf-16le'],
  ['stardict', 'utf-8'],
])('%s has the Russian abbreviations of the screen', async (format, encoding) => {
  setLocale('ru');
  const text = (await write(format)).map(({ bytes }) => new TextDecoder(encoding).decode(bytes)).join();
  for (const label of ['сущ.', 'собств.', 'детерм.', 'ср. р.', 'несов.', 'мн. mice', 'см.', 'син.'])
    expect(text).toContain(label);
  expect(text).not.toMatch(/noun|impf|plural|syn\./);
});

test.each([
  ['dsl', 'en'],
  ['dsl', 'ru'],
  ['stardict', 'en'],
  ['stardict', 'ru'],
])('abbreviations in %s, written in %s, are read back as grammar', async (format, locale) => {
  setLocale(locale);
  const files = await write(format);
  setLocale('en');
  expect((await readDictionary(files, {})).dictionary.articles).toMatchObject(articles);
});

test('a translation that is a line of dialogue is printed after one dash, not two', () => {
  expect(['Иди!', '— Иди!', '-- Иди!', '-ка'].map((text) => `Go!${exampleSeparator(text)}${text}`)).toEqual([
    'Go! — Иди!',
    'Go! — Иди!',
    'Go! -- Иди!',
    'Go! — -ка',
  ]);
});
