import { expect, test } from 'vitest';
import { baseLanguage } from '../../../src-main/engines/languages/codes.ts';
import {
  closedClasses,
  sentenceOpeners,
  stopWordTest,
} from '../../../src-main/engines/languages/function-words.ts';
import { PROFILES, profileOf } from '../../../src-main/engines/languages/index.ts';
import { splitText } from '../../../src-main/engines/sentences/index.ts';
import { stemmerFor } from '../../../src-main/engines/text/stem.ts';
import { CODE_PAGES } from '../../../src-main/formats/bytes/code-page.ts';
import { loadFrequencies } from '../../../src-main/resources/frequencies.ts';

test('any spelling of a code finds the profile, and an unknown language gets the general one', () => {
  expect(['ru', 'RU-ru', 'rus'].map((code) => profileOf(code).stemmer)).toEqual([
    'russian',
    'russian',
    'russian',
  ]);
  expect(['yua', 'und', 'constructor', ''].map(profileOf)).toEqual([{}, {}, {}, {}]);
});

test.each([...PROFILES])('the profile of %s is well formed, and what it names exists', (code, profile) => {
  expect(baseLanguage(code)).toBe(code);
  expect(stemmerFor(code)('a')).toBe('a');
  expect(loadFrequencies(code).size > 0).toBe(profile.frequencies !== undefined);
  expect(CODE_PAGES).toEqual(expect.arrayContaining([...(profile.codePages?.names ?? [])]));
  const words = (profile.functionWords ?? []).flatMap((group) => group.words.toLowerCase().split(/\s+/));
  expect(words.filter((word, at) => words.indexOf(word) !== at)).toEqual([]);
  expect(Object.values(profile.abbreviations ?? {}).join(' ')).not.toMatch(/\p{Lu}|\.( |$)/u);
});

test('one list of function words gives stop words, sentence openers and parts of speech', () => {
  const profile = {
    functionWords: [
      { partOfSpeech: 'pronoun', words: 'Она её' },
      { isStopWord: false, words: 'Потом' },
    ],
  } as const;
  expect(['она', 'ее', 'потом', 'дом'].filter((word) => stopWordTest(profile)(word, 1))).toEqual([
    'она',
    'ее',
  ]);
  expect([...sentenceOpeners(profile)]).toEqual(['она', 'потом']);
  expect(Object.fromEntries(closedClasses(profile))).toEqual({ она: 'pronoun', её: 'pronoun' });
});

test('with no list, a stop word is short and frequent', () => {
  const isStopWord = stopWordTest({});
  expect([isStopWord('ja', 0.02), isStopWord('ja', 0.001), isStopWord('talo', 0.02)]).toEqual([
    true,
    false,
    false,
  ]);
});

test('a semicolon ends a sentence only where the profile says so', () => {
  expect(['el', 'en'].map((code) => splitText('Πού είσαι τώρα; Είμαι εδώ.', code).length)).toEqual([2, 1]);
});
