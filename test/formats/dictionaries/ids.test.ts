import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  assignIds,
  fromXmlName,
  nameBasedUuid,
  toXmlName,
} from '../../../src-main/formats/dictionaries/ids.ts';
import { entry, sense } from './xml-dictionaries.ts';

test('a derived id is the headword, the part of speech and the number of the sense', () => {
  const article = entry('prime minister', [], { partOfSpeech: 'noun', senses: [sense([]), sense([])] });
  expect(assignIds([article])).toEqual([
    { entry: 'prime_minister-noun', senses: ['prime_minister-noun.1', 'prime_minister-noun.2'] },
  ]);
});

test('a derived id gives way to the same id given to a later entry', () => {
  const [derived, given] = assignIds([entry('cat'), entry('dog', [], { id: 'cat' })]);
  expect(given!.entry).toBe('cat');
  expect(derived!.entry).toMatch(/^cat-[\da-f]{6}$/);
});

test('a later homograph is known by its translation, not by its place', () => {
  const [river, money, row] = [entry('bank', ['берег']), entry('bank', ['банк']), entry('bank', ['ряд'])];
  expect(assignIds([river, money, row]).at(-1)).toEqual(assignIds([river, row]).at(-1));
});

test('thousands of identical entries all get different ids', () => {
  const ids = assignIds(Array.from({ length: 5000 }, () => entry('cat', ['кот'], { id: 'same' })));
  expect(new Set(ids.map((item) => item.entry)).size).toBe(5000);
});

test.each([
  ['ёж.1', 'ёж.1'],
  ['0e82-5f', '_x0030_e82-5f'],
  ['a:b c', 'a_x003A_b_x0020_c'],
  ['_x0041_', '_x005F_x0041_'],
])('the id %s is the XML name %s', (id, name) => {
  expect(toXmlName(id)).toBe(name);
});

test('any id becomes an XML name and comes back', async () => {
  const tricky = fc.string({ unit: fc.constantFrom('_x', '0041', '_', ' ', 'я'), minLength: 1 });
  await fc.assert(
    fc.property(fc.oneof(tricky, fc.string({ unit: 'binary', minLength: 1 })), (id) => {
      expect(toXmlName(id)).toMatch(/^[\p{L}_][\p{L}\d_.-]*$/u);
      expect(fromXmlName(toXmlName(id))).toBe(id);
    }),
  );
});

test('a GUID has the standard form and depends on its text', () => {
  expect(nameBasedUuid('cat')).toMatch(/^[\da-f]{8}-[\da-f]{4}-5[\da-f]{3}-8[\da-f]{3}-[\da-f]{12}$/);
  expect(nameBasedUuid('cat')).not.toBe(nameBasedUuid('dog'));
});

test('derived UUIDs stay as earlier versions exported them', () => {
  expect(nameBasedUuid('cat')).toBe('9d989e8d-27dc-5e0e-8338-9fc855f142c3');
  expect(nameBasedUuid('cat', 8)).toBe('77af778b-51ab-84a3-851c-5ddd97204a9c');
});
