import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findDuplicates, NameIndex, PHONETIC_CODES } from '../../../src-main/engines/names/index.ts';
import { transcribe } from '../../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../../src-main/resources/rules.ts';

const SPELLING = { by: 'spelling', distance: 2 } as const;
const french = loadRules(readFileSync('resources/packs/fr.rules', 'utf8'));
const FRENCH = { by: 'script', distance: 1, variants: (component) => transcribe(french, component) } as const;

function indexOf(...names: string[]) {
  const index = new NameIndex();
  names.forEach((name, id) => index.add(id, name));
  return index;
}

const marked = (text, spans) =>
  spans.reduceRight(
    (rest, { start, end }) => `${rest.slice(0, start)}[${rest.slice(start, end)}]${rest.slice(end)}`,
    text,
  );

/** A hit as its name with the differing letters in brackets, its distance, and any codes and variants. */
function told({ name, distance, parts }) {
  const spans = parts.flatMap((part) => part.differences.name).sort((one, other) => one.start - other.start);
  const reasons = parts.flatMap(({ code, variant }) => [
    code,
    variant && `${variant.of}:${marked(variant.text, variant.differences)}`,
  ]);
  return [marked(name, spans), String(distance), ...reasons].filter(Boolean).join(' ');
}

describe('by spelling', () => {
  test('case is ignored, a swap costs one, and the closest and shortest come first', () => {
    const index = indexOf('Mueller', 'Anna Muller', 'Mulelr', 'MULLER', 'Melody');
    expect(index.search('muller', SPELLING).map(told)).toEqual([
      'MULLER 0',
      'Anna Muller 0',
      'Mu[e]ller 1',
      'Mul[el]r 1',
    ]);
    expect(index.search('muller', { ...SPELLING, limit: 1 }).map(told)).toEqual(['MULLER 0']);
  });

  test('components match in any order, and each part has its place on both sides', () => {
    expect(indexOf('Dumas, Alexandre').search('Alexander Dumas', SPELLING)[0]!.parts).toEqual([
      {
        query: { start: 0, end: 9 },
        name: { start: 7, end: 16 },
        distance: 1,
        differences: { query: [{ start: 7, end: 9 }], name: [{ start: 14, end: 16 }] },
      },
      {
        query: { start: 10, end: 15 },
        name: { start: 0, end: 5 },
        distance: 0,
        differences: { query: [], name: [] },
      },
    ]);
  });

  test('one component of a name cannot answer for two of the query', () => {
    expect(indexOf('Anna Karenina', 'Hanna Anna').search('Anna Anna', SPELLING).map(told)).toEqual([
      '[H]anna Anna 1',
    ]);
  });

  test('a few close matches outrank many loose ones', () => {
    const index = indexOf('Johannes Sebastien Buck', 'Johann Bach', 'Bach');
    const found = index.find('Johann Sebastian Bach', { ...SPELLING, required: 2 });
    expect(found.map(({ name }) => name)).toEqual(['Johann Bach', 'Johannes Sebastien Buck']);
  });

  test('hyphens and the full stops of initials divide components, unless that is turned off', () => {
    const index = indexOf('Jean-Paul Sartre', 'J.S.Bach');
    const found = (query, splitHyphens) =>
      index.find(query, { ...SPELLING, distance: 0, splitHyphens }).length;
    expect([found('Sartre Jean Paul', true), found('Bach J. S.', true), found('Paul', false)]).toEqual([
      1, 1, 0,
    ]);
  });

  test('marks fall on the right letters where the lower case or the composed form has another length', () => {
    expect(
      indexOf('İlkay', 'Rene\u0301e')
        .search('İlkey Renéa', { ...SPELLING, required: 1 })
        .map(told),
    ).toEqual(['İlk[a]y 4', 'Rene\u0301[e] 4']);
  });

  test('a query with no letters finds nothing', () => {
    expect(indexOf('Li', '-').find(' - ', SPELLING)).toEqual([]);
  });
});

describe('by sound', () => {
  test('names that share a code are found in any script, the closest in spelling first', () => {
    const index = indexOf('Schmidt', 'Смит', 'Smyth', 'Jones');
    expect(index.search('Smith', { by: 'sound', distance: 0 }).map(told)).toEqual([
      'Смит 1 XMT name:Smit',
      'Sm[y]th 1 SM0',
      'S[ch]mi[d]t 4 XMT',
    ]);
  });

  test.each(PHONETIC_CODES)('the index of %s follows the list', (code) => {
    const index = indexOf('Meyer');
    const found = () => index.find('Meyer', { by: 'sound', distance: 0, code }).map(({ name }) => name);
    expect(found()).toEqual(['Meyer']);
    index.add(1, 'Meyerr 2');
    index.remove(0);
    expect(found()).toEqual(['Meyerr 2']);
  });
});

