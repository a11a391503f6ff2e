import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Article, Wordnet } from '../../../src-main/engines/dictionary/model.ts';
import { parseWnLmf } from '../../../src-main/formats/dictionaries/wn-lmf/read-dictionary.ts';
import { parseWordnet } from '../../../src-main/formats/dictionaries/wn-lmf/read-wordnet.ts';
import { writeWnLmf } from '../../../src-main/formats/dictionaries/wn-lmf/write.ts';
import { tidyDictionary } from '../../../src-main/formats/dictionaries/xml/tidy.ts';
import { complaint } from '../files.ts';
import {
  dictionaryWith,
  dirtyDictionaries,
  entry,
  leftOut,
  outline,
  sense,
  VERSION,
} from './xml-dictionaries.ts';

const word = (lemma: string, synset: string): string =>
  `<LexicalEntry id="${lemma}"><Lemma writtenForm="${lemma}" partOfSpeech="n"/><Sense id="${lemma}-1" synset="${synset}"/></LexicalEntry>`;
const resource = (...dictionaries: string[]): string =>
  `<LexicalResource>${dictionaries.join('')}</LexicalResource>`;

const ENGLISH = `<Lexicon id="pets" label="Pets" language="en" version="2">
  ${word('puss', 'pets-1')}${word('cat', 'pets-1')}${word('animal', 'pets-2')}
  <Synset id="pets-1" ili="i1" partOfSpeech="n" members="cat-1 puss-1">
    <Definition>a small
      hunter</Definition>
    <SynsetRelation relType="hypernym" target="pets-2"/>
    <SynsetRelation relType="other" dc:type="chases" target="pets-2"/>
    <SynsetRelation relType="similar" target="elsewhere"/>
  </Synset>
  <Synset id="pets-2" ili="in"><Definition xml:space="preserve">a  being</Definition></Synset>
</Lexicon>`;
const RUSSIAN = `<Lexicon id="ru" language="ru">${word('кот', 'ru-1')}${word('зверь', 'pets-2')}<Synset id="ru-1" ili="i1"/></Lexicon>`;

const PETS: Wordnet = {
  id: 'pets',
  title: 'Pets',
  language: 'en',
  version: '2',
  synsets: [
    {
      id: 'pets-1',
      ili: 'i1',
      partOfSpeech: 'n',
      members: ['cat', 'puss'],
      definition: 'a small hunter',
      relations: [
        { type: 'hypernym', target: 'pets-2' },
        { type: 'chases', target: 'pets-2' },
      ],
    },
    { id: 'pets-2', partOfSpeech: 'n', members: ['animal'], definition: 'a  being', relations: [] },
  ],
};

describe('reading a wordnet', () => {
  test('the largest language is taken, with members in the synset’s order and no relation that leads outside', () => {
    const result = parseWordnet('sample', resource(RUSSIAN, ENGLISH));
    expect(result.wordnet).toEqual(PETS);
    expect(leftOut(result)).toEqual([
      '1 lexicon in another language: ru',
      '1 relation that points outside the wordnet',
    ]);
  });

  test('a lexicon may put its words into the synsets of another', () => {
    const { synsets } = parseWordnet('sample', resource(ENGLISH, RUSSIAN), 'ru').wordnet;
    expect(synsets).toMatchObject([
      { id: 'ru-1', members: ['кот'] },
      { id: 'pets-2', members: ['зверь'] },
    ]);
  });

  test('an extension adds its synsets, and what it lacks is counted', () => {
    const extension = `<LexiconExtension id="more" language="en">${word('lynx', 'gone')}
      <ExternalLexicalEntry id="x"><Sense id="x-1" synset="more-1"/></ExternalLexicalEntry>
      <Synset id="more-1"/><Synset id="more-1"/></LexiconExtension>`;
    const result = parseWordnet('sample', resource(ENGLISH, extension));
    expect(result.wordnet.synsets.map(({ id }) => id)).toEqual(['pets-1', 'pets-2', 'more-1']);
    expect(leftOut(result).slice(0, 3)).toEqual([
      '1 synset with a missing or repeated id',
      '1 sense of a word that is in another file',
      '1 sense whose synset is not in the file',
    ]);
  });

  test('a language that the file lacks, or a file with no synsets, is refused', () => {
    expect(complaint(() => parseWordnet('sample', resource(ENGLISH, RUSSIAN), 'de'))).toBe(
      'sample has no headwords in de. Its headwords are in: en, ru. Choose among those.',
    );
    expect(complaint(() => parseWordnet('sample', resource()))).toMatch(/^sample has no synsets/);
  });
});

