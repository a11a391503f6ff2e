import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { cacheByRevision } from '../../src-main/store/cache.ts';
import { addNameList, listNameLists } from '../../src-main/store/names/lists.ts';
import { Project } from '../../src-main/store/project.ts';
import { scratchFolder } from '../support/api.ts';

function newProject() {
  const project = Project.create(join(scratchFolder(), 'cache.slovnik'));
  onTestFinished(() => project.close());
  return project;
}

const edit = (project, change) =>
  project.history.edit(change, () => ({ label: { id: 'edit.rename' }, place: { screen: 'names' } }));

test('a value is computed again after an edit, an undo or a rollback, and only then', () => {
  const project = newProject();
  const compute = vi.fn(({ db }) => listNameLists(db).map(({ title }) => title));
  const titles = cacheByRevision(['rosters'], compute);
  expect([titles(project), titles(project), compute.mock.calls.length]).toEqual([[], [], 1]);
  edit(project, () => addNameList(project.db, 'Poets'));
  expect(titles(project)).toEqual(['Poets']);
  project.history.step('undo');
  const failing = () => {
    addNameList(project.db, 'Lost');
    expect(titles(project)).toEqual(['Lost']);
    throw new Error('rolled back');
  };
  expect(() => edit(project, failing)).toThrow('rolled back');
  expect(titles(project)).toEqual([]);
});

test('a failure is not kept', async () => {
  const project = newProject();
  const answer = cacheByRevision([], vi.fn().mockRejectedValueOnce(new Error('busy')).mockResolvedValue(7));
  await expect(answer(project)).rejects.toThrow('busy');
  expect(await answer(project)).toBe(7);
});
