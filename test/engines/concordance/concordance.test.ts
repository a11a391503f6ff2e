import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Concordance } from '../../../src-main/engines/concordance/index.ts';
import { loadMorphology } from '../../../src-main/resources/morphology.ts';

const ALL = { offset: 0, limit: Infinity };
const morphologies = new Map();
const morphologyOf = (language) => {
  if (!morphologies.has(language)) morphologies.set(language, loadMorphology(language));
  return morphologies.get(language);
};

/** A pair a line, with a bar between its sides. */
const pairsOf = (table) =>
  table
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' | '))
    .map(([source, target, text]) => ({ source, target, text: Number(text ?? 1) }));

const unread = (pairs, from = 'en', to = 'ru') =>
  new Concordance(
    { from, to, morphologies: { source: morphologyOf(from), target: morphologyOf(to) } },
    pairs,
  );
const read = (table, from, to) => unread(pairsOf(table), from, to).index();

const nodes = (concordance, query, rest) =>
  concordance
    .lines({ query, ...rest }, ALL)
    .items.map(({ pair, side, node }) => pair[side].slice(node.start, node.end));
const sources = (concordance, question) =>
  concordance.lines(question, ALL).items.map(({ pair }) => pair.source);
const marked = (text, marks) => marks.map(({ start, end }) => text.slice(start, end));

const STORY = `
  He gave up smoking. | Он бросил курить.
  Never give up! | Никогда не сдавайся!
  Give me the book and go up. | Дай мне книгу и иди наверх.
  She gave it up. | Она бросила это.
  Whatever you give, up it goes. | Что ни дашь, всё растёт.
  The red ball rolled. | Красный шар покатился.
  A red ball lay there. | Там лежал красный шар.
  She threw two balls. | Она бросила два шара.
  The ball began late. | Бал начался поздно. | 2
  We danced at the ball. | Мы танцевали на балу. | 2
  It was an unbearable day. | День был невыносимый. | 2
  The red book is unreadable. | Красную книгу невозможно читать. | 2`;
const story = read(STORY);

describe('a query', () => {
  test.each([
    ['give up', ['gave up', 'give up']],
    ['"give up"', ['gave up', 'give up']],
    ['«Given UP»', ['gave up', 'give up']],
    ['=gave', ['gave', 'gave']],
    ['=give up', ['give up']],
    ['="gave up"', ['gave up']],
    ['"give, up"', ['gave up', 'give up', 'give, up']],
    ['give * up', ['gave it up']],
    ['give ... up', ['gave up', 'give up', 'gave it up']],
    ['give, book', ['Give']],
    ['un*able', ['unbearable', 'unreadable']],
    ['g?ve up', ['gave up', 'give up']],
    ['красные шары', ['Красный шар', 'красный шар']],
    ['все', ['всё']],
    ['ball шар', ['ball', 'ball', 'balls']],
    ['бал ball', ['Бал', 'балу']],
    ['red ball красный шар', ['red ball', 'red ball']],
    ['ball | бал', ['ball', 'ball']],
    ['| ball', []],
    ['up give', []],
    ['smoking never', []],
    ['* ? "', []],
    ['(ball[* \\', []],
  ])('%s', (query, found) => expect(nodes(story, query)).toEqual(found));

  test('that is a headword has no special signs', () => {
    expect(nodes(story, 'ball?', { isHeadword: true })).toHaveLength(5);
    expect(nodes(story, 'шар', { isHeadword: true })).toEqual([]);
  });

  test('of many stars does not hang', () => {
    const long = read(`${'a'.repeat(200)} | слово`);
    expect(nodes(long, `${'*a'.repeat(30)}*b`)).toEqual([]);
    expect(nodes(long, '*a'.repeat(30))).toHaveLength(1);
  });

  test('of any signs gives marks that lie in order inside their texts', async () => {
    const piece = fc.constantFrom('ball', 'up', 'шар', 'e', ' ', ' ', ...'*?="|,.(\\1', '...');
    await fc.assert(
      fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
        for (const { pair, sourceMarks } of story.pairs({ query: pieces.join('') }, ALL).items) {
          const edges = [0, ...sourceMarks.flatMap(({ start, end }) => [start, end]), pair.source.length];
          expect(edges).toEqual(edges.toSorted((a, b) => a - b));
        }
        story.summary({ query: pieces.join('') });
      }),
    );
  });
});

