import * as fc from 'fast-check';
import { plainSense } from '../../../src-main/engines/dictionary/articles.ts';
import {
  PARTS_OF_SPEECH,
  type Article,
  type Dictionary,
  type Sense,
} from '../../../src-main/engines/dictionary/model.ts';
import { say, type Message } from '../../../src-messages/index.ts';

export const VERSION = { version: '1.2.3' };

export function entry(headword: string, translations: string[] = [], more: Partial<Article> = {}): Article {
  return { headword, labels: [], notes: [], senses: [plainSense(translations)], ...more };
}

export function sense(translations: string[], more: Partial<Sense> = {}): Sense {
  return { ...plainSense(translations), ...more };
}

export function dictionaryWith(articles: Article[], more: Partial<Dictionary> = {}): Dictionary {
  return { title: 'Pets', from: 'en', to: 'ru', articles, ...more };
}

/** Each entry as `headword = a, b | c`, with a bar between senses. */
export function outline({ dictionary }: { dictionary: Dictionary }): string[] {
  const list = ({ translations }: Sense): string => translations.map(({ text }) => text).join(', ');
  return dictionary.articles.map(({ headword, senses }) =>
    `${headword} = ${senses.map(list).join(' | ')}`.trim(),
  );
}

export function leftOut({ skipped }: { skipped: readonly Message[] }): string[] {
  return skipped.map(say);
}

const PIECES = [
  'cat',
  'ёж',
  'a b',
  '1',
  '<b>',
  '&amp;',
  '"',
  "'",
  ']]>',
  '~',
  '_x0041_',
  '-2',
  '.1',
  '猫',
  '𝔞',
  'ẞ',
];
const KEYWORDS = ['deprecated', 'superseded', 'preferred', 'Label: x', 'Note: y', '1.6 Animals'];
const DIRT = [' ', '\n', '\t', '\r', '\0', '\v', '\u0085', '\u2028', '\ud800', '\uffff', '\u00ad', 'e\u0301'];

const textFrom = (pieces: string[], minLength: number): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...pieces), minLength, maxLength: 3 });

function dictionaries(text: fc.Arbitrary<string>, languages: string[]): fc.Arbitrary<Dictionary> {
  const few = <Item>(item: fc.Arbitrary<Item>): fc.Arbitrary<Item[]> => fc.array(item, { maxLength: 3 });
  const maybe = <Item>(item: fc.Arbitrary<Item>): fc.Arbitrary<Item | undefined> =>
    fc.option(item, { nil: undefined, freq: 2 });
  const remarks = few(fc.oneof(text, fc.constantFrom(...KEYWORDS)));
  const senses = fc.record({
    id: maybe(text),
    translations: few(fc.record({ text, labels: remarks })),
    definition: maybe(text),
    labels: remarks,
    notes: remarks,
    examples: few(fc.record({ source: text, target: fc.oneof(text, fc.constant('')) })),
    synset: maybe(text),
  });
  const articles = fc.record({
    id: maybe(text),
    headword: fc.oneof(text, fc.constant('cat')),
    variants: few(text),
    pronunciation: maybe(text),
    partOfSpeech: maybe(fc.constantFrom(...PARTS_OF_SPEECH, 'ideophone', 'other', '<&>')),
    labels: remarks,
    notes: remarks,
    senses: few(senses),
  });
  const language = fc.constantFrom(...languages);
  return fc.record({
    title: text,
    from: language,
    to: language,
    articles: fc.array(articles, { maxLength: 5 }),
  });
}

/** Markup in the text, twin headwords, empty entries, and ids that collide or are not XML names. */
export const awkwardDictionaries = dictionaries(textFrom(PIECES, 1), [
  'en',
  'ru',
  'pt-BR',
  'pt-PT',
  'und',
  'qaa-x-abc',
]);

/** The same, with blank fields, characters that XML cannot hold and codes that name no language. */
export const dirtyDictionaries = dictionaries(textFrom([...PIECES, ...DIRT], 0), [
  'en',
  'RU_ru',
  '',
  'a"b c',
  'x-own',
]);
