import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
  copyFileSync,
} from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { EN_RU, startApi, startProject } from '../support/api.ts';
import { ALL } from '../support/entries.ts';

test('a new project gets its extension, and is remembered with the theme after a restart', async () => {
  const { call, home, close } = startApi();
  await call('app.createProject', { path: 'Чехов', folder: home });
  await call('app.setTheme', { theme: 'dark' });
  close();
  const path = join(home, 'Чехов.slovnik');
  expect(await startApi(home).call('app.state')).toEqual({
    theme: 'dark',
    project: null,
    recent: [{ path, name: 'Чехов', missing: false }],
    jobs: [],
  });
  expect(readdirSync(home).sort()).toEqual(['settings.json', 'Чехов.slovnik']);
});

test('a recent project that has gone is marked, and can be forgotten', async () => {
  const { call, path } = await startProject();
  await call('app.closeProject');
  rmSync(path);
  expect((await call('app.state')).recent).toMatchObject([{ missing: true }]);
  await expect(call('app.openProject', { path })).rejects.toThrow(`${path}: there is no such file`);
  expect(existsSync(path)).toBe(false);
  await call('app.forgetProject', { path });
  expect((await call('app.state')).recent).toEqual([]);
});

test('damaged settings do not stop the app', async () => {
  const { home } = startApi();
  writeFileSync(join(home, 'settings.json'), '{"theme": ');
  expect(await startApi(home).call('app.state')).toMatchObject({ theme: 'system', recent: [] });
});

test.each([
  [
    'a text',
    (path) => writeFileSync(path, 'Just a letter to a friend, and long enough to fill a header.'.repeat(9)),
  ],
  ['an empty file', (path) => writeFileSync(path, '')],
  ['another program’s database', (path) => new Database(path).exec('CREATE TABLE notes (text)').close()],
])('%s is refused as a project, and neither it nor the open project changes', async (_, make) => {
  const { call, home, path } = await startProject();
  const other = join(home, 'other.slovnik');
  make(other);
  const bytes = readFileSync(other);
  await expect(call('app.openProject', { path: other })).rejects.toThrow(`${other} is not a Slovnik project`);
  await expect(call('app.createProject', { path: other })).rejects.toThrow('already exists');
  expect(readFileSync(other)).toEqual(bytes);
  expect(await call('app.state')).toMatchObject({ project: { path }, recent: [{ path }] });
});

test('a project from a newer version is refused untouched', async () => {
  const { call, path } = await startProject();
  await call('app.closeProject');
  new Database(path).exec('PRAGMA user_version = 999').close();
  const bytes = readFileSync(path);
  await expect(call('app.openProject', { path })).rejects.toThrow('was saved by a newer Slovnik');
  expect(readFileSync(path)).toEqual(bytes);
});

test('a project cut short is called damaged', async () => {
  const { call, path, addTexts } = await startProject(undefined, { isDamaging: true });
  await addTexts();
  await call('app.closeProject');
  writeFileSync(path, readFileSync(path).subarray(0, 9000));
  await expect(call('app.openProject', { path })).rejects.toThrow('is damaged');
});

test('a project cannot be open twice', async () => {
  const { path, reopen } = await startProject();
  await reopen();
  await expect(startApi().call('app.openProject', { path })).rejects.toThrow('is open in another');
});

test('a copy of the one file, made while it is open, holds every edit', async () => {
  const { call, path, home } = await startProject();
  await call('rules.add', { pack: 'fr' });
  copyFileSync(path, join(home, 'copy.slovnik'));
  await call('app.openProject', { path: 'copy', folder: home });
  expect(await call('rules.list')).toEqual([{ id: 1, title: 'French into Russian' }]);
});

test('a folder is listed with its folders and projects alone', async () => {
  const { call, home } = await startProject();
  mkdirSync(join(home, 'texts'));
  mkdirSync(join(home, '.hidden'));
  expect(await call('app.folder')).toMatchObject({
    path: home,
    folders: [{ name: 'texts' }],
    projects: [{ name: 'test.slovnik' }],
  });
  await expect(call('app.folder', { path: join(home, 'none') })).rejects.toThrow('does not exist');
});

test('the sample has something on every screen, nothing to undo, and keeps its edits', async () => {
  const { call } = startApi();
  await call('app.openSample');
  const names = await call('trial.names', { id: 1, filter: { kind: 'all' }, offset: 0, limit: 1 });
  expect(names.items[0].variants[0]).toBe('Мирей Матье');
  const { items } = await call('alignment.rows', { id: 1, offset: 0, limit: 1 });
  expect(items[0].sentences).toEqual({
    source: ['Universal Declaration of Human Rights'],
    target: ['Всеобщая декларация прав человека'],
  });
  const filter = { ...ALL, search: 'article' };
  const entries = await call('dictionary.entries', { languages: EN_RU, filter, offset: 0, limit: 1 });
  expect(entries.items[0].translations).toBe('статья');
  expect(await call('trial.places', { id: 2 })).toBe(true);
  expect(await call('texts.list')).toMatchObject([{ year: '1948' }, { from: 'de' }, { links: 14 }]);
  const { article } = await call('dictionary.entry', { languages: { from: 'de', to: 'ru' }, key: 'Gericht' });
  expect(article.senses).toHaveLength(2);
  expect(await call('history.state')).toEqual({ undo: null, redo: null });

  await call('rules.rename', { id: 1, title: 'Mine' });
  await call('app.closeProject');
  await call('app.openSample');
  expect(await call('rules.list')).toContainEqual({ id: 1, title: 'Mine' });
});

test('cancelling the sample leaves no file', async () => {
  const { call, home } = startApi(
    undefined,
    (event) => event.jobs?.[0] && void call('app.cancelJob', { id: event.jobs[0].id }),
  );
  await expect(call('app.openSample')).rejects.toThrow('Cancelled');
  expect(readdirSync(home)).toEqual([]);
});

test('a call that breaks the contract is answered with a problem', async () => {
  const { call } = startApi();
  await expect(call('constructor')).rejects.toThrow('could not understand');
  await expect(call('rules.text', { id: 'one' })).rejects.toThrow('could not understand');
  await expect(call('rules.list')).rejects.toThrow('No project is open');
});
