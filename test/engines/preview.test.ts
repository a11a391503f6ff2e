import { expect, test } from 'vitest';
import { relationOf, sketchOf } from '../../src-main/engines/alignment/relatedness.ts';
import { guessLanguage } from '../../src-main/engines/languages/guess.ts';
import { declaration } from '../../src-main/resources/declaration.ts';
import { STORY } from '../support/texts.ts';

const textOf = (code) => declaration(code).bytes.toString();
const relation = (source, target, [from, to] = ['en', 'ru']) =>
  relationOf({
    source: { sketch: sketchOf(source), language: from },
    target: { sketch: sketchOf(target), language: to },
  });

test.each([
  ['eng', 'en'],
  ['rus', 'ru'],
  ['ukr', 'uk'],
  ['dan', 'da'],
  ['vie', 'vi'],
  ['arb', 'ar'],
  ['cmn_hans', 'zh'],
])('the Declaration in %s is taken for %s', (code, language) => {
  expect(guessLanguage(textOf(code))).toBe(language);
});

test('between close languages the expected one wins, and a few words give no guess', () => {
  expect([guessLanguage(textOf('hrv')), guessLanguage(textOf('hrv'), ['hr'])]).toEqual([undefined, 'hr']);
  expect(guessLanguage('Good morning.')).toBeUndefined();
});

test('a translation is plausible, after a preface too', () => {
  expect(relation(textOf('eng'), textOf('rus'))).toBe('plausible');
  expect(relation(textOf('cmn_hans'), textOf('eng'), ['zh', 'en'])).toBe('plausible');
  expect(relation(`${STORY.en.repeat(4)}\n${textOf('eng')}`, textOf('rus'))).toBe('plausible');
});

test('a text is identical to itself saved another way', () => {
  expect(relation(textOf('eng'), `A heading\n${textOf('eng').replaceAll('\n\n', '\n').toUpperCase()}`)).toBe(
    'identical',
  );
});

test('another text is unrelated, unless it is too short to tell', () => {
  expect(relation(STORY.en, textOf('rus'))).toBe('unrelated');
  expect(relation('The dog slept.', textOf('rus'))).toBe('plausible');
});
