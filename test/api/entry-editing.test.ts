import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { upload } from '../support/api.ts';
import { ALL, article, sense, startDictionary, storyDictionary } from '../support/entries.ts';

const sample = (name) =>
  upload(name, readFileSync(new URL(`../fixtures/dictionaries/${name}`, import.meta.url), 'utf8'));

test('imported words are recognised in the texts, and a candidate only ever adds to them', async () => {
  const { ask, find, decide, headwords, list } = await storyDictionary();
  const table =
    'Headword (en)\tTranslation (ru)\tSense\tDefinition\ndog\tпёс\t1\ta hound\ndog\tшавка\t1\t\nlamps\tла\u0301мпы\t1\t\n';
  await ask('resources.addDictionary', { files: [upload('mine.tsv', table)], as: 'entries' });
  const fresh = await headwords({ onlyNew: true });
  expect(['letter', 'dog', 'lamp', 'lamps'].filter((word) => fresh.includes(word))).toEqual(['letter']);
  expect((await find('lamp')).knownAs).toMatchObject([{ headword: 'lamps' }]);
  expect((await find('lamps')).candidates[0].translation).toBe('лампа');
  expect(await headwords({ onlyLacking: true })).toEqual(['dog']);

  await decide('dog', 'accepted', ['собака']);
  expect((await find('dog')).article.senses).toMatchObject([
    { ...sense('пёс', 'шавка'), definition: 'a hound' },
    sense('собака'),
  ]);
  expect(await list({ onlyLacking: true })).toEqual([]);
  for (const choice of ['письмо', 'буква']) await decide('letter', 'accepted', [choice]);
  expect((await find('letter')).translations).toBe('буква');
});

test('the search puts the exact headword first, reaches all fields, and ignores vowel points', async () => {
  const english = await startDictionary();
  for (const word of ['believe', 'lie', 'God', 'ago', 'go', 'beard', 'bear'])
    await english.save(article(word, sense('слово')));
  await english.save(
    article('fib', { ...sense('выдумка'), examples: [{ source: 'A white lie.', target: '' }] }),
  );
  expect(await english.headwords({ search: 'lie' })).toEqual(['lie', 'believe', 'fib']);
  for (const search of ['go', 'bear']) expect((await english.headwords({ search }))[0]).toBe(search);
  await english.save(article('fib', sense('выдумка')), 'fib');
  expect(await english.headwords({ search: 'lie' })).toEqual(['lie', 'believe']);

  const arabic = await startDictionary({ from: 'ar', to: 'en' });
  await arabic.ask('resources.addDictionary', { files: [sample('rtl.tsv')], as: 'entries' });
  expect(await arabic.headwords({ search: 'كتب' })).toEqual(['كَتَبَ', 'كتاب (مدرسي)']);
  expect((await arabic.headwords({ search: 'اب' }))[0]).toBe('أب');
});

test('merging keeps both pronunciations and parts of speech, and references follow it and a renaming', async () => {
  const { ask, save, find } = await startDictionary();
  await save({ ...article('record', sense('запись')), partOfSpeech: 'noun', pronunciation: 'ˈrekɔːd' });
  await save({
    ...article('rekord', sense('записывать')),
    partOfSpeech: 'verb',
    pronunciation: 'rɪˈkɔːd',
  });
  const targetId = (await find('rekord')).article.id;
  await save({
    ...article('tape', sense('лента')),
    references: [{ type: 'see', targetId, headword: 'rekord' }],
  });
  await ask('dictionary.merge', { key: 'rekord', into: 'record' });
  const { article: both } = await find('record');
  expect(both).toMatchObject({
    partOfSpeech: 'noun',
    pronunciation: 'ˈrekɔːd, rɪˈkɔːd',
    senses: [sense('запись'), { ...sense('записывать'), partOfSpeech: 'verb' }],
  });
  await save({ ...both, headword: 'recording' }, 'record');
  const references = [
    ...(await find('tape')).article.references,
    { type: 'see', headword: 'record' },
    { type: 'see', headword: 'disc' },
  ];
  const target = { key: 'record', headword: 'recording' };
  expect(await ask('dictionary.targets', { references })).toEqual([target, target, null]);
});

test('typing is one step to undo, keeps the status, and tidies only what was typed', async () => {
  const { ask, save, decide, find, undo } = await startDictionary();
  await save(article('dog', sense('пёс')));
  await decide('dog', 'deferred');
  const { article: old } = await find('dog');
  for (const note of ['c', 'caf', 'cafe\u0301 '])
    await ask('dictionary.write', { key: 'dog', run: 'notes', article: { ...old, notes: [note] } });
  expect(await find('dog')).toMatchObject({ status: 'deferred', article: { notes: ['café'] } });
  await undo();
  expect(await find('dog')).toMatchObject({ status: 'deferred', article: old });
});

test('a replacement is previewed, spares the entries left out, and is undone at once', async () => {
  const { ask, save, list, undo } = await startDictionary();
  for (const [word, text] of [
    ['colour', 'цвет'],
    ['dye', 'цвет ткани'],
    ['flower', 'цветок'],
    ['hue', 'цвет'],
  ])
    await save(article(word, sense(text)));
  const before = await list();
  const request = {
    find: 'цвет',
    replacement: '$& краски',
    field: 'translations',
    matchCase: true,
    wholeWords: true,
  };
  expect(await ask('dictionary.previewReplacement', request)).toMatchObject({
    total: 3,
    items: [{}, { texts: [{ after: '$& краски ткани' }] }, {}],
  });
  expect(await ask('dictionary.replace', { ...request, replacement: 'тон', except: ['hue'] })).toBe(2);
  expect((await list()).map(({ translations }) => translations)).toEqual([
    'тон',
    'тон ткани',
    'цветок',
    'цвет',
  ]);
  await undo();
  expect(await list()).toEqual(before);
});

test('the dictionary’s own alphabet orders the list and the export', async () => {
  const { ask, save, headwords, exported, undo } = await startDictionary();
  for (const word of ['chai', 'cuma', 'da']) await save(article(word, sense('слово')));
  await ask('dictionary.setAlphabet', { letters: 'a c d ch u' });
  expect(await headwords({ ...ALL, order: 'alphabet' })).toEqual(['cuma', 'da', 'chai']);
  expect((await exported('tsv')).match(/^[a-z]+(?=\t)/gm)).toEqual(['cuma', 'da', 'chai']);
  await undo();
  expect(await headwords({ order: 'alphabet' })).toEqual(['chai', 'cuma', 'da']);
});

test('in a language with no morphology, an affixed word is known by its stem and its translation', async () => {
  const { ask, headwords } = await startDictionary({ from: 'qaa', to: 'en' });
  const pairs = [
    'zitovak lo\tthey paddle',
    'zitovak mi\twe paddle',
    'zisulem lo\tthey sing',
    'zisulem mi\twe sing',
  ];
  await ask('alignment.import', {
    title: 'Pairs',
    file: upload('pairs.tsv', [...pairs, ...pairs].join('\n')),
  });
  await ask('dictionary.extract');
  await ask('resources.addDictionary', {
    files: [upload('mine.tsv', 'tovak\tto paddle\nsulem\tto mend\n')],
    as: 'entries',
  });
  expect(await headwords({ search: 'zi', kind: 'word' })).toHaveLength(2);
  expect(await headwords({ search: 'zi', kind: 'word', onlyNew: true })).toEqual(['zisulem']);
});
