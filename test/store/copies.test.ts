import fs from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Project } from '../../src-main/store/project.ts';
import { scratchFolder } from '../support/api.ts';

function create(folder, name) {
  const project = Project.create(join(folder, name));
  onTestFinished(() => project.close());
  return project;
}

const addList = (project, title) =>
  project.history.edit(
    () => project.db.prepare('INSERT INTO name_lists (title) VALUES (?)').run(title),
    () => ({ label: { id: 'edit.addNames' }, place: { screen: 'rules' } }),
  );

function titlesIn(path) {
  const project = Project.open(path);
  try {
    expect(project.db.pragma('integrity_check', { simple: true })).toBe('ok');
    return project.db.prepare('SELECT substr(title, 1, 9) FROM name_lists').pluck().all();
  } finally {
    project.close();
  }
}

function start() {
  const folder = scratchFolder();
  const project = create(folder, 'open.slovnik');
  addList(project, 'long'.padEnd(2_000_000, '.'));
  return { folder, project, copy: join(folder, 'copy.slovnik') };
}

const problem = (id) => ({ detail: { id } });

test('a copy saved during editing appears only when whole, and holds the edits made meanwhile', async () => {
  const { folder, project, copy } = start();
  const saving = project.saveCopy(copy);
  const titles = ['long.....'];
  while (!fs.existsSync(copy)) {
    titles.push(`list ${titles.length}`);
    addList(project, titles.at(-1));
    await setImmediate();
  }
  await saving;
  // The last edits may come while the finished copy is being flushed.
  const copied = titlesIn(copy);
  expect(copied.length).toBeGreaterThan(4);
  expect(copied).toEqual(titles.slice(0, copied.length));
  project.close();
  expect(fs.readdirSync(folder).sort()).toEqual(['copy.slovnik', 'open.slovnik']);
});

test('the open file is refused under any of its names, and so is its journal', async () => {
  const { folder, project } = start();
  fs.linkSync(project.file, join(folder, 'link.slovnik'));
  for (const path of [project.file, join(folder, 'link.slovnik'), `${project.file}-journal`])
    await expect(project.saveCopy(path)).rejects.toMatchObject(problem('project.copyOntoItself'));
});

test('another project is replaced only once it is closed', async () => {
  const { folder, project, copy } = start();
  const other = create(folder, 'copy.slovnik');
  addList(other, 'other');
  await expect(project.saveCopy(copy)).rejects.toMatchObject(problem('project.inUse'));
  other.close();
  expect(titlesIn(copy)).toEqual(['other']);
  await project.saveCopy(copy);
  expect(titlesIn(copy)).toEqual(['long.....']);
});

test('the journal that a crash left under the same name does not spoil the copy', async () => {
  const { folder, project, copy } = start();
  const other = create(folder, 'other.slovnik');
  other.db.pragma('cache_size = 1');
  other.db.exec(`BEGIN; INSERT INTO name_lists (title) VALUES (hex(zeroblob(200000)))`);
  fs.copyFileSync(`${other.file}-journal`, `${copy}-journal`);
  await project.saveCopy(copy);
  expect(titlesIn(copy)).toEqual(['long.....']);
});

test('a copy cut short by closing leaves the file that it was to replace', async () => {
  const { folder, project, copy } = start();
  fs.writeFileSync(copy, 'earlier');
  const saving = project.saveCopy(copy);
  while (!fs.readdirSync(folder).some((name) => name.endsWith('.tmp-journal'))) await setImmediate();
  project.close();
  await expect(saving).rejects.toMatchObject(problem('project.copyInterrupted'));
  expect(fs.readFileSync(copy, 'utf8')).toBe('earlier');
  expect(fs.readdirSync(folder).sort()).toEqual(['copy.slovnik', 'open.slovnik']);
});

test('a folder, or a place in no folder, is refused in words', async () => {
  const { folder, project } = start();
  await expect(project.saveCopy(folder)).rejects.toMatchObject(problem('file.isFolder'));
  await expect(project.saveCopy(join(folder, 'none', 'a'))).rejects.toMatchObject(problem('file.noFolder'));
});
