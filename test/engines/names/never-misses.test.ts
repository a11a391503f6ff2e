import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { NAME_LIMITS, NameIndex } from '../../../src-main/engines/names/index.ts';
import { fullScan } from './full-scan.ts';

const range = ({ least, most }) => Array.from({ length: most - least + 1 }, (_, at) => least + at);
const SHAPES = range(NAME_LIMITS.l).flatMap((l) => range(NAME_LIMITS.k).map((k) => ({ l, k })));

// Few letters make many repeats; the wider alphabet lets votes and signatures rule words out.
const letter = fc.oneof(fc.constantFrom('a', 'n', 'N'), fc.constantFrom(...'bcdefgяё𠮷'));
const letters = (minLength: number, maxLength: number) =>
  fc.array(letter, { minLength, maxLength, size: 'max' });
const slips = fc.array(fc.tuple(fc.nat(3), fc.nat(40), letter), { maxLength: 4 });

function mistype(word: string[], edits: [number, number, string][]): string {
  const result = [...word];
  for (const [kind, place, other] of edits) {
    const at = place % result.length;
    if (kind === 0) result.splice(at, 0, other);
    else if (kind === 1 && result.length > 1) result.splice(at, 1);
    else if (kind === 2) result[at] = other;
    else result.splice(at, 2, ...result.slice(at, at + 2).reverse());
  }
  return result.join('');
}

function distancesFound(index: NameIndex, query: string, options) {
  const found = index.find(query, { by: 'spelling', ...options });
  const distances = new Map(found.map(({ id, distance }) => [id, distance]));
  // Equal only if no name comes twice and the closest come first.
  expect(found.map(({ distance }) => distance)).toEqual(
    [...distances.values()].sort((one, other) => one - other),
  );
  return distances;
}

test.each(SHAPES)('at l = $l and k = $k, every distance finds what a full scan finds', async (shape) => {
  const word = fc.oneof({ arbitrary: letters(1, 12), weight: 5 }, { arbitrary: letters(29, 36), weight: 1 });
  await fc.assert(
    fc.property(word, fc.array(slips, { minLength: 10, maxLength: 10 }), (query, edits) => {
      const list = new Map(edits.map((some, id) => [id, mistype(query, some)]));
      const index = new NameIndex(shape);
      list.forEach((name, id) => index.add(id, name));
      for (const distance of range(NAME_LIMITS.distance))
        expect(distancesFound(index, query.join(''), { distance })).toEqual(
          fullScan(list, query.join(''), { distance }),
        );
    }),
    { numRuns: 15 },
  );
});

test('names of several components, added, replaced and removed between searches, are found as by a full scan', async () => {
  const word = fc.string({ unit: fc.constantFrom('a', 'n', 'b'), minLength: 1, maxLength: 4 });
  const name = fc
    .tuple(word, fc.array(fc.tuple(fc.constantFrom(' ', ' ', '-'), word), { maxLength: 3 }))
    .map((parts) => parts.flat(2).join(''));
  const options = fc.record({
    distance: fc.nat(3),
    required: fc.constantFrom(undefined, 1, 2, 3),
    splitHyphens: fc.boolean(),
  });
  const step = fc.tuple(fc.nat(12), fc.option(name, { freq: 4 }), name, options);
  await fc.assert(
    fc.property(
      fc.constantFrom(...SHAPES),
      fc.array(step, { maxLength: 25, size: 'max' }),
      (shape, steps) => {
        const index = new NameIndex(shape);
        const list = new Map<number, string>();
        for (const [id, added, query, settings] of steps) {
          if (added === null) {
            index.remove(id);
            list.delete(id);
          } else {
            index.add(id, added);
            list.set(id, added);
          }
          expect(distancesFound(index, query, settings)).toEqual(fullScan(list, query, settings));
        }
      },
    ),
  );
});

test('no name is lost as a list grows past one segment of the index', () => {
  const nameOf = (id: number) => (id * 7919 + 36 ** 5).toString(36);
  const index = new NameIndex({ k: 1 });
  let size = 0;
  for (const goal of [60_000, 65_000, 65_535, 65_536, 65_537, 66_000]) {
    for (; size < goal; size++) index.add(size, nameOf(size));
    for (const id of [0, 59_999, size - 2, size - 1]) {
      expect(index.find(`я${nameOf(id)}`, { by: 'spelling', distance: 1 })).toEqual([
        { id, name: nameOf(id), distance: 1 },
      ]);
    }
  }
});

// In a short list grams share buckets, and the spare votes would hide a threshold that is too strict.
test('in a longer list, a name with just enough votes is found at every l and k', async () => {
  const word = fc.shuffledSubarray([...'abcdefghijklmnopqrst'], { minLength: 3, maxLength: 12 });
  const families = await fc.sample(fc.tuple(word, fc.array(slips, { minLength: 20, maxLength: 20 })), {
    numRuns: 25,
  });
  const list = new Map(
    families.flatMap(([query, edits]) => edits.map((some) => mistype(query, some))).entries(),
  );
  const scans = families.map(([query]) =>
    fullScan(list, query.join(''), { distance: 3, splitHyphens: false }),
  );
  for (const shape of SHAPES) {
    const index = new NameIndex(shape);
    list.forEach((name, id) => index.add(id, name));
    for (let distance = 1; distance <= shape.k; distance++) {
      const found = families.map(([query]) => distancesFound(index, query.join(''), { distance }));
      expect(found).toEqual(scans.map((scan) => new Map([...scan].filter(([, own]) => own <= distance))));
    }
  }
});
