import { expect, test } from 'vitest';
import { startProject, textOf, upload, EN_RU } from '../support/api.ts';
import { article, sense, startDictionary } from '../support/entries.ts';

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
  const other = upload('fr.dic', '1\naller\n');
  const { skipped } = await ask('resources.addMorphology', { language: 'lb', files: [...files, other] });
  expect(skipped).toEqual([{ id: 'import.unread', values: { files: 'fr.dic' } }]);
  expect(await found('gehen')).toEqual(['ging']);
});

test('the plain search finds Chinese characters in their order, and a Thai word inside a clause', async () => {
  const { addPairs, found } = await start({ from: 'zh', to: 'th' });
  await addPairs('我的猫住在上海。\tแมวของฉันอยู่เซี่ยงไฮ้\n船在海上。\tเรืออยู่ในทะเล\n');
  expect([await found('上海'), await found('แมว')]).toEqual([['上海'], ['แมว']]);
});

const PAGE = { offset: 0, limit: 50 };

test('lines follow edits, links left out, undoing, and texts added either way round', async () => {
  const { call, ask, addTexts, undo } = await start();
  const id = await addTexts();
  const lines = async (query, rest) => (await ask('concordance.lines', { query, ...PAGE, ...rest })).items;
  expect((await lines('dog')).map(({ translation }) => translation)).toEqual(Array(4).fill('собака'));
  await call('alignment.rewrite', { id, index: 5, source: ['Open the gates.'], target: ['Кто там?'] });
  const [gate] = await lines('open the gate');
  expect(await call('alignment.locate', { pair: gate.pair, sentence: gate.sentence })).toBe(5);
  await call('alignment.edit', { id, edit: { type: 'leaveOut', index: 5 } });
  expect(await lines('gate')).toEqual([]);
  await undo();
  expect(await lines('gate')).toHaveLength(1);
  await undo();
  expect(await lines('gate')).toEqual([]);

  const file = upload('pairs.tsv', 'Собаки лают.\tDogs bark.\n');
  await call('alignment.import', { title: 'Other', languages: { from: 'ru', to: 'en' }, file });
  const { texts } = await ask('concordance.summary', { query: 'dog' });
  expect(texts.map(({ title, count }) => `${title} ${count}`)).toEqual(['Story 4', 'Other 1']);
  expect(await lines('dog', { text: texts[1].id })).toMatchObject([{ source: 'Dogs bark.', title: 'Other' }]);
  await undo();
  expect(await lines('bark')).toEqual([]);
});

test('a large corpus answers with its first lines, and tells when it has been read', async () => {
  const events = [];
  const { call } = await startProject((event) => events.push(event));
  const table = Array.from({ length: 2100 }, (_, row) => `Cat ${row} sleeps.\tКошка ${row} спит.\n`).join('');
  await call('alignment.import', { title: 'Cats', languages: EN_RU, file: upload('cats.tsv', table) });
  const summary = () => call('concordance.summary', { languages: EN_RU, query: 'cats' });
  events.length = 0;
  expect(await summary()).toMatchObject({ isComplete: false, total: 400 });
  await expect
    .poll(() => events, { timeout: 20_000 })
    .toContainEqual({ type: 'changed', topics: ['concordance'] });
  expect(await summary()).toMatchObject({ isComplete: true, total: 2100, translations: [{ text: 'кошка' }] });
});

test('a phrase becomes a subentry once, as one edit, and lines are exported as text', async () => {
  const { ask, addPairs, save, undo } = await start();
  await addPairs('=1+1 red balls\t=1+1 красные шары\nA red ball.\tКрасный шар.\n');
  const key = await save(article('ball', sense('шар')));
  const { entry, collocations } = await ask('concordance.summary', { query: 'balls' });
  expect(entry).toEqual({ key, headword: 'ball' });
  const [{ phrase, translation, example }] = collocations;
  const added = {
    key,
    headword: phrase,
    translation,
    example: { source: example.source, target: example.target },
  };
  const subentries = async () => (await ask('dictionary.entry', { key })).article.subentries;
  await ask('concordance.addSubentry', added);
  await ask('concordance.addSubentry', added);
  expect(await subentries()).toMatchObject([
    {
      headword: 'red ball',
      senses: [{ translations: [{ text: 'красный шар' }], examples: [added.example] }],
    },
  ]);
  await undo();
  expect(await subentries()).toBeUndefined();

  const exported = async (table) =>
    textOf(await ask('concordance.export', { query: 'ball', order: 'left', table, format: 'tsv' })).split(
      /\r?\n/,
    );
  const [, first, second] = await exported('lines');
  expect(first).toMatch(/^"'=1\+1 red"\tballs\t/);
  expect(second).toBe('A red\tball\t.\tшар\tКрасный шар.\tPairs');
  expect((await exported('collocations'))[1]).toMatch(/^red\t14\t2\tred ball\tкрасный шар\t/);
});
