import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRules } from '../../../src-main/engines/transcription/editing/index.ts';
import { transcribe } from '../../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../../src-main/resources/rules.ts';
import { readProjectFile } from './support.ts';

const russianWord = fc.string({
  unit: fc.constantFrom(...'абвгдеёжзийклмнопрстуфхцчшщъыьэюя'),
  minLength: 1,
});

describe.each(['icao', 'gost-a', 'gost-b', 'bgn-pcgn', 'ala-lc', 'scientific'])(
  'the pack ru-%s',
  (scheme) => {
    const source = readProjectFile(`resources/packs/ru-${scheme}.rules`);
    const pack = loadRules(source);

    test('has no findings and bears out its own examples', () => {
      expect(pack.program.examples.length).toBeGreaterThanOrEqual(10);
      expect(checkRules(pack, source)).toEqual([]);
    });

    test('leaves no gap and no Cyrillic letter in any word', async () => {
      await fc.assert(
        fc.property(russianWord, (word) => {
          expect(transcribe(pack, `${word} ${word.toUpperCase()}`).join()).not.toMatch(/[#\p{sc=Cyrillic}]/u);
        }),
      );
    });
  },
);
