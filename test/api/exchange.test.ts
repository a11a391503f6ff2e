import { expect, test } from 'vitest';
import { upload } from '../support/api.ts';
import { WORDNET } from '../support/dictionary.ts';
import { ALL, article, sense, startDictionary, storyDictionary } from '../support/entries.ts';

test.each(['tsv', 'csv', 'xlsx', 'dsl', 'stardict', 'lift', 'tbx', 'tei'])(
  'a dictionary exported as %s is imported into another project',
  async (format) => {
    const { ask, save } = await startDictionary();
    await save(article('dog', sense('собака', 'пёс')));
    await save(article('<b>sum</b>', sense('=сумма')));
    const file = await ask('dictionary.export', { format, entries: 'accepted' });

    const other = await startDictionary();
    const { summary } = await other.ask('resources.addDictionary', { files: [file], as: 'entries' });
    expect(summary.values).toMatchObject({ entries: 2, translations: 3 });
    expect(await other.list({ order: 'alphabet' })).toMatchObject([
      { headword: '<b>sum</b>', translations: '=сумма', status: 'accepted' },
      { headword: 'dog', translations: expect.stringMatching(/^(собака; пёс|пёс; собака)$/) },
    ]);
  },
);

test('an import leaves the editor’s entries as they are, says what it skipped, and is undone at once', async () => {
  const { ask, decide, list, undo } = await storyDictionary();
  await decide('dog', 'accepted', ['пёс']);
  await decide('lamp', 'accepted');
  const before = await list();
  const files = [upload('mine.tsv', 'dog\tсобака\nlamp\tлампа\nletter\tбуква\ncat\tкошка\n')];
  const { skipped } = await ask('resources.addDictionary', { files, as: 'entries' });
  expect(skipped).toEqual([{ id: 'import.repeated', values: { count: 1 } }]);
  const accepted = (await list({ status: 'accepted', order: 'alphabet' })).map(
    ({ headword, translations }) => `${headword} ${translations}`,
  );
  expect(accepted).toEqual(['cat кошка', 'dog пёс', 'dog собака', 'lamp лампа', 'letter буква']);
  await undo();
  expect(await list()).toEqual(before);
});

test('a damaged file imports nothing', async () => {
  const { ask, call, save, exported, headwords, undo } = await startDictionary();
  for (const headword of ['cat', 'dog']) await save(article(headword, sense('зверь')));
  const lift = await exported('lift');
  await undo();
  await undo();
  await expect(
    ask('resources.addDictionary', { files: [upload('cut.lift', lift.slice(0, -40))], as: 'entries' }),
  ).rejects.toThrow(/^cut\.lift, line/);
  expect([await headwords(), (await call('history.state')).undo]).toEqual([[], null]);
});

test('ids stay the same through accepting, editing and extracting again, and rejected entries are never exported', async () => {
  const { ask, decide, save, find, exported } = await storyDictionary();
  await expect(exported('lift')).rejects.toThrow('nothing to export');
  const ids = async (entries) => (await exported('lift', entries)).match(/<(entry|sense) [^>]*id="[^"]+"/g);
  const unreviewed = await ids({ ...ALL, search: 'dog' });
  expect(unreviewed).toHaveLength(2);
  await decide('dog', 'accepted', ['пёс']);
  await save({ ...(await find('dog')).article, headword: 'hound' }, 'dog');
  await ask('dictionary.extract');
  expect(await ids()).toEqual(unreviewed);

  await decide('lamp', 'rejected');
  expect(await exported('tsv', ALL)).not.toMatch(/^lamp\t/m);
  expect(await exported('tsv', ALL)).toMatch(/^letter\tписьмо/m);
});

test('a synset is suggested by a translation that its members share, and the export is a wordnet of the translations', async () => {
  const { ask, save, exported } = await startDictionary();
  await ask('resources.addWordnet', { files: [upload('tiny.xml', WORDNET)] });
  await save(article('hound', sense('гончая', 'пёс')));
  await expect(exported('wn-lmf')).rejects.toThrow('No sense of these entries is linked');
  const suggest = (translation) =>
    ask('dictionary.synsets', { headword: 'dog', partOfSpeech: 'noun', translations: [translation] });
  expect(await suggest('пёс')).toMatchObject([
    { id: 'tiny-animal', shared: [{ member: 'hound', translation: 'пёс' }] },
    { id: 'tiny-catch', shared: [] },
  ]);

  await save(article('dog', { ...sense('пёс'), synset: 'tiny-animal' }));
  const xml = await exported('wn-lmf');
  expect(xml).toMatch(/<Lexicon [^>]*language="ru"/);
  expect(xml.match(/writtenForm="[^"]+"|ili="[^"]+"/g)).toEqual(['writtenForm="пёс"', 'ili="i1"']);
});

test('aligned pairs are imported with their one-sided ones, and exported as two files', async () => {
  const { ask, call, rows } = await startDictionary();
  const { id, links } = await ask('alignment.import', {
    title: 'Memory',
    file: upload('a.tsv', 'One.\tРаз.\t0.5\nTwo.\t\t0.9\nThree.\tТри.\t1\n'),
  });
  expect(links).toBe(3);
  expect(await rows(id)).toMatchObject([
    { confidence: 0.5, doubtful: true },
    { sentences: { source: ['Two.'], target: [] } },
    { doubtful: false },
  ]);
  expect((await call('alignment.export', { id, format: 'lines', confirmedOnly: false })).name).toBe(
    'Memory.zip',
  );
});
