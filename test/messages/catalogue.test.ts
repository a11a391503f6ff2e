import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { IntlMessageFormat } from 'intl-messageformat';
import { afterEach, describe, expect, test } from 'vitest';
import { catalogue, matchLocale, say, setLocale, t } from '../../src-messages/index.ts';
import { sayWithLanguageNames } from '../../src-messages/languages.ts';
import { russian } from '../../src-messages/ru/index.ts';

const FILES = globSync('src-messages/en/*.json').map((file) => basename(file));
const read = (locale, file) => JSON.parse(readFileSync(`src-messages/${locale}/${file}`, 'utf8'));

/** The parts of a message that stand for a value, however deep. */
function placeholders(text) {
  const within = (parts) =>
    parts.flatMap((part) => [
      part,
      ...Object.values(part.options ?? {}).flatMap(({ value }) => within(value)),
    ]);
  const parts = within(new IntlMessageFormat(text, 'en', undefined, { ignoreTag: true }).getAst());
  // Type 0 is plain text, and `#` has no name.
  return parts.filter(({ type, value }) => type !== 0 && value !== undefined);
}

const argumentsOf = (text) => [...new Set(placeholders(text).map(({ value }) => value))].sort();
const mapValues = (messages, change) =>
  Object.fromEntries(Object.entries(messages).map(([id, text]) => [id, change(text)]));

afterEach(() => setLocale('en'));

test('no id is in two files, and every file is in its catalogue', () => {
  for (const [locale, whole] of Object.entries({ en: catalogue, ru: russian })) {
    const ids = FILES.flatMap((file) => Object.keys(read(locale, file)));
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
    expect(ids.sort()).toEqual(Object.keys(whole).sort());
  }
});

describe.each(FILES)('%s', (file) => {
  test('has the same messages in both languages, with the same arguments', () => {
    expect(mapValues(read('ru', file), argumentsOf)).toEqual(mapValues(read('en', file), argumentsOf));
  });

  test('gives every Russian plural its four forms', () => {
    const lacksForms = ({ pluralType, options }) => {
      // A choice among exact numbers, such as none or some, declines nothing.
      const forms = Object.keys(options ?? {}).filter((form) => !form.startsWith('='));
      const isExact = forms.length === 1 && Object.keys(options).length > 1;
      return pluralType === 'cardinal' && !isExact && forms.sort().join() !== 'few,many,one,other';
    };
    expect(
      Object.entries(read('ru', file)).filter(([, text]) => placeholders(text).some(lacksForms)),
    ).toEqual([]);
  });
});

test('Russian messages avoid the terms that the list of terms rules out', () => {
  const page = readFileSync('docs/internals/writing-messages.md', 'utf8');
  const terms = Array.from(page.matchAll(/\| ([а-яё ]+) †/g), ([, term]) => term);
  expect(terms).toContain('ворднет');
  // A term is known in any of its forms by what precedes its final vowel.
  const ruledOut = new RegExp(
    `(?<![а-яё])(${terms.map((term) => term.replace(/[аео]$/, '')).join('|')})`,
    'i',
  );
  expect(Object.entries(russian).filter(([, text]) => ruledOut.test(text))).toEqual([]);
});

test('the templates of a new rule set differ only in their comments', () => {
  const rulesOf = (file) => readFileSync(`resources/${file}`, 'utf8').replace(/^#.*\n/gm, '');
  expect(rulesOf('template.ru.rules')).toBe(rulesOf('template.rules'));
});

test('plurals and numbers follow the language, which can change at any time', () => {
  const sizes = () => [1, 3, 11, 21, 12345].map((size) => t('resource.morphology.size', { size }));
  expect(sizes()).toEqual(['1 stem', '3 stems', '11 stems', '21 stems', '12,345 stems']);
  setLocale('ru');
  expect(sizes()).toEqual(['1 основа', '3 основы', '11 основ', '21 основа', '12\u00a0345 основ']);
});

test.each([
  [['ru-RU', 'en-US'], 'ru'],
  [['en-GB', 'ru'], 'en'],
  [['kk-KZ', 'RU_ru'], 'ru'],
  [['de', 'rue'], 'en'],
  [[], 'en'],
])('the languages %j get the catalogue %s', (tags, locale) => {
  expect(matchLocale(tags)).toBe(locale);
});

test('a user’s text in a message stays as it is', () => {
  expect(t('common.renameTitle', { title: '<b>{x}</b>' })).toBe('Rename “<b>{x}</b>”');
});

test('a screen names the languages that the command line gives as codes', () => {
  const values = { file: 'de.tmx', from: 'de', to: 'fi', found: 'en-us, udm' };
  const refusal = { id: 'file.otherLanguages', values };
  expect(say(refusal)).toContain('from de into fi. Its languages are: en-us, udm.');
  expect(sayWithLanguageNames(refusal)).toMatch(
    /^de\.tmx .* German into Finnish\. .*: .*English.*, Udmurt\./,
  );
  setLocale('ru');
  const skipped = {
    id: 'xmlSkipped.entriesInOtherLanguages',
    values: { count: 5, list: 'fr (3), de+fi (2)' },
  };
  expect(sayWithLanguageNames(skipped)).toMatch(/: французский \(3\), немецкий\+финский \(2\)$/);
});