describe('reading a dictionary', () => {
  test('words that share an ILI or a synset translate each other, in either direction', () => {
    const text = resource(ENGLISH, RUSSIAN);
    expect(outline(parseWnLmf('sample', text, {}))).toEqual(['puss = кот', 'cat = кот', 'animal = зверь']);
    expect(outline(parseWnLmf('sample', text, { from: 'ru' }))).toEqual([
      'кот = cat, puss',
      'зверь = animal',
    ]);
  });

  test('two concepts that are only proposed to the index are not the same', () => {
    const other = `<Lexicon language="ru">${word('ёж', 'ru-1')}<Synset id="ru-1" ili="in"/></Lexicon>`;
    const result = parseWnLmf('sample', resource(ENGLISH, other), {});
    expect(outline(result)).toContain('animal =');
    expect(leftOut(result)).toContain('1 word in ru with no synset in common with a headword');
  });

  test('one language gives entries with definitions and synsets, ready to be translated', () => {
    const { dictionary } = parseWnLmf('sample', resource(ENGLISH), { from: 'en', to: 'ru' });
    const senses = [sense([], { id: 'cat-1', definition: 'a small hunter', synset: 'pets-1' })];
    expect(dictionary.articles[1]).toMatchObject(
      entry('cat', [], { id: 'cat', partOfSpeech: 'noun', senses }),
    );
  });
});

describe('writing', () => {
  const linked = (headword: string, translations: string[], synset?: string): Article =>
    entry(headword, [], { senses: [sense(translations, { synset })] });
  const exported = (wordnet: Wordnet | undefined, ...articles: Article[]): string =>
    writeWnLmf(dictionaryWith(articles), { ...VERSION, wordnet });
  const [cat, puss, animal] = [
    linked('cat', ['кот', 'кошка'], 'pets-1'),
    linked('puss', ['киса', 'кошка'], 'pets-1'),
    linked('animal', ['зверь'], 'pets-2'),
  ];

  test('the translations of linked senses are the members of a synset with the same ILI and relations', () => {
    const { wordnet } = parseWordnet('sample', exported(PETS, cat, puss, animal, linked('dog', ['пёс'])));
    expect(wordnet.language).toBe('ru');
    expect(wordnet.synsets).toEqual([
      {
        ...PETS.synsets[0],
        id: 'slovnik-ru-1',
        members: ['кот', 'кошка', 'киса'],
        relations: [
          { type: 'hypernym', target: 'slovnik-ru-2' },
          { type: 'chases', target: 'slovnik-ru-2' },
        ],
      },
      { id: 'slovnik-ru-2', partOfSpeech: 'n', members: ['зверь'], definition: 'a being', relations: [] },
    ]);
  });

  test('a relation to a synset with no translations is not written', () => {
    expect(exported(PETS, cat, linked('animal', [], 'pets-2'))).not.toContain('SynsetRelation');
  });

  test('ids do not depend on the other entries', () => {
    const ids = (text: string): string[] => text.match(/ id="[^"]*"/g)!;
    expect(ids(exported(PETS, cat, puss, animal))).toEqual(
      expect.arrayContaining(ids(exported(PETS, animal))),
    );
  });

  test('a deprecated translation keeps its status', () => {
    const senses = [sense([], { translations: [{ text: 'кот', labels: ['deprecated'] }] })];
    const { dictionary } = parseWnLmf('sample', exported(undefined, entry('cat', [], { senses })), {});
    expect(dictionary.articles[0]!.senses[0]!.labels).toEqual(['deprecated']);
  });

  test('with nothing to export the file is an extension that adds nothing, since a lexicon cannot be empty', () => {
    const text = exported(PETS, linked('dog', ['пёс']));
    expect(text).toContain('<Extends ref="pets" version="2"/>');
    expect(outline(parseWnLmf('sample', text, {}))).toEqual([]);
  });

  test('with no wordnet, each sense that has translations is a synset, and no id is repeated', async () => {
    await fc.assert(
      fc.property(dirtyDictionaries, (dictionary) => {
        const senses = tidyDictionary(dictionary).articles.flatMap((article) => article.senses);
        const members = senses
          .map(({ translations }) => [...new Set(translations.map(({ text }) => text))])
          .filter(({ length }) => length);
        fc.pre(members.length > 0);
        const text = writeWnLmf(dictionary, VERSION);
        expect(parseWordnet('sample', text).wordnet.synsets.map((synset) => synset.members)).toEqual(members);
        const ids = text.match(/ id="[^"]*"/g)!;
        expect(new Set(ids).size).toBe(ids.length);
      }),
    );
  });
});
