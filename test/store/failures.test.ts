import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Project } from '../../src-main/store/project.ts';
import { EN_RU, scratchFolder, startApi, upload } from '../support/api.ts';
import { ALL, article, sense } from '../support/entries.ts';
import { unpackFixture } from '../support/fixtures.ts';
import { digestOf, inspect } from '../support/project-file.ts';
import { startProcess } from '../support/service-process.ts';

const PAGE = { offset: 0, limit: 100 };
const LONG = 'word '.repeat(200_000).trim();
const QUESTIONS = [
  ['history.state', {}],
  ['rules.list', {}],
  ['alignment.rows', { id: 1, ...PAGE }],
  ['dictionary.entries', { languages: EN_RU, filter: ALL, ...PAGE }],
];
const LARGE_EDITS = [
  ['rules.setText', { id: 1, text: LONG, writer: 'test' }],
  ['alignment.rewrite', { id: 1, index: 0, source: ['One.', LONG], target: ['Раз.'] }],
  ['dictionary.save', { languages: EN_RU, article: article('long', sense(LONG)), splitOff: [] }],
];

const shown = (call) => Promise.all(QUESTIONS.map((question) => call(...question)));
const rename = (call, title = 'Mine') => call('rules.rename', { id: 1, title });
const isWindows = process.platform === 'win32';

/** A project in the current format with something on every screen. */
function filledProject(folder = scratchFolder()) {
  const project = Project.open(unpackFixture(folder).path);
  project.close();
  fs.rmSync(project.backup);
  return project.file;
}

/** The API on such a project, with the `Project` behind it. */
async function start() {
  const path = filledProject();
  const { call, home } = startApi();
  const opening = vi.spyOn(Project, 'open');
  await call('app.openProject', { path });
  const project = opening.mock.results[0].value;
  opening.mockRestore();
  return { call, home, path, project };
}

function startOther(home, options) {
  const app = startProcess(home, options);
  onTestFinished(() => app.kill());
  return app;
}

/** What is shown must be what a fresh reading of the file gives. */
async function expectSaved(call, path) {
  const inMemory = await shown(call);
  await call('app.closeProject');
  inspect(path, digestOf);
  await call('app.openProject', { path });
  expect(await shown(call)).toEqual(inMemory);
}

test('on a full disk an edit is refused whole, and succeeds once there is room', async () => {
  const { call, path, project } = await start();
  const before = await shown(call);
  // SQLite reports this limit as it does a full disk.
  project.db.pragma('max_page_count = 1');
  for (const edit of LARGE_EDITS) await expect(call(...edit)).rejects.toThrow(`${path} is full`);
  expect(await shown(call)).toEqual(before);
  project.db.pragma('max_page_count = 100000');
  await call(...LARGE_EDITS[0]);
  expect((await call('rules.text', { id: 1 })).text).toHaveLength(LONG.length);
  await expectSaved(call, path);
});

test('what was read into memory during a failed edit is not kept', async () => {
  const { call, project } = await start();
  const before = digestOf(project.db);
  let key;
  const change = () => {
    project.db.exec(`UPDATE sentences SET text = 'never'; DELETE FROM entries`);
    project.alignments.get(1);
    project.entries(EN_RU);
    key = project.revision('sentences');
    throw new Error('failed');
  };
  expect(() => project.history.edit(change)).toThrow('failed');
  expect(digestOf(project.db)).toBe(before);
  expect(project.revision('sentences')).not.toBe(key);
  await expectSaved(call, project.file);
});

test('an edit that is saved is not called failed when its cache cannot follow', async () => {
  const { call, path, project } = await start();
  await shown(call);
  vi.spyOn(project.alignments, 'refresh').mockImplementationOnce(() => {
    throw new Error('unreadable');
  });
  expect(await call('alignment.edit', { id: 1, edit: { type: 'merge', index: 7 } })).toMatchObject({
    index: 7,
  });
  await expectSaved(call, path);
});

test('a file cut short, even within its last page, is refused and left as it is', async () => {
  const path = filledProject();
  const { call } = startApi();
  const whole = fs.readFileSync(path);
  for (const length of [200, 4096, whole.length - 4096, whole.length - 1]) {
    fs.writeFileSync(path, whole.subarray(0, length));
    await expect(call('app.openProject', { path })).rejects.toThrow(`${path} is damaged`);
    expect(fs.readFileSync(path).equals(whole.subarray(0, length))).toBe(true);
  }
});

test('whichever page is wiped, each answer is either right or says that the file is damaged', async () => {
  const { call, path } = await start();
  const right = await shown(call);
  await call('app.closeProject');
  const whole = fs.readFileSync(path);
  const messages = new Set();
  const note = (error) => void messages.add(error.message);
  for (let offset = 4096; offset < whole.length; offset += 4096) {
    const bytes = Buffer.from(whole).fill(0, offset, offset + 4096);
    fs.writeFileSync(path, bytes);
    if ((await call('app.openProject', { path }).catch(note)) === undefined) continue;
    for (const [index, question] of QUESTIONS.entries())
      await call(...question).then((answer) => expect(answer).toEqual(right[index]), note);
    await call('app.closeProject');
    expect(fs.readFileSync(path).equals(bytes)).toBe(true);
  }
  expect([...messages]).toEqual([expect.stringContaining(`${path} is damaged`)]);
});

