import { readdirSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lintRules } from '../../../src-main/engines/transcription/editing/index.ts';
import {
  checkExamples,
  measureCoverage,
  trace,
  transcribe,
} from '../../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../../src-main/resources/rules.ts';
import { readProjectFile } from './support.ts';

const EDITOR_COLUMNS = 66;

/** Each language's letters beyond a to z, stated here so that a pack cannot pass by declaring too few. */
const OWN_LETTERS: Record<string, string> = {
  cs: 'áčďéěíňóřšťúůýž',
  de: 'äöüß',
  en: '',
  es: 'áéíóúüñ',
  fi: 'åäöšž',
  fr: 'àâæçéèêëîïôœùûüÿ',
  hu: 'áéíóöőúüű',
  it: 'àèéìíîòóùú',
  ja: "āēīōūâêîôû'",
  ko: 'ŏŭ',
  nl: 'éèëïöüĳ',
  pl: 'ąćęłńóśźż',
  pt: 'áàâãçéêíóôõúü',
  ro: 'ăâîșțşţ',
  sv: 'åäöé',
  tr: 'âçğıîöşûü',
  uk: 'абвгґдеєжзиіїйклмнопрстуфхцчшщьюя',
  zh: 'üāáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ',
};

const codes = readdirSync(new URL('../../../resources/packs', import.meta.url))
  .filter((file) => file.endsWith('.rules') && !file.startsWith('ru-'))
  .map((file) => file.replace('.rules', ''));

const sourceOf = (code: string) => readProjectFile(`resources/packs/${code}.rules`);

test('every language has a pack, and every pack an alphabet to be tested on', () => {
  expect(codes.toSorted()).toEqual(Object.keys(OWN_LETTERS));
});

test('Mireille Mathieu becomes Мирей Матье by rules alone', () => {
  const french = loadRules(sourceOf('fr'));
  expect(transcribe(french, 'Mireille Mathieu', { exceptions: false })[0]).toBe('Мирей Матье');
});

describe.each(codes)('the pack %s', (code) => {
  const source = sourceOf(code);
  const pack = loadRules(source);

  const declared = pack.program.alphabet.letters.map(({ text }) => text);
  const latin = /[а-я]/.test(OWN_LETTERS[code]) ? '' : 'abcdefghijklmnopqrstuvwxyz';
  const letters = [...`${latin}${OWN_LETTERS[code]}`, ...declared];
  // Random letters seldom spell what a long rule asks for, so names are also built from the rules' own runs.
  const runs = pack.rules
    .flatMap(({ text }) => text.replace(/->[^/]*|\[.*?\]/g, ' ').match(/(?<!\p{L})\p{Ll}{2,}/gu) ?? [])
    .filter((run) => [...run].every((letter) => declared.includes(letter)));
  const word = fc.string({
    unit: fc.oneof(fc.constantFrom(...letters), fc.constantFrom(...runs)),
    minLength: 1,
    maxLength: 8,
  });
  const anyName = fc.string({
    unit: fc.oneof(
      word,
      fc.constantFrom(...pack.program.examples.map(({ name }) => name)),
      fc.constantFrom(' ', '-', 'H', 'É', '\u0301'),
      fc.string({ unit: 'binary', maxLength: 1 }),
    ),
  });

  test('has no findings and bears out its own examples', () => {
    expect(pack.title).toMatch(/ into Russian$/);
    expect(pack.program.examples.length).toBeGreaterThanOrEqual(10);
    expect([...pack.diagnostics, ...checkExamples(pack)]).toEqual([]);
  });

  test('has no rule that can never win and no letter left uncovered', () => {
    expect(lintRules(pack, source)).toEqual([]);
  });

  test('fits the width of the editor', () => {
    expect(source.split(/\r?\n/).filter((line) => [...line].length > EDITOR_COLUMNS)).toEqual([]);
  });

  test('never fires the empty rule on its own letters, and writes only Russian ones', async () => {
    await fc.assert(
      fc.property(word, (name) => {
        expect(measureCoverage(pack, [name, name.toUpperCase()]).gaps).toEqual([]);
        expect(transcribe(pack, name).join('')).toMatch(/^[а-яё ]*$/i);
      }),
      { numRuns: 2000 },
    );
  });

  test('gives the same trace for composed and decomposed accents', async () => {
    await fc.assert(
      fc.property(anyName, (name) => {
        expect(trace(pack, name.normalize('NFD'))).toEqual(trace(pack, name.normalize('NFC')));
      }),
    );
  });

  test('gives variants whose steps cover the name and spell the variant', async () => {
    await fc.assert(
      fc.property(anyName, (text) => {
        const { name, variants } = trace(pack, text);
        expect(variants.map((variant) => variant.text)).toEqual(transcribe(pack, text));
        expect(transcribe(pack, text, { limit: 1 })).toEqual([variants[0]!.text]);
        for (const { text: variant, steps } of variants) {
          expect(steps.map(({ start, end }) => name.slice(start, end)).join('')).toBe(name);
          expect(steps.map(({ output }) => output).join('')).toBe(variant);
        }
      }),
    );
  });
});
