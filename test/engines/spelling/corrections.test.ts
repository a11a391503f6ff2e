import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { PACKAGED_LANGUAGES } from '../../../src-main/resources/hunspell-packages.ts';
import { loadSpeller } from '../../../src-main/resources/speller.ts';
import { corrections, spellerOf } from './spellers.ts';

const english = loadSpeller('en')!;
const russian = loadSpeller('ru')!;

test('ten languages are built in, under any form of their codes', () => {
  expect(PACKAGED_LANGUAGES).toEqual(['en', 'ru', 'de', 'fr', 'es', 'it', 'pt', 'pl', 'cs', 'uk']);
  expect(loadSpeller('RU-ru')).toBe(russian);
  expect(loadSpeller('fi')).toBeUndefined();
});

describe('the best correction', () => {
  test.each([
    ['gardne', 'garden', 'slip'],
    ['windpw', 'window', 'slip'],
    ['umbrela', 'umbrella', 'slip'],
    ['dictoinray', 'dictionary', 'slips'],
    ['fotograf', 'photograph', 'sound'],
    ['nollij', 'knowledge', 'sound'],
    ['catched', 'caught', 'slips'],
    ['doesnt', "doesn't", 'slip'],
    ['doesn’tt', 'doesn’t', 'slip'],
    ['ofthe', 'of the', 'split'],
    ['umbr ella', 'umbrella', 'joined'],
    ['well-knwon', 'well-known', 'slip'],
    ['цштвщц', 'window', 'layout'],
    ['wind\u043ew', 'window', 'lookalike'],
    ['london', 'London', 'case'],
    ['mcdonald', 'McDonald', 'case'],
    ['GArden', 'Garden', 'case'],
    ['gARDEN', 'Garden', 'case'],
    ['Gardne', 'Garden', 'slip'],
    ['GARDNE', 'GARDEN', 'slip'],
    ['(gardne),', '(garden),', 'slip'],
  ])('of %s is %s', (typo, text, kind) => expect(english.correct(typo)[0]).toEqual({ text, kind }));

  test.each([
    ['сабаками', 'собаками', 'slip'],
    ['саба\u0301ка', 'собака', 'slip'],
    ['словраь', 'словарь', 'slip'],
    ['мокоток', 'молоток', 'slip'],
    ['пеерводчиикам', 'переводчикам', 'slips'],
    ['щасливый', 'счастливый', 'sound'],
    ['дооооолго', 'долго', 'sound'],
    ['бёрег', 'берёг', 'yo'],
    ['немогу', 'не могу', 'split'],
    ['гдето', 'где-то', 'split'],
    ['вопервых', 'во-первых', 'split'],
    ['копийка', 'копейка', 'slip'],
    ['Ckjdfhm', 'Словарь', 'layout'],
    [',erdf', 'буква', 'layout'],
    ['gthtdjlxbr', 'переводчик', 'layout'],
    ['gthtdjlbxr', 'переводчик', 'layout'],
    ['cл\u006fв\u006f', 'слово', 'lookalike'],
    ['3има', 'зима', 'lookalike'],
    ['москва', 'Москва', 'case'],
  ])('of %s is %s', (typo, text, kind) => expect(russian.correct(typo)[0]).toEqual({ text, kind }));
});

test('a right word has no corrections, and a limit only cuts the list', () => {
  expect(english.correct('garden')).toEqual([]);
  expect(english.correct('cta', 3)).toEqual(english.correct('cta').slice(0, 3));
  expect(english.correct('cta')).toHaveLength(10);
});

test('a word is offered once, with ё only to one who writes it', () => {
  const spellings = (typo) => corrections(russian, typo).filter((text) => /^зел[её]ный$/.test(text));
  expect([spellings('зиленый'), spellings('зилёный')]).toEqual([['зеленый'], ['зелёный']]);
});

test('ё is restored where the dictionary asks for it', () => {
  expect(spellerOf('', 'ёлка белка', 'ru').correct('елка')[0]).toEqual({ text: 'ёлка', kind: 'yo' });
});

test('two neighbours are joined only if one of them is no word', () => {
  expect(russian.joinsWith('пере', 'водчик')).toBe('переводчик');
  expect(english.joinsWith('some', 'thing')).toBeUndefined();
  expect(english.joinsWith('umbr', 'garden')).toBeUndefined();
});

test('whatever is typed, each correction is accepted and is offered once', async () => {
  const unit = fc.constantFrom(..."aeinstTS оеанткП-'’.,1ßİ", '\u0301', '\0', '\uffff', '😀');
  await fc.assert(
    fc.property(fc.string({ unit, maxLength: 9 }), fc.constantFrom(english, russian), (typo, speller) => {
      const texts = corrections(speller, typo);
      expect(texts.filter((text) => !speller.accepts(text))).toEqual([]);
      expect(new Set(texts).size).toBe(texts.length);
    }),
    { numRuns: 200 },
  );
});

test('a line of any length gets an answer', () => {
  expect(english.correct('ab-'.repeat(20_000))).toEqual([]);
  expect(english.correct('qz'.repeat(30))).toEqual([]);
});

describe('a personalised speller', () => {
  const own = english.personalised({ words: ['lexeme', 'Slovnik', 'bitext'] });

  test('accepts the listed words, with capitals as a dictionary would', () => {
    const words = ['bitext', 'Bitext', 'SLOVNIK', 'bitext-based', 'slovnik', 'biText'];
    expect(words.filter((word) => own.accepts(word))).toEqual(words.slice(0, 4));
    expect(english.accepts('bitext')).toBe(false);
  });

  test('offers them', () => {
    expect(['bitxet', 'slovnik', 'Slvonikk'].map((typo) => corrections(own, typo)[0])).toEqual([
      'bitext',
      'Slovnik',
      'Slovnik',
    ]);
    expect([...own.slips('bitxet')]).toContain('bitext');
  });

  test('still mends the layout when the list has words in the other script', () => {
    const mixed = russian.personalised({ words: ['Google', 'bitext'] });
    expect([corrections(mixed, 'ghbdtn')[0], corrections(mixed, 'Gogle')[0]]).toEqual(['привет', 'Google']);
  });

  test('keeps them when it is personalised again', () => {
    expect(own.personalised({ words: ['treebank'] }).accepts('bitext treebank')).toBe(true);
  });

  test('prefers the words of the project’s texts', () => {
    expect(corrections(english, 'vowle')[0]).toBe('vowel');
    expect(corrections(english.personalised({ counts: new Map([['vole', 40]]) }), 'vowle')[0]).toBe('vole');
  });
});
