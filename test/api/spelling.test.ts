import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { EN_RU, startProject, textOf, upload } from '../support/api.ts';

const EVERY = { search: '', capitals: 'any' };
const ENGLISH = [
  'Teh dog saw teh lamp.',
  'Zorvik will recieve a letter.',
  'TEH END came at last, and Zorvik slept.',
  'It was a beauti ful morning.',
];
const RUSSIAN = ['Сабака увидела лампу.', 'Он получит письмо.', 'Наконец он уснул.', 'Утро было прекрасное.'];

async function proofreading() {
  const project = await startProject();
  const pair = await project.addTexts({ en: ENGLISH.join('\n'), ru: RUSSIAN.join('\n') }, true);
  const text = { pair, side: 'source' };
  const ask = (method, args) => project.call(`spelling.${method}`, { text, ...args });
  return {
    ...project,
    pair,
    ask,
    unknown: async (filter, other) =>
      (await ask('words', { filter: { ...EVERY, ...filter }, offset: 0, limit: 100, ...other })).items.map(
        ({ word, count }) => `${word} ${count}`,
      ),
    at: async (key) => {
      const index = await ask('locate', { filter: EVERY, key });
      return (await ask('at', { filter: EVERY, index, occurrence: 0 })).word;
    },
    replace: (key, written, rest) =>
      ask('replace', { key, replacement: { text: written, joins: false, ...rest } }),
    sentences: async () => (await project.rows(pair)).flatMap((row) => row.sentences.source),
  };
}

test('unknown words come typos first, whatever their capitals, each with its corrections and places', async () => {
  const { unknown, at, ask, pair } = await proofreading();
  expect(await unknown()).toEqual(['recieve 1', 'teh 3', 'beauti 1', 'ful 1', 'Zorvik 2']);
  expect(await unknown({ capitals: 'always' })).toEqual(['Zorvik 2']);
  expect(await unknown({ capitals: 'not', search: 'EH' })).toEqual(['teh 3']);
  expect(await unknown({}, { text: { pair, side: 'target' } })).toEqual(['Сабака 1']);
  expect((await at('recieve')).corrections[0]).toMatchObject({
    text: 'receive',
    marks: [{ start: 3, end: 5 }],
  });
  const { items } = await ask('occurrences', { key: 'teh', offset: 0, limit: 10 });
  expect(items.map(({ text, start, end }) => text.slice(start, end))).toEqual(['Teh', 'teh', 'TEH']);
});

test('replacing all keeps capitals and the alignment, survives reopening, and is undone in one step', async () => {
  const { call, pair, rows, replace, sentences, unknown, reopen, undo } = await proofreading();
  await call('alignment.edit', { id: pair, edit: { type: 'confirm', index: 0 } });
  const links = async () =>
    (await rows(pair)).map(({ source, target, status }) => ({ source, target, status }));
  const before = await links();
  expect(await replace('teh', 'the')).toBe(3);
  await reopen();
  expect(await sentences()).toEqual(
    ENGLISH.with(0, 'The dog saw the lamp.').with(2, 'THE END came at last, and Zorvik slept.'),
  );
  expect(await links()).toEqual(before);
  expect(await unknown()).not.toContain('teh 3');
  expect((await undo()).place).toEqual({ screen: 'spelling', text: { pair, side: 'source' }, key: 'teh' });
  expect(await sentences()).toEqual(ENGLISH);
  expect(await unknown()).toContain('teh 3');
});

test('one occurrence is replaced alone, with what was typed as plain text', async () => {
  const { replace, sentences, unknown } = await proofreading();
  expect(await replace('teh', '$& 1', { occurrence: 1 })).toBe(1);
  expect((await sentences())[0]).toBe('Teh dog saw $& 1 lamp.');
  expect(await unknown()).toContain('Teh 2');
});

test('a word broken by a space is offered whole, and takes the place of both halves', async () => {
  const { at, replace, sentences } = await proofreading();
  expect((await at('ful')).corrections[0]).toMatchObject({ text: 'beautiful', kind: 'joined' });
  await replace('ful', 'beautiful', { joins: true });
  expect((await sentences())[3]).toBe('It was a beautiful morning.');
});

test('a listed word is accepted and offered, while an ignored one is only passed over', async () => {
  const { ask, call, unknown, undo } = await proofreading();
  const marks = async (phrase) => (await call('spelling.check', { language: 'en', phrases: [phrase] }))[0];
  const offered = async () => (await marks('a Zorvikk'))[0].corrections;
  expect(await marks('honour and honor')).toEqual([]);
  await ask('keep', { words: ['Zorvik'], kind: 'ignored' });
  expect(await unknown()).not.toContain('Zorvik 2');
  expect(await offered()).not.toContain('Zorvik');
  await ask('keep', { words: ['Zorvik'], kind: 'listed' });
  expect(await offered()).toContain('Zorvik');
  expect(await marks('Zorvik-like')).toEqual([]);
  await ask('forget', { word: 'Zorvik' });
  expect(await unknown()).toContain('Zorvik 2');
  expect(await marks('Zorvik-like')).toHaveLength(1);
  expect(await ask('keep', { words: { ...EVERY, capitals: 'not' }, kind: 'ignored' })).toBe(4);
  expect(await unknown()).toEqual(['Zorvik 2']);
  await undo();
  expect(await unknown()).toHaveLength(5);
});

