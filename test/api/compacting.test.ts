import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { TABLE_FATES } from '../../src-main/jobs/project-file/removed.ts';
import { Project } from '../../src-main/store/project.ts';
import { say } from '../../src-messages/index.ts';
import { EN_RU, scratchFolder, startApi, startProject, textOf, upload } from '../support/api.ts';
import { WORDNET } from '../support/dictionary.ts';
import { ALL, article, sense } from '../support/entries.ts';
import { FIXTURES, unpackFixture } from '../support/fixtures.ts';
import { inspect, tablesOf } from '../support/project-file.ts';
import { LAUNCHER } from '../support/server.ts';

const languages = EN_RU;

/** The marker words in a file's bytes or inside its packed values. The index keeps a word without its first letters. */
function markersIn(path) {
  const texts = [fs.readFileSync(path).toString('latin1')];
  inspect(path, (db) => {
    for (const table of tablesOf(db))
      for (const value of db.prepare(`SELECT * FROM ${table}`).raw().all().flat()) {
        if (typeof value === 'string')
          texts.push(value, ...value.split('"').map((part) => Buffer.from(part, 'base64').toString()));
        try {
          if (Buffer.isBuffer(value)) texts.push(inflateRawSync(value).toString());
        } catch {
          // It is not packed, so its bytes have been searched.
        }
      }
  });
  return [
    ...new Set(
      texts
        .join(' ')
        .toLowerCase()
        .match(/(?<=zqx)[a-z]+?(?=xqz)/g),
    ),
  ].sort();
}

/** Only the first letters differ from word to word, and nothing else in a project has the rest. */
const mark = (name) => `${name}zqx${name}xqz`;

const tmx = (...pairs) =>
  `<tmx version="1.4"><header srclang="en"/><body>${pairs
    .map(
      ([en, ru]) =>
        `<tu><tuv xml:lang="en"><seg>${en}</seg></tuv><tuv xml:lang="ru"><seg>${ru}</seg></tuv></tu>`,
    )
    .join('')}</body></tmx>`;

test('every table has a decision on what a copy without history keeps of it', () => {
  const project = Project.create(join(scratchFolder(), 'new.slovnik'));
  const tables = tablesOf(project.db);
  project.close();
  expect(Object.values(TABLE_FATES).flat().sort()).toEqual(tables);
});

