import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Article } from '../../../src-main/engines/dictionary/model.ts';
import { published } from '../../../src-main/engines/dictionary/published.ts';
import { DICTIONARY_FORMATS } from '../../../src-main/formats/dictionaries/formats.ts';
import { readDictionary, writeDictionary } from '../../../src-main/formats/dictionaries/index.ts';
import {
  ARTICLE_FIELDS,
  countField,
  isForReaders,
  lossesOf,
} from '../../../src-main/formats/dictionaries/losses.ts';
import { say } from '../../../src-messages/index.ts';
import { dictionaryOf, entry, named, VERSION } from './samples.ts';

const maybe = <Model extends object>(always: Model, fields: object) =>
  fc
    .subarray(Object.entries(fields))
    .map((chosen) => ({ ...always, ...Object.fromEntries(chosen) }) as Model);
const EMPTY = { labels: [], notes: [] };
const translation = (text: string) => maybe({ text }, { labels: ['rare'], grammar: { gender: 'f' } });
const sense = (text: string) =>
  translation(text).chain((each) =>
    maybe(
      { ...EMPTY, translations: [each], examples: [], synset: `s-${text.length}` },
      {
        definition: 'a thing',
        labels: ['naut.'],
        notes: ['of ships'],
        grammar: { number: 'pl' },
        examples: [{ source: 'a high bank', target: 'высокий берег', quotedFrom: 'Tale 3' }],
        references: [{ type: 'synonym', headword: 'shore' }],
      },
    ),
  );
const articles = fc
  .tuple(sense('берег'), sense('отмель'), fc.boolean())
  .chain(([first, second, doNotPublish]) =>
    maybe<Article>(
      { ...EMPTY, headword: 'bank', senses: [first, { ...second, doNotPublish }] },
      {
        lexeme: 'ban',
        homograph: 2,
        variants: ['banke'],
        pronunciation: 'bæŋk',
        partOfSpeech: 'noun',
        grammar: { plural: 'banks' },
        labels: ['dated'],
        notes: ['Norse'],
        references: [{ type: 'see', headword: 'shore' }],
        subentries: [{ ...entry('bank on', 'полагаться'), kind: 'idiom' }],
      },
    ),
  )
  .map((bank) => [bank, entry('shore', 'побережье')]);

function untranslated<Entry extends Article>(article: Entry): Entry {
  const senses = article.senses.map((each) => ({ ...each, translations: [] }));
  return { ...article, senses, subentries: article.subentries?.map(untranslated) };
}

test('a wordnet of translations says that the headwords and their fields go', () => {
  const dictionary = dictionaryOf([{ ...entry('dog', 'пёс'), pronunciation: 'dɒg' }]);
  expect(lossesOf('wn-lmf', dictionary).map(say)).toEqual([
    expect.stringMatching(/^1 headword/),
    '1 pronunciation',
  ]);
});

test.each(DICTIONARY_FORMATS.filter((format) => format !== 'html' && format !== 'docx'))(
  'the fields that are said to be lost in %s are those that do not come back',
  async (format) => {
    const synsets = [5, 6].map((at) => ({
      id: `s-${at}`,
      partOfSpeech: 'n',
      members: ['bank'],
      relations: [],
    }));
    const wordnet = { id: 'wn', title: 'wn', language: 'en', version: '1', synsets };
    await fc.assert(
      fc.property(articles, async (bilingual) => {
        // Only a dictionary without translations is written as a wordnet of its own headwords.
        const all = format === 'wn-lmf' ? bilingual.map(untranslated) : bilingual;
        const dictionary = dictionaryOf(all);
        const files = await writeDictionary(format, 'a', dictionary, { ...VERSION, wordnet });
        const read = (await readDictionary(files, {})).dictionary.articles;
        const written = isForReaders(format) ? published(all) : all;
        const lost = ARTICLE_FIELDS.filter((field) => countField(read, field) < countField(written, field));
        const told = lossesOf(format, dictionary).flatMap(({ values }) => values?.field ?? []);
        expect(told.toSorted()).toEqual(lost.toSorted());
      }),
      { seed: 5, numRuns: 15 },
    );
  },
);

test('what only the imported file has is told for another format, and nothing for its own', async () => {
  const text = '\\lx a\n\\ge b\n\\zz c\n\\lx\n\\ge d\n\\lx e\n\\ge f\n\\st no print\n';
  const { dictionary, original } = await readDictionary([named('a.db', text)], {});
  expect(lossesOf('toolbox', dictionary, original)).toEqual([]);
  expect(lossesOf('html', dictionary, original).map(say)).toEqual([
    '1 entry marked “do not publish”',
    '1 field that only the imported file has (\\zz: 1)',
    '1 record of the imported file that is not shown',
    'the header of a.db, with any authors and licence that it names',
  ]);
});

test('what cannot go back into a file that was read in reverse is counted', async () => {
  const lift = `<lift version="0.13"><entry id="paka"><lexical-unit><form lang="sw"><text>paka</text></form></lexical-unit>
    <sense><gloss lang="en"><text>cat</text></gloss></sense></entry></lift>`;
  const { dictionary, original } = await readDictionary([{ name: 'sw.lift', bytes: Buffer.from(lift) }], {
    from: 'en',
    to: 'sw',
  });
  expect(lossesOf('lift', dictionary, original)).toEqual([]);
  const articles = dictionary.articles.map((article) => ({ ...article, pronunciation: 'kæt' }));
  expect(lossesOf('lift', { articles }, original).map(say)).toEqual(['1 pronunciation']);
});
