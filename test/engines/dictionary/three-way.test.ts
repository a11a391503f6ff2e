import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { contentOf } from '../../../src-main/engines/dictionary/articles.ts';
import {
  merged as mergedEntries,
  reversedArticles,
  withNewSense,
} from '../../../src-main/engines/dictionary/editing.ts';
import { published } from '../../../src-main/engines/dictionary/published.ts';
import { tidied } from '../../../src-main/engines/dictionary/texts.ts';
import { mergeArticles } from '../../../src-main/engines/dictionary/three-way.ts';

const sense = (texts, fields = {}) => ({
  translations: texts.map((text) => ({ text })),
  labels: [],
  notes: [],
  examples: [],
  ...fields,
});
const article = (senses, fields = {}) => ({ headword: 'porter', labels: [], notes: [], senses, ...fields });

const words = fc.uniqueArray(fc.constantFrom('a', 'b', 'c', 'd'), { maxLength: 3 });
const optional = fc.constantFrom(undefined, 'x', 'y');
const ids = [1, 2, 3].map((digit) => `${digit}0000000-0000-4000-8000-000000000000`);
const anyArticle = fc
  .tuple(
    fc.shuffledSubarray(ids),
    fc.array(fc.tuple(words, words, optional), { minLength: 3, maxLength: 3 }),
    optional,
    words,
    fc.boolean(),
  )
  .map(([own, parts, pronunciation, labels, hasIds]) =>
    article(
      own.map((id, at) =>
        sense(parts[at][0], { id: hasIds ? id : undefined, notes: parts[at][1], definition: parts[at][2] }),
      ),
      { pronunciation, labels },
    ),
  );

test('taking every change to an untouched article gives theirs, and taking none leaves mine', async () => {
  await fc.assert(
    fc.property(anyArticle, anyArticle, anyArticle, (base, mine, theirs) => {
      expect(contentOf(mergeArticles(base, base, theirs, () => true))).toBe(contentOf(theirs));
      expect(contentOf(mergeArticles(base, mine, base, () => true))).toBe(contentOf(mine));
      const [taken, left] = [[], []];
      mergeArticles(base, mine, theirs, (change) => taken.push(change) > 0);
      expect(contentOf(mergeArticles(base, mine, theirs, (change) => left.push(change) < 0))).toBe(
        contentOf(mine),
      );
      expect(left).toEqual(taken);
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['both add', ['a'], ['a', 'b'], ['a', 'c'], ['a', 'c', 'b'], false],
  ['each corrects another', ['a', 'b'], ['A', 'b'], ['a', 'B'], ['B', 'A'], false],
  ['both correct one', ['a', 'b'], ['A', 'b'], ['á', 'b'], ['á', 'b'], true],
])('translations merge when %s', (_, base, mine, theirs, result, isConflict) => {
  const changes = [];
  const merged = mergeArticles(
    ...[base, mine, theirs].map((texts) => article([sense(texts)])),
    (change) => changes.push(change) > 0,
  );
  expect([merged.senses, changes]).toMatchObject([[sense(result)], [{ field: 'translations', isConflict }]]);
});

test('what the file’s format could not hold is not taken for deleted', () => {
  const mine = article(
    [{ ...sense([]), translations: [{ text: 'a', grammar: { gender: 'f' } }], synset: 's' }],
    { lexeme: 'port' },
  );
  const merged = mergeArticles(
    article([sense(['a'])]),
    mine,
    article([sense(['a', 'b'])]),
    ({ isConflict }) => !isConflict,
  );
  expect(merged).toMatchObject({
    lexeme: 'port',
    senses: [{ synset: 's', translations: [{ grammar: { gender: 'f' } }, { text: 'b' }] }],
  });
});

test('a second translation of an example outlasts a change to the list', () => {
  const [first, second, other] = ['Go. Иди.', 'Go. Ступай.', 'Run. Беги.'].map((text) => {
    const [source, target] = text.split(' ');
    return { source, target };
  });
  const versions = [[first], [first, second], [first, other]].map((examples) =>
    article([sense(['a'], { examples })]),
  );
  expect(mergeArticles(...versions, () => true).senses[0].examples).toEqual([first, other, second]);
});

test('what is withheld stays so when entries are merged, and when the dictionary is reversed', () => {
  const subentries = [article([sense(['secret idiom'])], { kind: 'idiom' })];
  const withheld = article([sense(['secret'])], { doNotPublish: true, notes: ['secret note'], subentries });
  const both = mergedEntries(article([sense(['open'])]), withheld);
  expect(JSON.stringify(both).match(/secret/g)).toHaveLength(3);
  expect(JSON.stringify(published([both]))).not.toContain('secret');
  expect(published(reversedArticles([both, withheld])).map(({ headword }) => headword)).toEqual(['open']);
});

test.each([
  ['as a whole', { doNotPublish: true }, {}],
  ['in each of its senses', {}, { doNotPublish: true }],
])('an entry that is withheld %s publishes nothing by being merged, and loses nothing', (_, whole, each) => {
  const open = article([sense(['open'])]);
  const withheld = article([sense(['secret'], each)], {
    ...whole,
    headword: 'secret headword',
    lexeme: 'secret stem',
    variants: ['secret variant'],
    pronunciation: 'secret sound',
    labels: ['secret label'],
    references: [{ type: 'see', headword: 'secret target' }],
    otherFields: [{ name: 'etymology', text: 'secret origin' }],
  });
  const both = mergedEntries(open, withheld);
  expect(JSON.stringify(both).match(/secret/g)).toHaveLength(8);
  expect(published([both])).toEqual([{ ...open, variants: [] }]);
});

test('reversing takes subentries too, and keeps where an example is quoted from', () => {
  const examples = [{ source: 'Shake hands!', target: 'Пожмите руки!', quotedFrom: 'A play' }];
  const idiom = article([sense(['пожать руку'], { examples })], { kind: 'idiom', headword: 'shake hands' });
  expect(reversedArticles([article([sense(['рука'])], { subentries: [idiom] })])).toMatchObject([
    { headword: 'рука' },
    {
      headword: 'пожать руку',
      senses: [
        {
          translations: [{ text: 'shake hands' }],
          examples: [{ source: 'Пожмите руки!', target: 'Shake hands!', quotedFrom: 'A play' }],
        },
      ],
    },
  ]);
});

test('a candidate is a new sense beside what was written, unless it is there under a stress mark', () => {
  const written = article([sense(['носи\u0301льщик', 'грузчик'], { definition: 'one who carries luggage' })]);
  expect(withNewSense(written, [{ text: 'швейцар' }]).senses).toEqual([
    written.senses[0],
    sense(['швейцар']),
  ]);
  expect(withNewSense(written, [{ text: 'носильщик' }])).toBe(written);
});

test('imported text keeps its spaces and normal form while another field is edited', () => {
  const stored = article([sense(['cafe\u0301\u00a0noir '])], { notes: [' as  it came\n'] });
  expect(tidied({ ...stored, pronunciation: ' e\u0301 ' }, stored)).toEqual({
    ...stored,
    pronunciation: 'é',
  });
});
