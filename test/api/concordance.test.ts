import { expect, test } from 'vitest';
import { upload } from '../support/api.ts';
import { startDictionary } from '../support/entries.ts';

async function start(languages) {
  const dictionary = await startDictionary(languages);
  /** The marked words of each pair found. */
  const found = async (query) => {
    const { items } = await dictionary.ask('concordance.search', { query, offset: 0, limit: 50 });
    const words = (text, marks) => marks.map(({ start, end }) => text.slice(start, end));
    return items.map(({ source, target, sourceMarks, targetMarks }) =>
      [...words(source, sourceMarks), ...words(target, targetMarks)].join(' '),
    );
  };
  const addPairs = (table) =>
    dictionary.ask('alignment.import', { title: 'Pairs', file: upload('pairs.tsv', table) });
  return { ...dictionary, found, addPairs };
}

test('a word of either language is found in all its forms', async () => {
  const { addTexts, found } = await start();
  await addTexts();
  expect(await found('собаки')).toEqual(['собакой', 'Собака', 'Собака', 'Собака']);
  expect(await found('buy')).toEqual(['bought']);
  expect(await found('Берлин')).toEqual(['Берлина']);
  expect(await found('dogs table')).toEqual(['dog table']);
});

test('what is typed is words, never a query', async () => {
  const { addTexts, found } = await start();
  await addTexts();
  expect(await found('"door" OR (lamp*')).toEqual([]);
  expect(await found('* ^ "')).toEqual([]);
});

test('the index follows edits and their undoing', async () => {
  const { call, addTexts, found, undo } = await start();
  const id = await addTexts();
  await call('alignment.rewrite', { id, index: 5, source: ['Open the gates.'], target: ['Кто там?'] });
  expect([await found('gate'), await found('who')]).toEqual([['gates'], []]);
  await undo();
  expect([await found('gate'), await found('who')]).toEqual([[], ['Who']]);
  await undo();
  expect(await found('who')).toEqual([]);
});

test('another language goes by stems, and by its own forms once its Hunspell dictionary is added', async () => {
  const { ask, addPairs, found } = await start({ from: 'lb', to: 'ru' });
  await addPairs('Die Katzen schlafen.\tКошки спят.\nEr ging.\tОн шёл.\n');
  expect([await found('Katze'), await found('gehen')]).toEqual([['Katzen'], []]);
  const files = [
    upload('de.aff', 'SET UTF-8\nSFX G Y 1\nSFX G ehen ing ehen\n'),
    upload('de.dic', '1\ngehen/G\n'),
  ];
  await expect(ask('resources.addMorphology', { language: 'lb', files: files.slice(1) })).rejects.toThrow(
    'two files',
  );
  await ask('resources.addMorphology', { language: 'lb', files });
  expect(await found('gehen')).toEqual(['ging']);
});