describe('other languages', () => {
  test('Chinese characters count in their order, and not across two words', () => {
    const chinese = read(
      `我住在上海。 | I live in Shanghai.
       船在海上。 | The ship is at sea.
       晚上海风很大。 | The sea wind is strong at night.`,
      'zh',
      'en',
    );
    expect(sources(chinese, { query: '上海' })).toEqual(['我住在上海。']);
    expect(sources(chinese, { query: '住在上海 Shanghai' })).toEqual(['我住在上海。']);
  });

  test('a Thai word is found inside a clause, but not inside another word', () => {
    const thai = read(
      'แมวกินปลา | The cat eats fish.\nฉันรักแมว | I love cats.\nปลาตาย | The fish died.',
      'th',
      'en',
    );
    expect(nodes(thai, 'แมว', { isHeadword: true })).toEqual(['แมว', 'แมว']);
    expect([nodes(thai, 'กินปลา'), nodes(thai, 'ตา')]).toEqual([['กินปลา'], []]);
  });

  test('a language with no word list goes by stems', () => {
    const finnish = read('Asun talossa. | I live in a house.\nTalo on iso. | The house is big.', 'fi', 'en');
    expect(nodes(finnish, 'talo')).toEqual(['talossa', 'Talo']);
    expect(nodes(finnish, 'asua', { isHeadword: true, forms: ['asun', 'on'] })).toEqual(['Asun', 'on']);
    expect(nodes(finnish, 'talo big')).toEqual(['Talo']);
  });
});

test('lines are sorted by their neighbours, the nearest first', () => {
  const sorted = (order) =>
    sources(story, { query: 'ball', order }).map((text) => text.split(' ', 3).join(' '));
  expect(sorted('left')).toEqual([
    'A red ball',
    'The red ball',
    'The ball began',
    'We danced at',
    'She threw two',
  ]);
  expect(sorted('right')).toEqual([
    'She threw two',
    'We danced at',
    'The ball began',
    'A red ball',
    'The red ball',
  ]);
});

test('translations are counted, marked, and filter the lines', () => {
  const { translations, texts, headword } = story.summary({ query: 'balls' });
  expect(translations.map(({ text, count }) => `${text} ${count}`)).toEqual(['шар 3', 'бал 2']);
  expect([headword, texts.map(({ count }) => count)]).toEqual(['ball', [3, 2]]);
  const { items } = story.lines({ query: 'ball', translation: translations[1].key }, ALL);
  expect(items.map(({ pair, targetMarks }) => marked(pair.target, targetMarks))).toEqual([['Бал'], ['балу']]);
  expect(story.summary({ query: 'ball', text: 1 }).translations).toMatchObject([{ text: 'шар', count: 3 }]);
  expect(story.summary({ query: 'шар' }).translations).toMatchObject([{ text: 'ball', count: 3 }]);
});

test('a collocation has its logDice, its usual wording and translation, and filters the lines', () => {
  const [red] = story.summary({ query: 'ball' }).collocations;
  expect(red).toMatchObject({ collocate: 'red', count: 2, phrase: 'red ball', translation: 'красный шар' });
  expect(red.logDice).toBeCloseTo(14 + Math.log2((2 * 2) / (5 + 3)));
  expect(marked(red.example.pair.source, red.example.sourceMarks)).toEqual(['red ball']);
  expect(sources(story, { query: 'ball', collocate: red.key })).toHaveLength(2);
  // In the first text alone, `red` is always beside one of three balls.
  expect(story.collocates({ query: 'ball', text: 1 })[0].logDice).toBeCloseTo(14 + Math.log2(4 / (3 + 2)));
});

test('before the pairs are read, the first lines are there, marked as incomplete', () => {
  const preview = unread(pairsOf(STORY));
  for (const query of ['give up', 'ball шар', 'un*able', 'все'])
    expect(nodes(preview, query)).toEqual(nodes(story, query));
  expect(preview.summary({ query: 'ball' })).toMatchObject({ isComplete: false, total: 5, translations: [] });
});

test('a corrected sentence is read alone, and borrows the translations of the rest', () => {
  const edited = read(STORY);
  const pair = { source: 'Children quickly painted balls.', target: 'Шары быстро раскрасили дети.' };
  expect(edited.setPairs(pairsOf(STORY).with(0, pair))).toBe(1);
  expect(edited.lines({ query: 'ball' }, ALL).items[0]).toMatchObject({ pair, translation: 'шар' });
  expect(nodes(edited, 'smoking')).toEqual([]);
  expect(edited.setPairs(pairsOf(STORY))).toBe(0);
});

test('after any edits the lines are those of the same pairs read afresh', async () => {
  const all = pairsOf(STORY);
  const edited = unread(all.slice(0, 8)).index();
  await fc.assert(
    fc.property(fc.array(fc.constantFrom(...all), { maxLength: 8 }), (pairs) => {
      edited.setPairs(pairs);
      const fresh = unread(pairs).index();
      for (const question of [{ query: 'ball' }, { query: 'give, up' }, { query: 'red', order: 'right' }])
        expect(sources(edited, question)).toEqual(sources(fresh, question));
    }),
    { numRuns: 15 },
  );
});
