import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { upload } from '../support/api.ts';
import { ALL, article, sense, startDictionary, storyDictionary } from '../support/entries.ts';
import { numbered } from '../support/texts.ts';

const RU_EN = { from: 'ru', to: 'en' };
const marked = (text, marks) => marks.map(({ start, end }) => text.slice(start, end).toLowerCase());

test('there is nothing to extract from before texts are aligned', async () => {
  await expect((await startDictionary()).ask('dictionary.extract')).rejects.toThrow('no aligned pairs');
});

test('an entry has candidates whose examples are highlighted and lead to their links', async () => {
  const { call, find, rows, pair } = await storyDictionary();
  const {
    candidates: [
      {
        translation,
        examples: [example],
      },
    ],
    partOfSpeech,
  } = await find('dog');
  expect([translation, partOfSpeech]).toEqual(['собака', 'noun']);
  expect([marked(example.source, example.sourceMarks), marked(example.target, example.targetMarks)]).toEqual([
    ['dog'],
    [expect.stringMatching(/^собак/)],
  ]);
  const link = await call('alignment.locate', { pair, sentence: example.sentence });
  expect((await rows(pair))[link].sentences.source).toEqual([example.source]);
});

test('decisions are counted and filtered, and lead on to the next entry', async () => {
  const { ask, decide, headwords } = await storyDictionary();
  const [first, second, third] = await headwords();
  expect(await decide(first, 'accepted')).toMatchObject({ index: 1, entry: { key: second } });
  expect(
    await ask('dictionary.decide', { filter: { ...ALL, status: 'open' }, key: second, status: 'deferred' }),
  ).toMatchObject({ index: 0, entry: { key: third } });
  await decide(third, 'rejected');
  expect(await ask('dictionary.counts')).toEqual({
    open: (await headwords()).length - 3,
    deferred: 1,
    accepted: 1,
    rejected: 1,
  });
  expect(await headwords({ status: 'deferred' })).toEqual([second]);
});

test('the list is sorted by its language’s own alphabet, and searched without case, ё or stress marks', async () => {
  const swedish = await startDictionary({ from: 'sv', to: 'ru' });
  const words = { zebra: 'зебра', äng: 'луг', Anna: 'Анна', gran: 'ёлка', 'ett lås': 'замо\u0301к' };
  for (const [headword, translation] of Object.entries(words))
    await swedish.save(article(headword, sense(translation)));
  expect(await swedish.headwords({ order: 'alphabet' })).toEqual(['Anna', 'ett lås', 'gran', 'zebra', 'äng']);
  expect(await swedish.headwords({ search: 'ЕЛК' })).toEqual(['gran']);
  expect(await swedish.headwords({ search: 'замок' })).toEqual(['ett lås']);
  expect(await swedish.headwords({ kind: 'phrase' })).toEqual(['ett lås']);

  await swedish.save(article('apa', sense('обезьяна')), 'zebra');
  expect((await swedish.headwords({ order: 'alphabet' })).slice(0, 2)).toEqual(['Anna', 'apa']);
  await swedish.undo();
  expect((await swedish.headwords({ order: 'alphabet' })).at(-2)).toBe('zebra');
});

test('the list is ordered and filtered by what extraction found, and by what a reference lacks', async () => {
  const { ask, list, find, headwords } = await storyDictionary();
  const frequencies = (await list({ order: 'frequency' })).map(({ frequency }) => frequency);
  expect(frequencies).toEqual(frequencies.toSorted((a, b) => b - a));
  const scores = [];
  for (const { key } of await list({ order: 'score' })) scores.push((await find(key)).candidates[0].score);
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  expect(await list({ score: [scores[2], 1] })).toHaveLength(scores.lastIndexOf(scores[2]) + 1);
  expect(await headwords({ partOfSpeech: 'noun' })).toContain('dog');
  expect(await headwords({ partOfSpeech: 'verb' })).not.toContain('dog');

  expect(await headwords({ onlyNew: true })).toEqual([]);
  await ask('resources.addDictionary', { files: [upload('mine.tsv', 'Dog\tпёс\n')], as: 'reference' });
  expect(await headwords({ onlyNew: true })).toEqual(
    (await headwords()).filter((headword) => headword !== 'dog'),
  );
});

test('a bulk action takes the filtered list alone, keeps what was written, and is undone at once', async () => {
  const { ask, decide, list, headwords, undo, find } = await storyDictionary();
  await decide('lamp', 'deferred', ['светильник']);
  const [before, shown] = [await list(), await headwords({ search: 'l' })];
  expect(await ask('dictionary.decideAll', { filter: { ...ALL, search: 'l' }, status: 'accepted' })).toBe(
    shown.length,
  );
  expect(await headwords({ status: 'accepted' })).toEqual(shown);
  expect((await find('lamp')).translations).toBe('светильник');
  await undo();
  expect(await list()).toEqual(before);
});

test('entries are merged and split, and a homograph stands beside its namesake', async () => {
  const { ask, save, find, list } = await storyDictionary();
  await ask('dictionary.merge', { key: 'table', into: 'lamp' });
  const { article: both } = await find('lamp');
  expect(both).toMatchObject({ variants: ['table'], senses: [sense('лампа'), sense('стол')] });
  expect(await find('table')).toBeUndefined();

  await save({ ...both, senses: both.senses.slice(0, 1) }, 'lamp', [article('lamp', both.senses[1])]);
  expect((await list({ search: 'lamp' })).map(({ translations }) => translations)).toEqual(['лампа', 'стол']);
});

