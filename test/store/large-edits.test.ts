import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Project } from '../../src-main/store/project.ts';
import { EN_RU, startProject, textOf, upload } from '../support/api.ts';
import { ALL } from '../support/entries.ts';
import { digestOf } from '../support/project-file.ts';

const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
const PAGE = { offset: 0, limit: 5 };
const COUNT = 1100;

const pairs = (title) => [
  'alignment.import',
  {
    title,
    languages: EN_RU,
    file: upload(
      'pairs.tsv',
      lines(COUNT / 2, (n) => `${title} ${n}.\tФраза ${n}.`),
    ),
  },
];
const entries = (translation, count = COUNT) => [
  'resources.addDictionary',
  {
    languages: EN_RU,
    as: 'entries',
    files: [
      upload(
        'words.tsv',
        lines(count, (n) => `word${n}\t${translation}`),
      ),
    ],
  },
];

/** A project whose large edits take about ten slices. `midway` starts one, and returns when it is `share` done. */
async function start() {
  let time = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 0.1));
  onTestFinished(() => clock.mockRestore());
  let onSaving;
  const creating = vi.spyOn(Project, 'create');
  const app = await startProject(({ jobs }) => {
    const job = jobs?.find(({ label }) => label.id === 'job.save');
    if (job) onSaving?.(job);
  });
  const project = creating.mock.results[0].value;
  creating.mockRestore();
  async function midway(request, share = 0.5) {
    const outcome = app.call(...request).catch((error) => error);
    const job = await new Promise((resolve) => (onSaving = (one) => one.done > share && resolve(one)));
    return { outcome, job };
  }
  const list = () => app.call('dictionary.entries', { languages: EN_RU, filter: ALL, ...PAGE });
  return { ...app, project, midway, list };
}

test('while a text is being saved it is out of sight, and the others can be edited and undone apart', async () => {
  const { call, midway, rows, undo, redo, reopen } = await start();
  const { id } = await call(...pairs('Old'));
  const before = await rows(id);
  const { outcome } = await midway(pairs('New'));
  expect(await call('alignment.pairs')).toHaveLength(1);
  await call('alignment.edit', { id, edit: { type: 'merge', index: before.length - 2 } });
  expect(await call('alignment.pairs')).toMatchObject([{ links: before.length - 1 }]);

  const added = await outcome;
  await reopen();
  expect(await undo()).toMatchObject({ label: { id: 'edit.link.merge' } });
  expect(await rows(id)).toEqual(before);
  const whole = await rows(added.id);
  expect(whole).toHaveLength(COUNT / 2);
  await undo();
  expect(await call('alignment.pairs')).toHaveLength(1);
  await redo();
  expect(await rows(added.id)).toEqual(whole);
});

test('while entries are being saved, a decision, an undo and an export wait their turn', async () => {
  const { call, midway, list } = await start();
  await call(...entries('старое', 1));
  const { outcome } = await midway(entries('старое'));
  expect((await list()).total).toBe(1);
  const all = { languages: EN_RU, filter: ALL, status: 'rejected' };
  await expect(call('dictionary.decideAll', all)).rejects.toThrow('Nothing was decided');
  const decide = (status) =>
    call('dictionary.decide', { languages: EN_RU, filter: ALL, key: 'word0', status });
  const [, , undone, exported] = await Promise.all([
    decide('deferred'),
    decide('rejected'),
    call('history.step', { direction: 'undo' }),
    call('dictionary.export', { languages: EN_RU, format: 'tsv', entries: ALL }),
  ]);
  await outcome;
  expect(undone.label.id).toBe('edit.entry.rejected');
  expect(textOf(exported).match(/word\d+/g)).toHaveLength(COUNT);
  expect(await list()).toMatchObject({ total: COUNT, items: { 0: { key: 'word0', status: 'deferred' } } });
});

test('a save that is cancelled, fills the disk or is cut off leaves all as it was, redo too', async () => {
  const { call, midway, list, project, path, home, undo } = await start();
  await call(...entries('старое'));
  await call('rules.add');
  await undo();
  const before = { digest: digestOf(project.db), list: await list() };
  const now = async () => ({ digest: digestOf(project.db), list: await list() });
  const newer = entries('новое', 2 * COUNT);

  const cancelled = await midway(newer, 0.7);
  // This is what a crash would leave, or a syncing folder would take.
  const copy = join(home, 'cut-off.slovnik');
  fs.writeFileSync(copy, project.db.serialize());
  await call('app.cancelJob', { id: cancelled.job.id });
  expect((await cancelled.outcome).message).toContain('Nothing was changed');
  expect(await now()).toEqual(before);

  const recovered = Project.open(copy);
  onTestFinished(() => recovered.close());
  expect(digestOf(recovered.db)).toBe(before.digest);

  const full = await midway(entries('другое '.repeat(30), 2 * COUNT), 0.1);
  project.db.pragma('max_page_count = 1');
  expect((await full.outcome).message).toContain(`${path} is full`);
  project.db.pragma('max_page_count = 100000');
  project.history.recover();
  expect(await now()).toEqual(before);
});

test('closing the project lets the save finish', async () => {
  const { call, midway, reopen } = await start();
  const { outcome } = await midway(pairs('New'));
  await reopen();
  await outcome;
  expect(await call('alignment.pairs')).toMatchObject([{ links: COUNT / 2 }]);
});

test('the history keeps nothing of an import that was undone and made again', async () => {
  const { call, undo, project } = await start();
  const recorded = () => project.db.prepare('SELECT count(*) FROM changes').pluck().get();
  await call(...pairs('New'));
  const once = recorded();
  await undo();
  await call(...pairs('New'));
  expect(recorded()).toBe(once);
});