describe('across scripts', () => {
  test('Mathieu finds Матье and a mistyped Матъе through the French pack', () => {
    expect(indexOf('Матъе', 'Мирей Матье', 'Марсо').search('Mathieu', FRENCH).map(told)).toEqual([
      'Мирей Матье 0 query:Матье',
      'Мат[ъ]е 1 query:Мат[ь]е',
    ]);
  });

  test('a Cyrillic query finds Latin names, also those added since the last search', () => {
    const index = indexOf('Mireille Mathieu', 'Rousseau');
    expect(index.search('Матъе', FRENCH).map(told)).toEqual(['Mireille Mathieu 1 name:Мат[ь]е']);
    index.add(2, 'Mathieu');
    index.remove(0);
    expect(index.search('Матье', FRENCH).map(told)).toEqual(['Mathieu 0 name:Матье']);
  });

  test('ё and stress marks make no difference', () => {
    expect(
      indexOf('Руссо\u0301', 'Дюпрё').search('Rousseau Dupré', { ...FRENCH, distance: 0, required: 1 }),
    ).toHaveLength(2);
  });

  test('without rules, the other script is romanised', () => {
    const options = { by: 'script', distance: 1 } as const;
    expect(indexOf('Чехов').search('Chehov', options).map(told)).toEqual(['Чехов 1 name:Che[k]hov']);
    expect(indexOf('Chekhov').search('Чехов', options).map(told)).toEqual(['Chekhov 0 query:Chekhov']);
  });
});

test('in any text and any kind of search, a name finds itself and all marks lie inside their components', async () => {
  const text = fc
    .string({ unit: fc.constantFrom(..."aAéЁеİΣß𠮷1 -.,'\u0301\u00ad"), maxLength: 8 })
    .map((rest) => `b${rest}`);
  await fc.assert(
    fc.property(
      text,
      text,
      fc.constantFrom(SPELLING, FRENCH, { by: 'sound', distance: 0 }),
      (query, other, options) => {
        const hits = indexOf(query, other).search(query, { ...options, required: 1 });
        expect(hits.find(({ id }) => id === 0)?.distance).toBe(0);
        for (const part of hits.flatMap(({ parts }) => parts)) {
          const isInside = (side) =>
            part.differences[side].every(
              ({ start, end }) => part[side].start <= start && start < end && end <= part[side].end,
            );
          expect([isInside('query'), isInside('name')]).toEqual([true, true]);
        }
      },
    ),
    { numRuns: 300 },
  );
});

describe('duplicates', () => {
  const duplicates = (names, options = {}) =>
    findDuplicates(indexOf(...names), { ...SPELLING, ...options }).map(({ name, hits }) => [
      name,
      ...hits.map((hit) => `${hit.name} ${hit.distance}`),
    ]);

  test('a duplicate stands once, under the closest earlier name, and the closest groups come first', () => {
    const names = [
      'Ivan Petrov',
      'Anna Orlova',
      'Petrow Ivan',
      'Orlova, Anna',
      'Anna Orlova',
      'Anna Orlova',
      'Anna Orlova',
    ];
    expect(duplicates(names)).toEqual([
      ['Anna Orlova', 'Orlova, Anna 0', 'Anna Orlova 0', 'Anna Orlova 0', 'Anna Orlova 0'],
      ['Ivan Petrov', 'Petrow Ivan 1'],
    ]);
  });

  test('a middle name is forgiven, whichever of the two has it', () => {
    expect(duplicates(['John Kennedy', 'John F. Kennedy'])).toEqual([['John Kennedy', 'John F. Kennedy 1']]);
    expect(duplicates(['John F. Kennedy', 'John Kennedy'])).toEqual([['John F. Kennedy', 'John Kennedy 1']]);
  });

  test('short look-alikes, a shared first name and another patronymic make no duplicates', () => {
    const names = ['Li Wu', 'Lu Xu', 'Ivan', 'Ivan Ilyich Petrov', 'Ivan Fomich Petrov'];
    expect(duplicates(names)).toEqual([]);
    expect(duplicates(names, { required: 2 })).toEqual([['Ivan Ilyich Petrov', 'Ivan Fomich Petrov 2']]);
  });

  test('duplicates are found across scripts, with progress', () => {
    const progress: number[] = [];
    const [group] = findDuplicates(indexOf('Mathieu', 'Матъе'), FRENCH, (done) => progress.push(done));
    expect([group!.name, group!.hits, progress]).toEqual([
      'Mathieu',
      [{ id: 1, name: 'Матъе', distance: 1 }],
      [0],
    ]);
  });
});
