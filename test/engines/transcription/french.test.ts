import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  checkExamples,
  compileRules,
  survey,
  trace,
  transcribe,
} from '../../../src-main/engines/transcription/index.ts';
import { readProjectFile } from './support.ts';

const french = compileRules(readProjectFile('resources/packs/fr.rules'));

const LETTERS = Array.from('abcdefghijklmnopqrstuvwxyzàâæçéèêëîïôœùûüÿ');
const CLUSTERS = ['ill', 'eau', 'gn', 'ien', 'ch', 'qu', 'es', 'le', 'oi', 'ou'];
const word = fc.string({ unit: fc.constantFrom(...LETTERS, ...CLUSTERS), minLength: 1, maxLength: 8 });
const anyName = fc.string({
  unit: fc.oneof(
    word,
    fc.constantFrom(' ', '-', 'H', 'É', 'Hugo', '\u0301'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
});

test('the pack has no findings and bears out its own examples', () => {
  expect([...french.diagnostics, ...checkExamples(french)]).toEqual([]);
});

test('Mireille Mathieu becomes Мирей Матье by rules alone', () => {
  expect(transcribe(french, 'Mireille Mathieu', { exceptions: false })[0]).toBe('Мирей Матье');
});

test('the empty rule never fires on French letters, and only Russian ones come out', () => {
  fc.assert(
    fc.property(word, (name) => {
      expect(survey(french, [name, name.toUpperCase()]).gaps).toEqual([]);
      expect(transcribe(french, name).join('')).toMatch(/^[а-яё]*$/);
    }),
    { numRuns: 2000 },
  );
});

test('composed and decomposed accents give the same trace', () => {
  fc.assert(
    fc.property(anyName, (name) => {
      expect(trace(french, name.normalize('NFD'))).toEqual(trace(french, name.normalize('NFC')));
    }),
  );
});

test('the steps of each variant cover the name and spell the variant', () => {
  fc.assert(
    fc.property(anyName, (text) => {
      const { name, variants } = trace(french, text);
      expect(variants.map((variant) => variant.text)).toEqual(transcribe(french, text));
      expect(transcribe(french, text, { limit: 1 })).toEqual([variants[0]!.text]);
      for (const { text: variant, steps } of variants) {
        expect(steps.map(({ start, end }) => name.slice(start, end)).join('')).toBe(name);
        expect(steps.map(({ output }) => output).join('')).toBe(variant);
      }
    }),
  );
});
