import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { PARTS_OF_SPEECH, type Article } from '../../../src-main/engines/dictionary/model.ts';
import type { DictionaryFormat } from '../../../src-main/formats/dictionaries/formats.ts';
import { readDictionary, writeDictionary } from '../../../src-main/formats/dictionaries/index.ts';
import { dictionaryOf, VERSION } from '../dictionaries/samples.ts';

const SIGNS = [
  ...`=+-@#'",;:|→\\[]{}()<>&~^_./ `,
  '[b]',
  '</i>',
  '&amp;',
  '{{',
  '}}',
  '_x0041_',
  '1.',
  '2)',
  'II',
  ' — ',
];
const signs = fc.string({ unit: fc.constantFrom(...SIGNS), maxLength: 3 });
const text = fc
  .tuple(signs, fc.constantFrom('dog', 'Пёс', 'который лает', '犬'), signs)
  .map((parts) => parts.join('').replace(/ +/g, ' ').trim());
const few = <Item>(item: fc.Arbitrary<Item>, minLength = 0) =>
  fc.uniqueArray(item, { minLength, maxLength: 2 });

const translation = fc.record({ text, labels: few(text, 1) }, { requiredKeys: ['text'] });
const sense = fc
  .record(
    {
      id: fc.uuid(),
      synset: text,
      translations: few(translation),
      definition: text,
      labels: few(text),
      notes: few(text),
      examples: few(fc.record({ source: text, target: fc.oneof(text, fc.constant('')) })),
    },
    { requiredKeys: ['translations', 'labels', 'notes', 'examples'] },
  )
  .filter(({ translations, definition }) => translations.length > 0 || definition !== undefined);
const article = fc.record(
  {
    id: fc.uuid(),
    headword: text,
    variants: few(text, 1).map((words) => words.toSorted()),
    pronunciation: text.map((sounds) => `ˈ${sounds}`),
    partOfSpeech: fc.constantFrom(...PARTS_OF_SPEECH),
    labels: few(text),
    notes: few(text),
    senses: few(sense),
  },
  { requiredKeys: ['headword', 'labels', 'notes', 'senses'] },
);

function survives(format: DictionaryFormat, articles: fc.Arbitrary<Article[]>): Promise<void> {
  return fc.assert(
    fc.property(articles, async (written) => {
      const dictionary = dictionaryOf(written);
      const files = await writeDictionary(format, 'words', dictionary, VERSION);
      const read = (await readDictionary(files, {})).dictionary;
      // StarDict keeps variants in its own order.
      const sorted = read.articles.map((each) => ({ ...each, variants: each.variants?.toSorted() }));
      // DSL has no ids, and gets them from its headwords.
      for (const part of format === 'dsl' ? sorted.flatMap((each) => [each, ...each.senses]) : [])
        Object.assign(part, { id: undefined });
      expect({ ...read, articles: sorted }).toEqual(dictionary);
    }),
    { seed: 5, numRuns: 100 },
  );
}

test.each(['tsv', 'csv', 'xlsx'] as const)('%s holds a whole dictionary', async (format) => {
  await expect(survives(format, fc.array(article, { minLength: 1, maxLength: 5 }))).resolves.toBeUndefined();
});

test.each(['dsl', 'stardict'] as const)('%s holds everything but ids and synsets', async (format) => {
  const cards = fc
    .array(article, { minLength: 1, maxLength: 4 })
    .filter((articles) => {
      const words = articles.flatMap(({ headword, variants = [] }) => [headword, ...variants]);
      return new Set(words).size === words.length;
    })
    .map((articles) =>
      articles.map((each) => ({
        ...each,
        id: undefined,
        senses: each.senses.map((one) => ({ ...one, id: undefined, synset: undefined })),
      })),
    );
  await expect(survives(format, cards)).resolves.toBeUndefined();
});
