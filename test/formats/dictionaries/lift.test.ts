import { describe, expect, test } from 'vitest';
import { parseLift } from '../../../src-main/formats/dictionaries/lift/read.ts';
import { writeLift } from '../../../src-main/formats/dictionaries/lift/write.ts';
import type { ReadDictionary, ReadOptions } from '../../../src-main/formats/dictionaries/model.ts';
import { dictionaryWith, entry, leftOut, outline, sense, VERSION } from './xml-dictionaries.ts';

const form = (lang: string, text: string): string => `<form lang="${lang}"><text>${text}</text></form>`;
const gloss = (lang: string, text: string): string => `<gloss lang="${lang}"><text>${text}</text></gloss>`;
const unit = (...forms: string[]): string => `<lexical-unit>${forms.join('')}</lexical-unit>`;
const PAKA = unit(form('sw', 'paka'));

function read(entries: string, options: ReadOptions = {}): ReadDictionary {
  return parseLift('words/Swahili.lift', `<lift version="0.13">${entries}</lift>`, options);
}

describe('reading', () => {
  test('the citation form is the headword, and the lexical unit is the lexeme', () => {
    const stem = unit(form('sw-fonipa', 'ˈmtoto'), form('sw', '-toto'), form('sw-Zxxx-x-audio', 'a.wav'));
    const result = read(`<entry>${stem}<citation>${form('sw', 'm<span>toto</span>')}</citation></entry>`);
    expect(result.dictionary).toMatchObject({ title: 'Swahili', from: 'sw', to: 'und' });
    expect(result.dictionary.articles).toMatchObject([
      { headword: 'mtoto', lexeme: '-toto', pronunciation: 'ˈmtoto' },
    ]);
    expect(result.dictionary.articles[0]!.otherFields).toEqual([
      { name: 'lexical-unit', language: 'sw-Zxxx-x-audio', text: 'a.wav' },
    ]);
  });

  test('glosses are taken in the most frequent language unless another is asked for', () => {
    const text = `<entry>${PAKA}<sense>${gloss('fr', 'chat')}${gloss('en', 'cat')}${gloss('en', 'puss')}</sense></entry>`;
    expect(outline(read(text))).toEqual(['paka = cat, puss']);
    expect(outline(read(text, { to: 'fr' }))).toEqual(['paka = chat']);
    expect(read(text).dictionary.articles[0]!.senses[0]!.otherFields).toEqual([
      { name: 'gloss', language: 'fr', text: 'chat' },
    ]);
  });

  test('in a word list with no glosses, the headword in another language is the translation', () => {
    const text = `<entry>${unit(form('sw', 'paka'), form('en', 'cat'))}</entry>`;
    expect(outline(read(text))).toEqual(['paka = cat']);
    expect(outline(read(text, { from: 'en' }))).toEqual(['cat = paka']);
  });

  test('senses follow their order, each with its subsenses after it', () => {
    const second = `<sense order="1">${gloss('en', 'c')}</sense>`;
    const first = `<sense order="0">${gloss('en', 'a')}<subsense>${gloss('en', 'b')}</subsense></sense>`;
    expect(outline(read(`<entry>${PAKA}${second}${first}</entry>`))).toEqual(['paka = a | b | c']);
  });

  test('a sense of another part of speech has its own, also where an older project holds it as a label', () => {
    const senses = ['Noun', 'Verb'].map((value) => `<sense><grammatical-info value="${value}"/></sense>`);
    const { dictionary } = read(`<entry>${PAKA}${senses.join('')}</entry>`);
    expect(dictionary.articles).toMatchObject([
      { partOfSpeech: 'noun', senses: [{ labels: [] }, { partOfSpeech: 'verb' }] },
    ]);
    const older = entry('a', [], {
      partOfSpeech: 'noun',
      senses: [sense(['b']), sense(['c'], { labels: ['verb'] })],
    });
    expect(writeLift(dictionaryWith([older]), VERSION)).toContain('<grammatical-info value="Verb"/>');
    expect(writeLift(dictionary, VERSION)).toContain('<grammatical-info value="Verb"/>');
  });

  test('the plural is grammar, and another custom field is shown under its name', () => {
    const { dictionary } = read(
      `<entry>${PAKA}<field type="Plural">${form('sw', 'mapaka')}</field><field type="Tone">${form('en', 'LH')}</field></entry>`,
    );
    expect(dictionary.articles).toMatchObject([
      {
        grammar: { plural: 'mapaka' },
        notes: [],
        otherFields: [{ name: 'Tone', language: 'en', text: 'LH' }],
      },
    ]);
  });

  test('deleted entries and entries with no headword are counted', () => {
    const result = read(`<entry dateDeleted="2020-01-01">${PAKA}</entry><entry/>
      <entry id="a" guid="b">${PAKA}<etymology/><relation/><relation/></entry>`);
    expect(outline(result)).toEqual(['paka =']);
    expect(leftOut(result)).toEqual(['1 entry marked as deleted', '1 entry with no headword']);
  });
});

describe('writing', () => {
  const guid = '0123abcd-0000-4000-8000-0123456789ab';

  test('an entry from FieldWorks goes back with its GUID, which no other entry takes', () => {
    const text = writeLift(
      dictionaryWith([entry('a', [], { id: `a_${guid}` }), entry('b', [], { id: `b_${guid}` })]),
      VERSION,
    );
    expect(text).toContain(`<entry id="a_${guid}" guid="${guid}">`);
    expect(text.split(`guid="${guid}"`)).toHaveLength(2);
  });

  test('a new sense gets a GUID for its id', () => {
    expect(writeLift(dictionaryWith([entry('cat')]), VERSION)).toMatch(/<sense id="[\da-f-]{36}"/);
  });

  test('several notes are the lines of one', () => {
    expect(writeLift(dictionaryWith([entry('cat', [], { notes: ['a', 'b'] })]), VERSION)).toContain(
      '<text>a\nb</text>',
    );
  });

  test('the pronunciation is in the IPA writing system of the language', () => {
    const dictionary = dictionaryWith([entry('cat', [], { pronunciation: 'kæt' })], { from: 'qaa-x-own' });
    expect(writeLift(dictionary, VERSION)).toContain('<form lang="qaa-fonipa-x-own">');
  });
});