test('a project open in another process is refused, even just after an upgrade, until that process dies', async () => {
  const { call, home } = startApi();
  const { path } = unpackFixture(home);
  const other = startOther(home);
  await other.call('app.openProject', { path });
  await expect(call('app.openProject', { path })).rejects.toThrow(`${path} is open in another`);
  await rename(other.call);
  await other.kill();
  await call('app.openProject', { path });
  expect(await call('rules.list')).toEqual([{ id: 1, title: 'Mine' }]);
});

describe.skipIf(isWindows)('a file that changes under the open project', () => {
  test('moved, it takes no edit until it is put back', async () => {
    const { call, path, home } = await start();
    await rename(call, 'First');
    fs.renameSync(path, join(home, 'moved'));
    await expect(rename(call)).rejects.toThrow(`${path} was moved`);
    await expect(call('history.step', { direction: 'undo' })).rejects.toThrow('was moved');
    fs.renameSync(join(home, 'moved'), path);
    await rename(call);
    await expectSaved(call, path);
  });

  test('deleted, it is rescued whole by saving a copy', async () => {
    const { call, path, home, project } = await start();
    await rename(call, 'First');
    const before = digestOf(project.db);
    fs.rmSync(path);
    await expect(rename(call)).rejects.toThrow('save a copy before you close');
    await expect(project.replaceExtraction(EN_RU, [], [])).rejects.toThrow('project.moved');
    await project.saveCopy(join(home, 'rescued.slovnik'));
    expect(inspect(join(home, 'rescued.slovnik'), digestOf)).toBe(before);
  });

  test('overwritten by another copy, it is not written into', async () => {
    const { call, path } = await start();
    const earlier = fs.readFileSync(path);
    await rename(call, 'First');
    fs.writeFileSync(path, earlier);
    await expect(rename(call)).rejects.toThrow(`Another program has changed ${path}`);
    await call('app.closeProject');
    expect(fs.readFileSync(path).equals(earlier)).toBe(true);
  });

  test('a deleted journal is back for the next edit', async () => {
    const { call, path } = await start();
    await rename(call, 'First');
    fs.rmSync(`${path}-journal`);
    await rename(call);
    expect(fs.statSync(`${path}-journal`).size).toBeGreaterThan(4096);
    await expectSaved(call, path);
  });
});

describe.skipIf(isWindows)('limits that the system sets', () => {
  test('a write that the system cuts short changes nothing, and smaller edits go on', async () => {
    const home = scratchFolder();
    const path = filledProject(home);
    const maxFileBytes = fs.statSync(path).size + 50_000;
    const { call } = startOther(home, { maxFileBytes });
    await call('app.openProject', { path });
    const before = await shown(call);
    const files = [upload('large.tsv', Array.from({ length: 1000 }, (_, n) => `word${n}\tслово`).join('\n'))];
    for (const edit of [
      ...LARGE_EDITS,
      ['resources.addDictionary', { languages: EN_RU, files, as: 'entries' }],
    ])
      await expect(call(...edit)).rejects.toThrow('has free space');
    expect(await shown(call)).toEqual(before);
    await rename(call);
    await expectSaved(call, path);

    // The same limit leaves no room for the backup of a larger file.
    const folder = scratchFolder();
    const old = unpackFixture(folder).path;
    inspect(old, (db) => db.prepare('UPDATE rule_sets SET text = ?').run(LONG));
    const bytes = fs.readFileSync(old);
    await expect(call('app.openProject', { path: old })).rejects.toThrow('the backup could not be written');
    expect(fs.readFileSync(old).equals(bytes)).toBe(true);
    expect(fs.readdirSync(folder)).toEqual(['old.slovnik']);
  });

  test('a read-only file or folder, in either format, can be read but takes no edit', async () => {
    const home = scratchFolder();
    fs.chmodSync(home, 0o777);
    const { call, dropPrivileges } = startOther(home);
    await call('app.openProject', { path: filledProject() });
    const whole = await shown(call);
    await dropPrivileges();

    for (const make of [filledProject, (folder) => unpackFixture(folder).path]) {
      for (const [fileMode, folderMode] of [
        [0o444, 0o777],
        [0o666, 0o555],
      ]) {
        const folder = fs.mkdtempSync(join(home, 'locked'));
        const path = make(folder);
        const bytes = fs.readFileSync(path);
        fs.chmodSync(path, fileMode);
        fs.chmodSync(folder, folderMode);
        onTestFinished(() => fs.chmodSync(folder, 0o777));
        await call('app.openProject', { path });
        await expect(rename(call)).rejects.toThrow(`not allowed to write to ${path}`);
        await expect(call('history.step', { direction: 'undo' })).rejects.toThrow('not allowed to write');
        expect(await shown(call)).toEqual(whole);
        expect(fs.readFileSync(path).equals(bytes)).toBe(true);
        expect(fs.readdirSync(folder)).toEqual(['old.slovnik']);
      }
    }
    const folder = join(home, 'closed');
    fs.mkdirSync(folder, 0o555);
    await expect(call('app.createProject', { path: 'new', folder })).rejects.toThrow('not allowed to write');
    await expect(call('app.saveCopy', { path: 'copy', folder })).rejects.toThrow('its folder is read-only');

    await call('app.openProject', { path: await call('app.saveCopy', { path: 'own', folder: home }) });
    expect(await shown(call)).toEqual(whole);
    await rename(call);
  });
});