test('a copy without history holds no word that was removed or overwritten on any screen', async () => {
  const { call, path, home, undo } = await startProject();
  const used = [];
  const gone = (name) => (used.push(name), mark(name));
  const save = (key, entry) => call('dictionary.save', { languages, key, article: entry, splitOff: [] });

  const rules = await call('rules.add', {
    file: upload('a.rules', `title ${gone('title')}\n# ${gone('rule')}\n`),
  });
  await call('rules.rename', { id: rules, title: 'Rules' });
  await call('rules.setText', { id: rules, text: `# ${mark('kept')}\n`, writer: 'test' });
  await call('trial.addNames', { id: rules, names: `Anna\n${gone('tried')}` });
  await call('trial.removeNames', { id: rules, index: 1 });

  const { id: roster } = await call('names.add', { into: 'People', text: `Anna\n${gone('name')}` });
  await call('names.removeName', { id: roster, nameId: 1 });
  await call('names.remove', {
    id: (await call('names.add', { into: gone('roster'), text: gone('member') })).id,
  });

  // Two texts are extracted from. One is then removed, and a sentence of the other rewritten.
  const thrice = (en, ru) =>
    ['sleeps\tспит', 'eats\tест', 'runs\tбежит']
      .map((verbs) => verbs.split('\t'))
      .map(([a, b]) => [`${en} ${a}`, `${ru} ${b}`]);
  const add = (title, pairs) =>
    call('alignment.import', { title, languages, file: upload('a.tmx', tmx(...pairs)) });
  const lines = [[`dog ${gone('typo')}`, 'собака'], ...thrice('dog', 'собака'), ...thrice('cat', 'кошка')];
  const file = upload('a.tsv', lines.map((pair) => pair.join('\t')).join('\n'));
  const { id: story } = await call('alignment.import', { title: gone('caption'), languages, file });
  const { id: secret } = await add(gone('heading'), [
    ...thrice(gone('source'), gone('target')),
    ...thrice('cat', gone('sense')),
  ]);
  await call('texts.describe', { ids: [secret], author: gone('author') });
  await call('dictionary.extract', { languages });
  await call('dictionary.correctForms', {
    languages,
    key: mark('source'),
    headword: gone('lemma'),
    splitOff: [],
  });
  for (const status of ['deferred', 'open'])
    await call('dictionary.decide', { languages, filter: ALL, key: mark('source'), status });
  await call('alignment.remove', { id: secret });
  await call('alignment.rename', { id: story, title: 'Story' });
  await call('alignment.rewrite', { id: story, index: 0, source: ['dog barks'], target: ['собака'] });

  const text = { pair: story, side: 'source' };
  await call('spelling.keep', { text, words: [gone('spelt')], kind: 'listed' });
  await call('spelling.forget', { text, word: mark('spelt') });

  const key = await save(undefined, article(gone('headword'), sense(gone('translation'))));
  await save(undefined, article('lamp', sense('лампа')));
  await call('dictionary.merge', {
    languages,
    key: await save(undefined, article(gone('merged'), sense('стол'))),
    into: key,
  });
  await call('dictionary.export', { languages, format: 'tsv', entries: 'accepted' });
  await save(key, article('table', sense('стол')));
  const resource = (method, files, more) => call(`resources.${method}`, { languages, files, ...more });
  await resource('addDictionary', [upload('a.tsv', `${gone('glossary')}\tслово\n`)], { as: 'reference' });
  await resource('addWordnet', [upload('a.xml', WORDNET.replaceAll('pawl', gone('wordnet')))]);
  await resource(
    'addMorphology',
    [upload('a.aff', 'SET UTF-8\n'), upload('a.dic', `1\n${gone('hunspell')}\n`)],
    { language: 'en' },
  );
  for (const kind of ['glossary', 'wordnet', 'morphology'])
    await call('resources.remove', { languages, kind, id: 1 });

  const language = 'vi';
  const files = [
    upload('a.txt', `Học sinh ${gone('raw')} đọc sách.\n`.repeat(5)),
    upload('b.txt', 'Giáo viên viết bài.\n'),
  ];
  await call('words.addTexts', { language, files });
  await call('words.addLists', { language, files: [upload('known.txt', `${gone('known')}\n`)] });
  await call('words.discover', { language });
  for (const kind of ['text', 'list']) await call('words.remove', { language, kind, id: 1 });
  await resource('addDictionary', [upload('b.tsv', `${gone('undone')}\tслово\n`)], { as: 'entries' });
  await undo();

  const copy = join(home, 'copy.slovnik');
  const { notes } = await call('projectFile.copyWithoutHistory', { path: copy });
  expect(notes.map(({ id }) => id)).toEqual([
    'removed.extraction',
    'removed.corrections',
    'removed.exports',
    'removed.discoveries',
  ]);
  expect(markersIn(copy)).toEqual(['kept']);
  await call('app.openProject', { path: copy });
  expect(markersIn(path)).toEqual([...used, 'kept'].sort());

  expect((await call('app.state')).isDamaged).toBeUndefined();
  const { entry } = await call('dictionary.at', { languages, filter: { ...ALL, search: 'dog' }, index: 0 });
  expect(entry.candidates[0]).toMatchObject({
    translation: 'собака',
    examples: expect.arrayContaining([expect.objectContaining({ title: 'Story' })]),
  });
  const exported = await call('dictionary.export', { languages, format: 'tsv', entries: 'accepted' });
  expect(textOf(exported)).toMatch(/lamp\tлампа[^]*table\tстол/);
});

test('what the work needs of removed things stays, and is counted', async () => {
  const { call } = await startProject();
  const file = upload(
    'memory.tmx',
    tmx(['It rains.', 'Идёт дождь.'], ['Come in.', 'Войдите.'], ['Yes.', 'Да.']),
  );
  const { id } = await call('alignment.import', { title: 'Memory', languages, file });
  await call('alignment.rewrite', { id, index: 0, source: ['It pours.'], target: ['Льёт.'] });
  await call('alignment.edit', { id, edit: { type: 'leaveOut', index: 1 } });
  const files = [upload('own.tsv', 'cat\tкошка\ndog\tсобака\nlamp\tлампа\n')];
  await call('resources.addDictionary', { languages, files, as: 'entries' });
  await call('dictionary.decide', { languages, filter: ALL, key: 'cat', status: 'rejected' });
  await call('dictionary.save', {
    languages,
    key: 'dog',
    article: article('dog', sense('пёс')),
    splitOff: [],
  });
  const example = { source: 'A lamp.', target: 'Лампа.', quotedFrom: 'Letters' };
  await call('dictionary.attach', { languages, key: 'lamp', sense: 0, example });
  const { notes } = await call('projectFile.clearHistory');
  expect(notes.map(say)).toEqual([
    expect.stringContaining('1 rejected entry'),
    expect.stringContaining('1 example in your entries'),
    expect.stringContaining('1 link that you left out'),
    expect.stringMatching(/own\.tsv .* 1 record /),
    expect.stringMatching(/memory\.tmx .* 1 record /),
  ]);
});