test('numerals are not listed, and a word always written small is not first taken for a name', async () => {
  const { call, addTexts } = await startProject();
  const pair = await addTexts({ en: 'XIV\nA grey dog, a grey cat, a grey day.', ru: 'XIV\nВ XIX-м веке.' });
  const words = async (side) =>
    (await call('spelling.words', { text: { pair, side }, filter: EVERY, offset: 0, limit: 9 })).items;
  expect(await words('source')).toEqual([
    { key: 'grey', word: 'grey', count: 3, group: 'recurring', best: 'gray' },
  ]);
  expect(await words('target')).toEqual([]);
});

test('a group is accepted in one undoable step, and the spelling that the user chose is kept', async () => {
  const { ask, unknown, undo, reopen } = await proofreading();
  expect(await ask('summary')).toMatchObject({
    variety: 'american',
    groups: { typos: 2, scanning: 2, names: 1 },
  });
  await ask('keep', { words: { ...EVERY, group: 'names' }, kind: 'listed' });
  expect(await unknown({ group: 'names' })).toEqual([]);
  await undo();
  expect(await unknown({ group: 'names' })).toEqual(['Zorvik 2']);
  await ask('setVariety', { variety: 'british' });
  await reopen();
  expect(await ask('summary')).toMatchObject({ variety: 'british', detected: 'american' });
  expect((await ask('ownWords', { search: '', offset: 0, limit: 9 })).total).toBe(0);
  await undo();
  expect(await ask('summary')).toMatchObject({ variety: 'american' });
});

test('a word list is imported, and exported in order', async () => {
  const { ask } = await proofreading();
  expect(await ask('importWords', { file: upload('own.dic', 'Zorvik\nteh\n') })).toBe(2);
  expect(textOf(await ask('exportWords'))).toBe('teh\nZorvik\n');
  expect(await ask('importList', { file: upload('own.dic', 'Zorvik\nNew York\nR2D2\nTarvin\n') })).toEqual({
    added: 1,
    leftOut: [{ id: 'spelling.notWords', values: { file: 'own.dic', count: 2, first: 'New York' } }],
  });
});

test('a language is checked once the user adds its dictionary', async () => {
  const { call } = await startProject();
  const check = () => call('spelling.check', { language: 'eo', phrases: ['hundoj katto'] });
  expect(await check()).toEqual([[]]);
  const files = [
    upload('eo.aff', 'SET UTF-8\nCOMPOUNDFLAG Z\nSYLLABLENUM klmc\nSFX J Y 1\nSFX J 0 j .\n'),
    upload('eo.dic', '2\nhundo/J\nkato/J\n'),
  ];
  const { skipped } = await call('resources.addMorphology', {
    languages: { ...EN_RU, from: 'eo' },
    language: 'eo',
    files,
  });
  expect(skipped).toEqual([
    { id: 'import.misjudged', values: { features: 'SYLLABLENUM' } },
    { id: 'import.unsupported', values: { features: 'COMPOUNDFLAG' } },
  ]);
  const [[found, ...others]] = await check();
  expect([found.start, found.end, found.corrections[0], others]).toEqual([7, 12, 'kato', []]);
});

test('after any replacements, rewritings and undos, the list has the words of a fresh check', async () => {
  const { call, pair, replace, undo, unknown, reopen } = await proofreading();
  const word = fc.constantFrom('teh', 'zorvik', 'ful', 'blick');
  const step = fc.oneof(
    fc.tuple(word, word, fc.option(fc.nat(2), { nil: undefined })).map(
      ([key, text, occurrence]) =>
        () =>
          replace(key, text, { occurrence }),
    ),
    fc
      .array(word, { minLength: 1, maxLength: 3 })
      .map((source) => () => call('alignment.rewrite', { id: pair, index: 0, source, target: [RUSSIAN[0]] })),
    fc.constant(async () => (await call('history.state')).undo.label.id === 'edit.addTexts' || undo()),
  );
  await fc.assert(
    fc.property(fc.array(step, { minLength: 12, maxLength: 20 }), async (steps) => {
      for (const run of steps) await run().then(() => unknown());
      const kept = await unknown();
      await reopen();
      expect(kept.toSorted()).toEqual((await unknown()).toSorted());
    }),
    { numRuns: 2 },
  );
});
