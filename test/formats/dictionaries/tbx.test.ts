import { describe, expect, test } from 'vitest';
import type { ReadDictionary, ReadOptions } from '../../../src-main/formats/dictionaries/model.ts';
import { parseTbx } from '../../../src-main/formats/dictionaries/tbx/read.ts';
import { writeTbx } from '../../../src-main/formats/dictionaries/tbx/write.ts';
import { dictionaryWith, entry, leftOut, outline, sense, VERSION } from './xml-dictionaries.ts';

const term = (text: string, more = ''): string => `<termSec><term>${text}</term>${more}</termSec>`;
const status = (name: string): string =>
  `<termNote type="administrativeStatus">${name}Term-admn-sts</termNote>`;
const language = (code: string, ...terms: string[]): string =>
  `<langSec xml:lang="${code}">${terms.join('')}</langSec>`;
const concept = (...parts: string[]): string => `<conceptEntry id="c">${parts.join('')}</conceptEntry>`;

function read(concepts: string, options: ReadOptions = {}): ReadDictionary {
  return parseTbx('sample', `<tbx><text><body>${concepts}</body></text></tbx>`, options);
}

describe('reading', () => {
  test('version 2 has its terms in tig or in ntig', () => {
    const text = `<martif><text><body><termEntry id="e1">
      <descripGrp><descrip type="definition">A <hi>small</hi> pet.</descrip></descripGrp>
      <langSet xml:lang="EN"><tig><term id="t1">cat</term><termNote type="partOfSpeech">n.</termNote></tig></langSet>
      <langSet lang="ru"><ntig><termGrp><term>кот</term>
        <termNote type="normativeAuthorization">deprecatedTerm</termNote></termGrp></ntig></langSet>
    </termEntry></body></text></martif>`;
    const translations = [{ text: 'кот', labels: ['deprecated'] }];
    expect(parseTbx('sample', text, {}).dictionary).toMatchObject({
      from: 'en',
      to: 'ru',
      articles: [
        { id: 't1', partOfSpeech: 'noun', senses: [{ id: 'e1', definition: 'A small pet.', translations }] },
      ],
    });
  });

  test('the style that names elements after data categories is read too', () => {
    const marks =
      '<min:partOfSpeech>verb</min:partOfSpeech><min:usageStatus>notRecommended</min:usageStatus>';
    const { dictionary } = read(concept(language('en', term('purr', marks))));
    expect(dictionary.articles).toMatchObject([{ partOfSpeech: 'verb', labels: ['deprecated'] }]);
  });

  test('the preferred term is the headword, others are variants, and a deprecated one is an entry of its own', () => {
    const terms = [
      term('moggy', status('deprecated')),
      term('puss', status('admitted')),
      term('cat', status('preferred')),
    ];
    const result = read(concept(language('en', ...terms), language('ru', term('кот'))));
    expect(outline(result)).toEqual(['cat = кот', 'moggy = кот']);
    expect(result.dictionary.articles).toMatchObject([{ variants: ['puss'] }, { labels: ['deprecated'] }]);
    expect(result.dictionary.articles[0]!.otherFields).toMatchObject([
      { name: 'variant: administrativeStatus' },
    ]);
  });

  test('a concept may lack either language', () => {
    const text =
      concept(language('en', term('cat')), language('de', term('Katze'))) +
      concept(language('ru', term('ёж'))) +
      concept(language('en', term('dog')), language('ru', term('пёс')));
    const result = read(text, { from: 'en', to: 'ru' });
    expect(outline(result)).toEqual(['cat =', 'dog = пёс']);
    expect(result.dictionary.articles[0]!.senses[0]!.otherFields).toEqual([
      { name: 'term', language: 'de', text: 'Katze' },
    ]);
    expect(leftOut(result)).toEqual(['1 entry with headwords only in other languages: ru']);
  });

  test('two regions of one language are told apart', () => {
    const text = concept(
      language('en', term('train')),
      language('pt-PT', term('comboio')),
      language('pt-BR', term('trem')),
    );
    expect(outline(read(text, { from: 'pt-BR', to: 'pt-PT' }))).toEqual(['trem = comboio']);
    expect(outline(read(text, { to: 'pt-BR' }))).toEqual(['train = trem']);
    expect(outline(read(text, { from: 'en', to: 'pt' }))).toEqual(['train = comboio, trem']);
  });

  test('contexts in two languages are not taken for translations of each other', () => {
    const context = (text: string): string => `<descrip type="context">${text}</descrip>`;
    const result = read(
      concept(
        language('en', term('cat', context('A cat sat.'))),
        language('ru', term('кот', context('Кот ест.'))),
      ),
    );
    expect(result.dictionary.articles[0]!.senses[0]!.examples).toEqual([
      { source: 'A cat sat.', target: '' },
    ]);
    expect(result.dictionary.articles[0]!.senses[0]!.otherFields).toEqual([
      { name: 'context', language: 'ru', text: 'Кот ест.' },
    ]);
  });
});

describe('writing', () => {
  test('each sense is a concept, and the file reads in the other direction with its examples', () => {
    const senses = [
      sense(['берег'], { examples: [{ source: 'a high bank', target: 'высокий берег' }], synset: 'en-1' }),
      sense(['банк']),
    ];
    const reverse = parseTbx('sample', writeTbx(dictionaryWith([entry('bank', [], { senses })]), VERSION), {
      from: 'ru',
    });
    expect(outline(reverse)).toEqual(['берег = bank', 'банк = bank']);
    expect(reverse.dictionary.articles[0]!.senses[0]).toMatchObject(
      sense(['bank'], { id: 'bank.1', examples: [{ source: 'высокий берег', target: 'a high bank' }] }),
    );
  });

  test('a deprecated translation has that status', () => {
    const senses = [sense([], { translations: [{ text: 'кот', labels: ['deprecated'] }] })];
    expect(writeTbx(dictionaryWith([entry('cat', [], { senses })]), VERSION).replace(/\n */g, '')).toContain(
      term('кот', status('deprecated')),
    );
  });

  test('a part of speech that TBX-Basic lacks is “other”, and is named in a note', () => {
    const text = writeTbx(dictionaryWith([entry('on', ['на'], { partOfSpeech: 'preposition' })]), VERSION);
    expect(text).toContain('<termNote type="partOfSpeech">other</termNote>');
    expect(text).toContain('<note>Part of speech: preposition</note>');
  });
});
