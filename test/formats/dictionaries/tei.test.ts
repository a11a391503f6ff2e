import { describe, expect, test } from 'vitest';
import type { ReadDictionary, ReadOptions } from '../../../src-main/formats/dictionaries/model.ts';
import { parseTei } from '../../../src-main/formats/dictionaries/tei/read.ts';
import { writeTei } from '../../../src-main/formats/dictionaries/tei/write.ts';
import { dictionaryWith, entry, leftOut, outline, VERSION } from './xml-dictionaries.ts';

const lemma = (text: string): string => `<form type="lemma"><orth>${text}</orth></form>`;
const equivalent = (text: string, language = 'ru'): string =>
  `<cit type="translationEquivalent" xml:lang="${language}"><form><orth>${text}</orth></form></cit>`;
const meaning = (text: string): string => `<sense>${equivalent(text)}</sense>`;
const grammar = (part: string): string => `<gramGrp><gram type="pos">${part}</gram></gramGrp>`;

function read(entries: string, options: ReadOptions = {}): ReadDictionary {
  return parseTei('sample', `<TEI><text><body xml:lang="en">${entries}</body></text></TEI>`, options);
}

describe('reading', () => {
  test('homonyms take the headword and the pronunciation of the entry that groups them', () => {
    const result = read(`<entry><form type="lemma"><orth>fly</orth><pron>flaɪ</pron></form>
      <entry>${grammar('n.')}${meaning('муха')}</entry><entry>${grammar('vi')}${meaning('летать')}</entry></entry>`);
    expect(outline(result)).toEqual(['fly = муха', 'fly = летать']);
    expect(result.dictionary.articles[1]).toMatchObject({ pronunciation: 'flaɪ', partOfSpeech: 'verb' });
    expect(leftOut(result)).toEqual(['1 entry that only groups other entries, which were read']);
  });

  test('a related entry is a subentry, with the headword in place of its sign', () => {
    const related = [
      lemma('<ref type="oRef">~</ref> flap'),
      lemma('~like'),
      '<form><orth expand="catnip">-nip</orth></form>',
    ];
    const text = `<entry>${lemma('cat')}<sense>${equivalent('кот')}${related.map((form) => `<entry>${form}</entry>`).join('')}</sense></entry>`;
    expect(read(text).dictionary.articles).toMatchObject([
      {
        headword: 'cat',
        subentries: [
          { headword: 'cat flap', kind: 'idiom' },
          { headword: 'catlike', kind: 'derived' },
          { headword: 'catnip' },
        ],
      },
    ]);
  });

  test('subsenses become senses, with the labels of the sense that groups them', () => {
    const result = read(
      `<entry>${lemma('cat')}<sense><usg type="domain">zool.</usg>${meaning('кот')}${meaning('кошка')}</sense></entry>`,
    );
    expect(outline(result)).toEqual(['cat = кот | кошка']);
    expect(result.dictionary.articles[0]!.senses.map(({ labels }) => labels)).toEqual([['zool.'], ['zool.']]);
  });

  test('the translation of an example is not a translation of the headword', () => {
    const example =
      '<cit type="example"><quote>a fat <oRef/></quote><cit type="translation" xml:lang="ru"><quote>толстый кот</quote></cit></cit>';
    const result = read(`<entry>${lemma('cat')}<sense>${equivalent('кот')}${example}</sense></entry>`);
    expect(outline(result)).toEqual(['cat = кот']);
    expect(result.dictionary.articles[0]!.senses[0]!.examples).toEqual([
      { source: 'a fat cat', target: 'толстый кот' },
    ]);
  });

  test('an example in the target language is turned round', () => {
    const example =
      '<cit type="example" xml:lang="ru"><quote>мой кот</quote><cit type="translation" xml:lang="en"><quote>my cat</quote></cit></cit>';
    const { dictionary } = read(
      `<entry>${lemma('cat')}<sense>${equivalent('кот')}${example}</sense></entry>`,
    );
    expect(dictionary.articles[0]!.senses[0]!.examples).toEqual([{ source: 'my cat', target: 'мой кот' }]);
  });

  test('older TEI with no languages, as FreeDict writes it, takes those given', () => {
    const text = `<TEI><text><body><entry><form><orth>cat</orth></form><gramGrp><pos>n</pos></gramGrp>
      <sense><cit type="trans"><quote>кот</quote><quote>котик</quote><gramGrp><gen>m</gen></gramGrp></cit></sense></entry></body></text></TEI>`;
    const translations = [{ text: 'кот', grammar: { gender: 'm' } }, { text: 'котик' }];
    expect(parseTei('sample', text, { from: 'en', to: 'ru' }).dictionary).toMatchObject({
      from: 'en',
      to: 'ru',
      articles: [{ headword: 'cat', partOfSpeech: 'noun', senses: [{ translations }] }],
    });
  });

  test('entries in other languages are counted, and what the model lacks is shown under its name', () => {
    const result =
      read(`<entry xml:lang="de">${lemma('Maus')}</entry><entry>${lemma('cat')}${meaning('кот')}</entry>
      <entry>${lemma('mouse')}<form type="inflected"><orth>mice</orth></form><etym/><pc>,</pc>
      <sense>${equivalent('мышь')}${equivalent('souris', 'fr')}</sense></entry>`);
    expect(outline(result)).toEqual(['cat = кот', 'mouse = мышь']);
    expect(leftOut(result)).toEqual(['1 entry with headwords only in other languages: de']);
    expect(result.dictionary.articles[1]).toMatchObject({
      otherFields: [{ name: 'form (inflected)', text: 'mice' }],
      senses: [{ otherFields: [{ language: 'fr', text: 'souris' }] }],
    });
  });
});

test('an export has what Lex-0 requires of the root, the header, an entry and an equivalent', () => {
  const text = writeTei(dictionaryWith([entry('24/7', ['всегда'])]), VERSION).replace(/\n */g, '');
  expect(text).toContain('<TEI xmlns="http://www.tei-c.org/ns/1.0" type="lex-0">');
  expect(text).toContain('<profileDesc><langUsage><language ident="en" role="sourceLanguage"/>');
  expect(text).toContain('<entry xml:id="_x0032_4_x002F_7" xml:lang="en"');
  expect(text).toContain(equivalent('всегда'));
});