test('choosing a candidate never drops senses that the editor wrote', async () => {
  const { save, decide, find } = await storyDictionary();
  await save(article('dog', { ...sense('пёс'), notes: ['male'] }, sense('защёлка')), 'dog');
  await decide('dog', 'rejected');
  await decide('dog', 'open');
  await decide('dog', 'accepted', ['собака']);
  expect((await find('dog')).article.senses).toMatchObject([
    { ...sense('пёс'), notes: ['male'] },
    sense('защёлка'),
    sense('собака'),
  ]);
});

test('an example is attached to the sense of its translation, once', async () => {
  const { ask, find } = await storyDictionary();
  const example = { source: 'The dog slept.', target: 'Собака спала.' };
  for (const where of ['собака', 0]) await ask('dictionary.attach', { key: 'dog', sense: where, example });
  expect(await find('dog')).toMatchObject({
    status: 'open',
    article: { senses: [{ ...sense('собака'), examples: [example] }] },
  });
});

test('an entry’s history goes back to how it was extracted, and any version is restored', async () => {
  const { ask, decide, find, reopen } = await storyDictionary();
  await decide('dog', 'accepted', ['пёс']);
  await decide('lamp', 'rejected');
  await decide('dog', 'accepted', ['шавка']);
  await reopen();
  const versions = await ask('dictionary.history', { key: 'dog' });
  expect(versions).toMatchObject([
    { status: 'accepted', article: { senses: [sense('пёс')] } },
    { status: 'open', article: null },
  ]);
  await ask('dictionary.restore', { key: 'dog', edit: versions[0].edit });
  expect((await find('dog')).translations).toBe('пёс');
  await ask('dictionary.restore', { key: 'dog', edit: versions[1].edit });
  expect(await find('dog')).toMatchObject({ status: 'open', translations: 'собака', isEdited: false });
});

test('extracting again keeps every decision, even on words that are no longer found', async () => {
  const { call, ask, decide, find, pair, addTexts, reopen } = await storyDictionary();
  await decide('dog', 'accepted', ['пёс']);
  await decide('lamp', 'rejected');
  await ask('dictionary.merge', { key: 'table', into: 'dog' });
  await ask('dictionary.extract', { method: 'cooccurrence' });
  expect([(await find('lamp')).status, await find('table')]).toEqual(['rejected', undefined]);

  await call('alignment.remove', { id: pair });
  await addTexts(numbered(6), true);
  await ask('dictionary.extract');
  await reopen();
  expect(await find('dog')).toMatchObject({
    frequency: 0,
    candidates: [],
    status: 'accepted',
    translations: 'пёс; стол',
  });
  expect(await find('letter')).toBeUndefined();
});

test('the opposite direction is extracted from the same texts, and takes the accepted entries turned round', async () => {
  const { call, decide } = await storyDictionary();
  const opposite = async (search) =>
    (await call('dictionary.entries', { languages: RU_EN, filter: { ...ALL, search }, offset: 0, limit: 9 }))
      .items;
  expect(await call('dictionary.languages')).toEqual([{ from: 'en', to: 'ru' }, RU_EN]);
  await call('dictionary.extract', { languages: RU_EN });
  expect(await opposite('собака')).toMatchObject([{ translations: 'dog', status: 'open' }]);

  await decide('dog', 'accepted', ['собака', 'пёс']);
  expect(await call('dictionary.addReversed', { languages: RU_EN })).toBe(2);
  expect(await call('dictionary.addReversed', { languages: RU_EN })).toBe(0);
  expect(await opposite('dog')).toMatchObject([
    { headword: 'собака', status: 'accepted' },
    { headword: 'пёс' },
  ]);
});

test('any edits read back from the file as they are shown, and as many undos restore the start', async () => {
  const { call, ask, decide, save, list, undo, reopen } = await storyDictionary();
  const snapshot = async () =>
    (await list({ order: 'alphabet' })).map((entry) => JSON.stringify(entry)).sort();
  const start = await snapshot();
  const key = fc.constantFrom('dog', 'lamp', 'letter');
  const status = fc.constantFrom('open', 'deferred', 'accepted', 'rejected');
  const text = fc.constantFrom('пёс', '"<a>"', '=1', '{"x":1}', 'dog');
  const step = fc.oneof(
    fc.tuple(key, status).map((args) => () => decide(...args)),
    fc.tuple(text, text, fc.option(key, { nil: undefined })).map(
      ([headword, translation, at]) =>
        () =>
          save(article(headword, sense(translation)), at),
    ),
    fc
      .constantFrom('dog', 'lamp')
      .map((from) => () => ask('dictionary.merge', { key: from, into: 'letter' })),
    status.map((to) => () => ask('dictionary.decideAll', { filter: { ...ALL, search: 'o' }, status: to })),
  );
  await fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), async (steps) => {
      for (const run of steps) await run();
      const shown = await snapshot();
      await reopen();
      expect(await snapshot()).toEqual(shown);
      while ((await call('history.state')).undo.label.id !== 'edit.addTexts') await undo();
      expect(await snapshot()).toEqual(start);
    }),
    { numRuns: 25 },
  );
});
