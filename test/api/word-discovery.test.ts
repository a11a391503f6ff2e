import { statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { startProject, textOf, upload } from '../support/api.ts';
import { VIETNAMESE, VIETNAMESE_TERMS } from '../support/vietnamese.ts';

const language = 'vi';
const ALL = { status: 'all', search: '', order: 'score', novelty: 'any', length: 'any', minCount: 0 };
const PEACE = 'hoà bình';
/** In its code page, tone marks are characters of their own. */
const AS_WINDOWS_HAS_IT = 'Mo\u0323i ngươ\u0300i đê\u0300u có quyê\u0300n đươ\u0323c giáo du\u0323c.';

async function start(onEvent) {
  const project = await startProject(onEvent);
  const ask = (method, args) => project.call(`words.${method}`, { language, ...args });
  const list = async (filter) =>
    (await ask('list', { filter: { ...ALL, ...filter }, offset: 0, limit: 1000 })).items;
  return {
    ...project,
    ask,
    list,
    keys: async (filter) => (await list(filter)).map(({ key }) => key),
    add: (name, content) => ask('addTexts', { files: [upload(name, content)] }),
    decide: (key, status, filter) => ask('decide', { filter: { ...ALL, ...filter }, key, status }),
    segmented: async (text) => textOf(await ask('exportSegmented', { text })),
  };
}

async function discovered() {
  const project = await start();
  await project.add('corpus.txt.gz', gzipSync(VIETNAMESE));
  await project.ask('discover');
  return project;
}

test('words are discovered from a packed text, then searched, sorted, filtered and shown in context', async () => {
  const { ask, call, list, keys, undo } = await discovered();
  const long = VIETNAMESE_TERMS.map(([, word]) => word).filter((word) => word.includes(' '));
  expect((await list()).map(({ word }) => word.toLowerCase())).toEqual(expect.arrayContaining(long));
  const { texts, discovery } = await ask('sources');
  expect(texts).toEqual([{ id: 1, title: 'corpus.txt.gz', size: VIETNAMESE.split(/\s/).length }]);
  expect(discovery.rounds.length).toBeGreaterThan(0);

  for (const search of ['hoa binh', 'HÒA BÌNH', 'hoà bình'.normalize('NFD')])
    expect(await list({ search, length: 'two' })).toMatchObject([
      { key: PEACE, word: 'hòa bình', count: 56, isKnown: null },
    ]);
  expect(await keys({ search: 'họa bình' })).toEqual([]);
  const sorted = await keys({ order: 'alphabet' });
  expect(sorted).toEqual((await keys()).sort(new Intl.Collator('vi').compare));
  const counts = (await list({ order: 'frequency', minCount: 60 })).map(({ count }) => count);
  expect(counts).toEqual(counts.toSorted((a, b) => b - a));
  expect(counts.at(-1)).toBeGreaterThanOrEqual(60);

  const { items, hasMore } = await call('wordContexts.find', { language, key: PEACE, limit: 5 });
  expect(hasMore).toBe(true);
  expect(items.map(({ text, mark }) => text.slice(mark.start, mark.end))).toEqual(Array(5).fill('hòa bình'));
  for (const { text } of items) expect(VIETNAMESE.split('\n')).toContain(text);
  // `sinh` is never a word by itself here, and `inh` is only the end of one.
  const contexts = async (key) => (await call('wordContexts.find', { language, key, limit: 1 })).items;
  expect(await contexts('sinh')).toMatchObject([{ isWhole: false }]);
  expect(await contexts('inh')).toEqual([]);

  await ask('addLists', { files: [upload('known.txt', 'Hòa bình\r\ntự_do\r\n')] });
  expect((await keys({ novelty: 'known' })).sort()).toEqual([PEACE, 'tự do']);
  expect(await keys({ novelty: 'new' })).toHaveLength(sorted.length - 2);
  await undo();
  expect(await keys({ novelty: 'known' })).toEqual([]);
});

test('decisions are undoable, and outlive reopening and a discovery that no longer finds the word', async () => {
  const { ask, list, keys, decide, undo, redo, reopen } = await discovered();
  const [first, second, third] = await keys();
  expect(await decide(first, 'accepted')).toMatchObject({ index: 1, word: { key: second } });
  expect(await decide(second, 'rejected', { status: 'open' })).toMatchObject({
    index: 0,
    word: { key: third },
  });
  await decide(third, 'deferred');
  await decide(first, 'open');
  const counts = await ask('counts');
  expect(counts).toMatchObject({ accepted: 0, rejected: 1, deferred: 1 });
  expect((await undo()).place).toEqual({ screen: 'words', language, key: first });
  expect(await keys({ status: 'accepted' })).toEqual([first]);
  await redo();
  expect(await ask('counts')).toEqual(counts);

  expect(await ask('decideAll', { filter: { ...ALL, status: 'open' }, status: 'accepted' })).toBe(
    counts.open,
  );
  expect(await ask('counts')).toEqual({ ...counts, open: 0, accepted: counts.open });
  await undo();
  expect(await ask('counts')).toEqual(counts);

  expect(await ask('discover', { settings: { minCount: 10_000 } })).toBe(0);
  await reopen();
  expect((await ask('sources')).settings.minCount).toBe(10_000);
  expect(await list()).toMatchObject([
    { key: second, status: 'rejected', count: 0 },
    { key: third, status: 'deferred', count: 0 },
  ]);
  await decide(third, 'open');
  expect(await keys()).toEqual([second]);
});

test('accepted and rejected words steer segmenting, in any spelling, until they are undone', async () => {
  const { ask, decide, segmented, undo, keys } = await discovered();
  const text = 'Bác sĩ yêu hoà bình, 2 con mèo.';
  expect(await segmented(text)).toBe('Bác_sĩ yêu hoà_bình, 2 con mèo.');
  const [inside, between] = (await ask('segment', { text })).links;
  expect([inside, between]).toMatchObject([
    { at: 3, joined: true },
    { at: 6, joined: false },
  ]);
  expect(inside.strength).toBeGreaterThan(between.strength);

  await decide(PEACE, 'rejected');
  expect(await ask('declare', { word: 'Con_mèo', status: 'accepted' })).toBe('con mèo');
  expect(await segmented(text)).toBe('Bác_sĩ yêu hoà bình, 2 con_mèo.');
  expect(await keys({ order: 'alphabet' })).toEqual((await keys()).sort(new Intl.Collator('vi').compare));
  await undo();
  await undo();
  expect(await segmented(text)).toBe('Bác_sĩ yêu hoà_bình, 2 con mèo.');
  expect(await keys()).not.toContain('con mèo');
  await expect(ask('declare', { word: 'con, mèo', status: 'accepted' })).rejects.toThrow('cannot be a word');
});

test('words are exported, and sent to the dictionary once, as one edit', async () => {
  const { ask, call, decide, undo, keys } = await discovered();
  await expect(ask('export', { scope: 'accepted', format: 'txt' })).rejects.toThrow(
    'No word has been accepted',
  );
  for (const key of ['tự do', PEACE]) await decide(key, 'accepted');
  await decide('xã hội', 'rejected');
  expect(textOf(await ask('export', { scope: 'accepted', format: 'txt' }))).toBe('hòa bình\ntự do\n');
  const table = textOf(await ask('export', { scope: ALL, format: 'tsv' }));
  expect(table).toMatch(/^hòa bình\t[\d.]+\t56\taccepted\t$/m);
  expect(table).not.toMatch(/^xã hội\t/m);
  await ask('addLists', { files: [await ask('export', { scope: 'accepted', format: 'xlsx' })] });
  expect(await keys({ novelty: 'known', order: 'alphabet' })).toEqual([PEACE, 'tự do']);

  const languages = { from: 'vi', to: 'en' };
  const article = { headword: 'Hoà bình', labels: [], notes: [], senses: [] };
  await call('dictionary.save', { languages, article, splitOff: [] });
  expect(await ask('toDictionary', { scope: 'accepted', to: 'en' })).toEqual({ added: 1, present: 1 });
  expect(await ask('toDictionary', { scope: 'accepted', to: 'en' })).toEqual({ added: 0, present: 2 });
  expect(await call('dictionary.counts', { languages })).toMatchObject({ open: 1, accepted: 1 });
  await undo();
  expect(await call('dictionary.counts', { languages })).toMatchObject({ open: 0, accepted: 1 });
  await expect(ask('toDictionary', { scope: 'accepted', to: 'vi-VN' })).rejects.toThrow('two languages');
});

test('a text stays out of the history, is kept while undo can bring it back, and is freed after that', async () => {
  const { ask, add, call, undo, redo, path, close } = await start();
  const emptySize = statSync(path).size;
  const long = `${VIETNAMESE} `.replaceAll('\n', ' ').repeat(36) + 'Con mèo.';
  await add('long.txt', long);
  expect(await add('copy.txt', long)).toEqual({ language, repeated: ['copy.txt'], leftOut: [] });
  await ask('discover');
  await add('short.txt', iconv.encode(AS_WINDOWS_HAS_IT, 'windows-1258'));
  const old = await call('wordContexts.find', { language, key: 'giáo dục', limit: 1 });
  expect(old.items).toMatchObject([{ text: AS_WINDOWS_HAS_IT.normalize('NFC') }]);
  expect((await ask('sources')).discovery.isStale).toBe(true);
  await undo();
  expect((await ask('sources')).discovery.isStale).toBe(false);

  await ask('remove', { kind: 'text', id: 1 });
  expect(await call('words.languages')).toEqual([]);
  await expect(call('wordContexts.find', { language, key: PEACE, limit: 1 })).rejects.toThrow('no longer');
  await add('other.txt', 'Con gà.');
  await undo();
  await undo();
  const { items } = await call('wordContexts.find', { language, key: 'con mèo', limit: 5 });
  expect(items).toMatchObject([{ title: 'long.txt', text: 'Con mèo.' }]);
  await redo();
  close();

  expect(statSync(path).size - emptySize).toBeLessThan(Buffer.byteLength(long) / 5);
  const db = new Database(path, { readonly: true });
  expect(db.prepare('SELECT count(DISTINCT digest) FROM raw_passages').pluck().get()).toBe(2);
  expect(db.prepare('SELECT max(length(other_state)) FROM changes').pluck().get()).toBeLessThan(200);
  db.close();
});

test('a bad file adds nothing, and a cancelled discovery leaves the last one', async () => {
  let cancels = false;
  const { ask, call, keys } = await start(({ jobs }) => {
    if (cancels && jobs?.[0]) void call('app.cancelJob', { id: jobs[0].id });
  });
  await expect(ask('discover')).rejects.toThrow('Add texts first');
  const files = [upload('good.txt', VIETNAMESE), upload('figures.txt', '1 2 3')];
  await expect(ask('addTexts', { files })).rejects.toThrow('figures.txt has no words');
  expect(await call('words.languages')).toEqual([]);

  await call('words.addSample');
  const found = await keys();
  expect(found).toContain('tự do');
  const backward = { method: 'published', startThreshold: 2, endThreshold: 5 };
  await expect(ask('discover', { settings: backward })).rejects.toThrow('cannot be above the first');
  cancels = true;
  await expect(ask('discover', { settings: { minCount: 50 } })).rejects.toThrow('Cancelled');
  expect(await keys()).toEqual(found);
});
