import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  checkExamples,
  measureCoverage,
  trace,
  transcribe,
} from '../../../src-main/engines/transcription/index.ts';
import { compileSound, readProjectFile } from './support.ts';

const english = compileSound(readProjectFile('resources/packs/en.rules'));

function first(name: string): string {
  return transcribe(english, name, { exceptions: false })[0]!;
}

test('the pack bears out its own examples', () => {
  expect(checkExamples(english)).toEqual([]);
});

test('the same letters are written by their sound', () => {
  expect(first('Brown Snow')).toBe('Браун Сноу');
  expect(first('Gilbert Giles')).toBe('Гилберт Джайлз');
  expect(first('Chester Nicholas')).toBe('Честер Николас');
});

test('the trace shows the sounds of a listed word, and none for another', () => {
  const { name, words } = trace(english, 'Knight Thrupley');
  const sounds = words[0]!.pronunciation!.sounds.map(
    ({ start, end, sound }) => `${name.slice(start, end)}:${sound}`,
  );
  expect(sounds.join(' ')).toBe('K:silent n:n i:aɪ gh:silent t:t');
  expect(words[1]!.pronunciation).toBeUndefined();
});

test('the capital after Mc is dropped, unless the name is in capitals', () => {
  expect(first('McDonald McGuire MCDONALD')).toBe('Макдоналд Макгуайр МАКДОНАЛД');
});

test('the empty rule never fires on English letters, and only Russian ones come out', async () => {
  const units = [...Array.from('abcdefghijklmnopqrstuvwxyzéëñæœ'), 'gh', 'ou', 'ea', 'ch', 'mc', 'ey', 'wh'];
  await fc.assert(
    // Short words are often listed, so both ways of reading are tried.
    fc.property(fc.string({ unit: fc.constantFrom(...units), minLength: 1, maxLength: 6 }), (name) => {
      expect(measureCoverage(english, [name, name.toUpperCase()]).gaps).toEqual([]);
      expect(transcribe(english, name).join('')).toMatch(/^[а-яё]+$/);
    }),
    { numRuns: 1000 },
  );
});
