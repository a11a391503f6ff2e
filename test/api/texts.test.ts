import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { linkedSentences } from '../../src-main/jobs/alignment/book.ts';
import { addPairs, rewriteSentences, removePair } from '../../src-main/store/alignment/text-pairs.ts';
import { finish } from '../../src-main/store/slices.ts';
import { Project } from '../../src-main/store/project.ts';
import { EN_RU, scratchFolder, startProject, textOf, upload } from '../support/api.ts';
import { parseLinks, showLinks } from '../support/link-edits.ts';
import { ENGLISH, RUSSIAN } from '../support/texts.ts';

const addTable = async (call, title, from, to, rows) =>
  (await call('alignment.import', { title, file: upload('pairs.tsv', rows), languages: { from, to } })).id;

test('texts are described and removed together, each time as one edit', async () => {
  const { call, undo, reopen } = await startProject();
  const ids = [
    await addTable(call, 'One', 'en', 'ru', 'A cat.\tКошка.\t0.5\nA dog.\tСобака.\t0.6\nA fox.\tЛиса.\t1\n'),
    await addTable(call, 'Two', 'ru', 'en', 'Дом.\tA house.\n'),
  ];
  await call('texts.describe', { ids, author: ' A.  Chekhov ', genre: 'story' });
  await call('texts.describe', { ids: [ids[1]], year: '1886–1888', genre: '' });
  await call('alignment.edit', { id: ids[0], edit: { type: 'confirm', index: 0 } });
  await call('texts.remove', { ids });
  expect(await call('texts.list')).toEqual([]);
  await undo();
  await reopen();
  expect(await call('texts.list')).toMatchObject([
    { title: 'One', author: 'A. Chekhov', year: '', genre: 'story', links: 3, confirmed: 1, doubtful: 1 },
    { title: 'Two', author: 'A. Chekhov', year: '1886–1888', genre: '', doubtful: 0 },
  ]);

  const exported = (format) => call('export.texts', { ids, format, confirmedOnly: false });
  const table = await exported('tsv');
  expect(table.name).toBe('test.en-ru.tsv');
  expect(textOf(table).split('\n').slice(2)).toEqual([
    'A fox.\tЛиса.\t1\tOne\tA. Chekhov\t\tstory',
    'A house.\tДом.\t1\tTwo\tA. Chekhov\t1886–1888\t',
    '',
  ]);
  ids.push(await addTable(call, 'Three', 'de', 'ru', 'Ein Haus.\tДом.\n'));
  const archive = unzipSync(Buffer.from((await exported('tmx')).base64, 'base64'));
  expect(Object.keys(archive)).toEqual(['test.en-ru.tmx', 'test.de-ru.tmx']);
});

test('links that are left out stay so, and reach neither export, concordance nor extraction', async () => {
  const { call, addTexts, rows, undo } = await startProject();
  const id = await addTexts();
  const edit = (change) => call('alignment.edit', { id, edit: change });
  const exported = async () =>
    textOf(await call('alignment.export', { id, format: 'tsv', confirmedOnly: false }));
  const found = async () =>
    (await call('concordance.search', { languages: EN_RU, query: '15', offset: 0, limit: 9 })).total;
  expect(await found()).toBe(2);

  await edit({ type: 'leaveOut', index: 1, last: 2 });
  await edit({ type: 'confirmAbove', index: 3 });
  await call('alignment.realign', { id });
  expect(showLinks(await rows(id))).toMatch(/^1:1! 1:1~ 1:1~ 2:1! 1:1 /);
  expect(await exported()).toContain(ENGLISH[0]);
  expect(await exported()).not.toContain(RUSSIAN[2]);
  expect(await found()).toBe(0);

  await edit({ type: 'leaveOut', index: 0, last: 99 });
  await expect(exported()).rejects.toThrow('Every link is left out');
  await expect(call('dictionary.extract', { languages: EN_RU })).rejects.toThrow('There are no aligned pai');
  await undo();
  await edit({ type: 'release', index: 1, last: 2 });
  expect(await found()).toBe(2);
});

test('headings and paragraphs outlast corrections and links left out, and go with their text', () => {
  const project = Project.create(`${scratchFolder()}/test.slovnik`);
  const { db, history, alignments } = project;
  const edit = (change) => history.edit(change, () => ({ label: { id: 'edit.rewrite' }, place: {} }));
  const sentences = [
    { text: 'One. The Storm', startsParagraph: true, heading: 2 },
    { text: 'Rain.', startsParagraph: true },
    { text: 'Wind.', startsParagraph: false },
  ];
  const text = { language: 'en', sentences };
  const id = edit(
    () =>
      finish(
        addPairs(db, [{ title: 'Book', source: text, target: text, links: parseLinks('1:1 1:1 1:1') }]),
      )[0],
  );
  const first = alignments.get(id).texts.source.sentences.slice(0, 1);
  edit(() => rewriteSentences(db, id, 'source', first, ['One.', 'The Storm']));
  edit(() => alignments.save(id, parseLinks('2:1 1:1~ 1:1')));
  expect(linkedSentences(alignments.get(id)).map((link) => link.source)).toMatchObject([
    [
      { text: 'One.', heading: 2 },
      { text: 'The Storm', heading: 2, startsParagraph: false },
    ],
    [{ text: 'Wind.', startsParagraph: true }],
  ]);
  edit(() => removePair(db, id));
  expect(db.prepare('SELECT * FROM headings').all()).toEqual([]);
  project.close();
});
