import { expect, test } from 'vitest';
import { correctionsBetween } from '../../src-main/api/alignment/matrix.ts';
import { startProject, upload } from '../support/api.ts';
import { asFile, asText, inventStories } from '../support/collections.ts';
import { ENGLISH, RUSSIAN } from '../support/texts.ts';

const languages = { from: 'qaa', to: 'qab' };
const STORIES = inventStories(5);

function add(call, source, target) {
  const text = (sentences, language) => ({ file: upload('book.txt', asFile(sentences)), language });
  return call('alignment.add', {
    title: 'Book',
    source: text(source, 'qaa'),
    target: text(target, 'qab'),
    presplit: false,
  });
}

test('many documents are read, paired and added as one edit, and a bad file stops nothing', async () => {
  const { call, undo } = await startProject();
  const file = (name, k, side) => upload(name, asFile(STORIES[k][side]));
  const read = await call('documents.read', {
    usual: languages,
    files: [
      file('a/one.txt', 0, 'source'),
      file('a/x.txt', 1, 'source'),
      file('a/two.txt', 2, 'source'),
      file('b/y.txt', 1, 'target'),
      file('b/one.txt', 0, 'target'),
      file('b/two.txt', 3, 'target'),
      upload('b/bad.txt', Buffer.from([0, 1, 2, 0, 0, 7])),
      upload('b/.DS_Store', ''),
    ],
  });
  expect(read.slice(6)).toMatchObject([{ name: 'b/bad.txt', problem: { values: { file: 'b/bad.txt' } } }]);
  const [source, target] = [read.slice(0, 3), read.slice(3, 6)];
  const { pairs, titles } = await call('documents.pair', { source, target, languages, presplit: false });
  expect(pairs).toEqual([
    { source: 0, target: 1, by: 'name' },
    { source: 1, target: 0, by: 'content' },
    { source: 2, target: 2, by: 'nameAlone' },
  ]);
  const chosen = pairs.slice(0, 2).map((pair) => ({
    title: titles[pair.source],
    source: source[pair.source],
    target: target[pair.target],
  }));
  await call('documents.add', { pairs: chosen, languages, presplit: false });
  expect(await call('texts.list')).toMatchObject([
    { title: 'one', links: 41 },
    { title: 'x', links: 41 },
  ]);
  await undo();
  expect(await call('texts.list')).toEqual([]);
});

test('a collection in another order is noticed, and divided with all its sentences and marks', async () => {
  const { call, rows, undo } = await startProject();
  const id = await add(
    call,
    [0, 1, 2, 4].flatMap((k) => STORIES[k].source),
    [2, 0, 1].flatMap((k) => STORIES[k].target),
  );
  expect((await call('alignment.outline', { id })).mayBeReordered).toBe(true);
  const before = await rows(id);
  const holding = (sentence) => before.findIndex(({ source }) => source.end > sentence);
  await call('alignment.edit', { id, edit: { type: 'confirm', index: holding(5) } });
  await call('alignment.edit', { id, edit: { type: 'leaveOut', index: holding(100) } });
  await call('texts.describe', { ids: [id], author: 'Anon' });

  expect(await call('parts.divide', { id })).toMatchObject({ parts: 3, lostDecisions: 0 });
  expect(await call('texts.list')).toMatchObject([
    { title: 'Book, 1: Story a', author: 'Anon', links: 41, confirmed: 1 },
    { title: 'Book, 2: Story b', links: 41 },
    { title: 'Book, 3: Story c', links: 41, leftOut: 1 },
    { title: 'Book: passages without a counterpart', links: 41 },
  ]);
  await undo();
  expect(await call('texts.list')).toMatchObject([{ id, title: 'Book' }]);
});

test('the list folds a long unmatched run, unfolds it, filters, and knows its chapters', async () => {
  const { call } = await startProject();
  const id = await add(
    call,
    ['Chapter 1', ...STORIES[0].source, 'Chapter 2', ...STORIES[1].source],
    [...STORIES[4].target.slice(1), 'Глава 1', ...STORIES[0].target, 'Глава 2', ...STORIES[1].target],
  );
  const list = (view) =>
    call('alignment.list', {
      id,
      view: { onlyDoubtful: false, unfolded: [], ...view },
      offset: 0,
      limit: 200,
    });
  const { items, total } = await list();
  expect([total, items[0].fold.links, items[1].index]).toEqual([85, 40, 40]);
  expect((await list({ unfolded: [7] })).total).toBe(124);
  expect((await call('alignment.chapters', { id })).map(({ link, titles }) => [link, titles.target])).toEqual(
    [
      [40, 'Глава 1'],
      [82, 'Глава 2'],
    ],
  );

  await call('alignment.edit', { id, edit: { type: 'confirmAbove', index: 123 } });
  await call('alignment.edit', { id, edit: { type: 'pull', index: 50, side: 'source' } });
  const doubtful = { onlyDoubtful: true, unfolded: [] };
  expect((await list(doubtful)).items.map(({ index }) => index)).toEqual([51]);
  expect(await call('alignment.step', { id, view: doubtful, link: 0, by: 5 })).toEqual({
    start: 51,
    end: 52,
  });
  await call('alignment.edit', { id, edit: { type: 'leaveOut', index: 0, last: 99, onlyDoubtful: true } });
  expect((await call('alignment.pairs'))[0].leftOut).toBe(1);
});

test('the matrix follows a corrected sentence, and its undoing', async () => {
  const { call, addTexts, undo } = await startProject();
  const id = await addTexts();
  const matched = async (row, column) => {
    const links = [{ source: { start: row, end: row + 1 }, target: { start: column, end: column + 1 } }];
    return (await call('matrix.explain', { id, links }))[0].matches.map(({ source }) => source.text);
  };
  expect(await matched(2, 2)).toContain('15');
  await call('alignment.rewrite', {
    id,
    index: 0,
    source: [ENGLISH[0], 'Zanzibar had 4096.'],
    target: [RUSSIAN[0]],
  });
  await call('alignment.rewrite', {
    id,
    index: 0,
    source: [ENGLISH[0], 'Zanzibar had 4096.'],
    target: ['Занзибар имел 4096.'],
  });
  expect(await matched(1, 0)).toEqual(['Zanzibar', '4096']);
  expect(await matched(3, 2)).toContain('15');
  await undo();
  await undo();
  expect(await matched(2, 2)).toContain('15');
});

test('only the changed sentences are sent to the matrix, unless they are many', () => {
  const texts = (source) => ({ source: asText('qaa', source), target: asText('qab', STORIES[0].target) });
  const before = texts(STORIES[0].source);
  expect(correctionsBetween(before, texts(STORIES[0].source.toSpliced(3, 1, 'A.', 'B.')))).toMatchObject([
    { side: 'source', span: { start: 3, end: 4 }, sentences: [{ text: 'A.' }, { text: 'B.' }] },
  ]);
  expect(correctionsBetween(before, before)).toEqual([]);
  expect(correctionsBetween(before, texts(STORIES[1].source))).toBeUndefined();
});