test('an extraction stays whole when nothing was removed, however its language divides words', async () => {
  const { call } = await startProject();
  const thai = { from: 'th', to: 'en' };
  const file = upload(
    'a.tsv',
    'แมวกินปลา\tcat eats fish\nแมวนอน\tcat sleeps\nหมากินข้าว\tdog eats rice\nหมานอน\tdog sleeps\n',
  );
  await call('alignment.import', { title: 'Thai', languages: thai, file });
  await call('dictionary.extract', { languages: thai });
  const first = () => call('dictionary.at', { languages: thai, filter: ALL, index: 0 });
  const before = await first();
  expect(before.entry.forms).not.toEqual([]);
  expect((await call('projectFile.clearHistory')).notes).toEqual([]);
  expect(await first()).toEqual(before);
});

test('compacting keeps the history, clearing it gives the space back, and the project stays open', async () => {
  const { call, path, undo, redo, home } = await startProject();
  const id = await call('rules.add', { file: upload('a.rules', 'title Mine\n') });
  await call('rules.remove', {
    id: await call('rules.add', { file: upload('b.rules', `# ${'long '.repeat(200_000)}`) }),
  });
  const survey = await call('projectFile.survey');
  expect(survey).toMatchObject({ bytes: fs.statSync(path).size, edits: 3, notes: [] });

  // An edit that arrives while the snapshot is being rewritten.
  const compacting = call('projectFile.compact');
  while ((await call('app.state')).jobs.length === 0) await new Promise(setImmediate);
  await call('rules.rename', { id, title: 'Late' });
  expect((await compacting).bytes).toBeGreaterThan(1e6);
  expect(await call('rules.list')).toEqual([{ id, title: 'Late' }]);
  await undo();
  await undo();
  expect(await call('rules.list')).toHaveLength(2);
  await redo();

  const { bytes } = await call('projectFile.clearHistory');
  expect(bytes).toBeLessThan(300_000);
  expect(Math.abs(bytes - survey.clearedBytes)).toBeLessThan(50_000);
  expect(await call('history.state')).toEqual({ undo: null, redo: null });
  await call('rules.rename', { id, title: 'After' });
  expect(fs.readdirSync(home).filter((name) => name.endsWith('.tmp'))).toEqual([]);
  expect(fs.readdirSync(join(home, 'backups', 'unfinished'))).toEqual([]);
});

const copyCommand = (cwd, ...args) =>
  spawnSync(process.execPath, [LAUNCHER, 'copy', ...args], { cwd, encoding: 'utf8' });

test('`slovnik copy` leaves an old project as it is, and its copy gives the same answers', async () => {
  const { call, home } = startApi();
  const { path, bytes } = unpackFixture(home, 3);
  expect(copyCommand(home, path, 'out.slovnik', '--without-history')).toMatchObject({
    status: 0,
    stdout: '',
  });
  expect(fs.readFileSync(path).equals(bytes)).toBe(true);
  expect(fs.readdirSync(home).sort()).toEqual(['old.slovnik', 'out.slovnik']);

  const record = JSON.parse(fs.readFileSync(join(FIXTURES, 'version-3.json'), 'utf8'));
  const questions = [...record.always, ...record.once].filter(([method]) => !/history|versions/.test(method));
  const answers = async (file) => {
    await call('app.openProject', { path: join(home, file) });
    const all = [];
    for (const [method, args] of questions) all.push([method, await call(method, args).catch(String)]);
    return JSON.parse(JSON.stringify(all).replaceAll(/"(old|out)\./g, '"'));
  };
  expect(await answers('out.slovnik')).toEqual(await answers('old.slovnik'));

  for (const [args, words] of [
    [['old.slovnik', 'new.slovnik'], 'open in another'],
    [['out.slovnik', './out.slovnik', '--replace'], 'the project itself'],
    [['out.slovnik', 'old.slovnik'], 'add --replace'],
  ])
    expect(copyCommand(home, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(words) });
});
