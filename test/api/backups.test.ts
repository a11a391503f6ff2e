import fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Backups, thinned } from '../../src-main/store/backups.ts';
import { scratchFolder, startApi, startProject, upload } from '../support/api.ts';
import { unpackFixture } from '../support/fixtures.ts';
import { inspect, tornCopies } from '../support/project-file.ts';

const HOUR = 3_600_000;

/** A closed project with a rule set of `bytes`, and the torn copies of adding a list of names to it. */
async function tear(bytes) {
  const project = await startProject(undefined, { isDamaging: true });
  const { call, path } = project;
  await call('rules.add', { file: upload('a.rules', `title Mine\n# ${'x'.repeat(bytes)}`) });
  await call('app.closeProject');
  const before = fs.readFileSync(path);
  await call('app.openProject', { path });
  await call('names.add', { into: 'People', text: 'Anna\nBoris' });
  await call('app.closeProject');
  return { ...project, copies: [...tornCopies(before, fs.readFileSync(path))] };
}

const rename = (call, title = 'Other') => call('rules.rename', { id: 1, title });

test('a torn copy has all of the edit or none, or else opens read-only, says so and is never written', async () => {
  const { call, path, copies } = await tear(10);
  let damaged = 0;
  const sizes = [];
  for (const copy of copies) {
    await call('app.closeProject');
    fs.writeFileSync(path, copy());
    await call('app.openProject', { path });
    if (!(await call('app.state')).isDamaged) {
      sizes.push(...(await call('names.list')).map(({ size }) => size));
      continue;
    }
    damaged++;
    expect(await call('rules.list')).toEqual([{ id: 1, title: 'Mine' }]);
    for (const change of [rename(call), call('projectFile.compact'), call('backups.make')])
      await expect(change).rejects.toThrow(`${path} is damaged`);
    await call('app.closeProject');
    expect(fs.readFileSync(path).equals(copy())).toBe(true);
  }
  expect(sizes.filter((size) => size !== 2)).toEqual([]);
  expect(damaged).toBeGreaterThan(copies.length / 2);
});

test('a large project opens before it is checked, and an edit waits for the verdict', async () => {
  const { call, path, copies } = await tear(2_100_000);
  const whole = fs.readFileSync(path);
  fs.writeFileSync(path, copies.at(-1)());
  await call('app.openProject', { path });
  expect((await call('app.state')).isDamaged).toBeUndefined();
  await expect(rename(call)).rejects.toThrow(`${path} is damaged`);
  expect((await call('app.state')).isDamaged).toBe(true);
  await call('app.closeProject');
  expect(fs.readFileSync(path).equals(copies.at(-1)())).toBe(true);

  fs.writeFileSync(path, whole);
  await call('app.openProject', { path });
  await rename(call);
  expect(await call('rules.list')).toEqual([{ id: 1, title: 'Other' }]);
});

test('a damaged project of an earlier format is not upgraded', async () => {
  const { call, home } = startApi();
  const { path } = unpackFixture(home);
  inspect(path, (db) => db.exec('DELETE FROM sentences WHERE id = 1'));
  const bytes = fs.readFileSync(path);
  await call('app.openProject', { path });
  expect(await call('app.state')).toMatchObject({ isDamaged: true, backup: undefined });
  expect(fs.readFileSync(path).equals(bytes)).toBe(true);
});

test('a backup is made by itself and only after a change, and is restored beside the project', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const { call, path } = await startProject(undefined, { isDamaging: true }, { isDamaging: true });
  const list = async () => (await call('backups.list', { path })).backups;
  await call('rules.add', { file: upload('a.rules', 'title Mine\n') });
  vi.advanceTimersByTime(30_000);
  await expect.poll(list).toHaveLength(1);
  await call('backups.make');
  const [backup, ...others] = await list();
  expect(others).toEqual([]);

  await rename(call);
  await call('app.closeProject');
  fs.writeFileSync(path, 'ruined');
  const restored = await call('backups.restore', { path, madeAt: backup.madeAt });
  expect(restored).toMatch(/test \d{4}-\d\d-\d\d \d\d-\d\d\.slovnik$/);
  expect(await call('rules.list')).toEqual([{ id: 1, title: 'Mine' }]);
  await rename(call);
  expect(await call('backups.restore', { path, madeAt: backup.madeAt })).not.toBe(restored);
  expect(fs.readFileSync(path, 'utf8')).toBe('ruined');
});

test('a backup that fails is told in the state, and none is tried while they are turned off', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const { call, home } = await startProject();
  fs.writeFileSync(join(home, 'backups'), 'in the way');
  const failureAfterLook = async () => {
    vi.advanceTimersByTime(30_000);
    await new Promise((resolve) => setTimeout(resolve, 50));
    return (await call('app.state')).backupFailure;
  };
  await call('backups.turn', { on: false });
  expect(await failureAfterLook()).toBeUndefined();
  await call('backups.turn', { on: true });
  await expect.poll(failureAfterLook).toMatchObject({ id: 'file.unwritable' });
});

test('a month of backups thins out to a few, of which some are weeks old', () => {
  let kept = [];
  for (let madeAt = 0; madeAt <= 30 * 24 * HOUR + 5 * HOUR; madeAt += HOUR / 6)
    kept = thinned([{ madeAt }, ...kept]);
  const hours = kept.map(({ madeAt }) => Math.round((kept[0].madeAt - madeAt) / HOUR));
  expect(hours).toEqual([0, 0, 1, 5, 29, 53, 221]);
});

test('when room runs out the oldest backups go, and the only one of a project last', async () => {
  const home = scratchFolder();
  const backups = new Backups(home, 300);
  for (const [day, name] of ['a', 'b', 'b', 'b'].entries()) {
    fs.writeFileSync(join(home, 'snapshot'), Buffer.alloc(100));
    await backups.add(join(home, name), join(home, 'snapshot'), (day + 1) * 24 * HOUR);
  }
  const days = async (name) => (await backups.list(join(home, name))).map(({ madeAt }) => madeAt / 24 / HOUR);
  expect([await days('a'), await days('b')]).toEqual([[1], [4, 3]]);
});
