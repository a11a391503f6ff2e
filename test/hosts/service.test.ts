import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startService } from '../../src-main/hosts/service.ts';
import { say } from '../../src-messages/index.ts';
import { scratchFolder, upload } from '../support/api.ts';
import { setEnvironment, smallHeap } from '../support/memory.ts';

vi.mock('../../src-main/hosts/installation.ts', async (original) => ({
  ...(await original()),
  serviceScript: join(import.meta.dirname, '..', '..', 'out', 'main', 'service-thread.js'),
}));

test('large files arrive whole while later calls pass them, and never in another project', async () => {
  const home = scratchFolder();
  vi.stubEnv('SLOVNIK_HOME', home);
  const service = startService();
  onTestFinished(() => service.close());
  const create = (name) => service.call('app.createProject', { path: join(home, name) });
  const word = (n) => `${String(n).replace(/\d/g, (digit) => 'bcdfghklmn'[digit])}${'a'.repeat(40)}`;
  const list = (name, count) => upload(name, Array.from({ length: count }, (_, n) => word(n)).join('\n'));
  const files = [list('long.txt', 40_000), list('short.txt', 3)];
  const add = () => service.call('words.addLists', { language: 'vi', files });
  const sizes = async () =>
    (await service.call('words.sources', { language: 'vi' })).value.lists.map(({ size }) => size);
  await create('first');
  await add();
  expect(await sizes()).toEqual([40_000, 3]);

  const [overtaken] = await Promise.all([add(), create('second')]);
  expect(overtaken).toEqual({ problem: { id: 'job.cancelled' } });
  expect(await sizes()).toEqual([]);
});

test('a service thread that runs out of memory or dies is replaced, with the project open again unless it has just died before', async () => {
  const home = scratchFolder();
  vi.stubEnv('SLOVNIK_HOME', home);
  setEnvironment('NODE_OPTIONS', smallHeap(40));
  const started = [];
  const onStart = (event) => started.push(event.process);
  subscribe('child_process', onStart);
  onTestFinished(() => unsubscribe('child_process', onStart));
  const service = startService();
  onTestFinished(() => service.close());
  const path = join(home, 'test.slovnik');
  await service.call('app.createProject', { path });
  await service.call('app.setSystemLanguages', { tags: ['ru-RU'] });
  await service.call('rules.add', {});
  await service.call('rules.rename', { id: 1, title: 'Mine' });

  const { value: size } = await service.call('trial.size', { id: 1 });

  const events = [];
  service.subscribe((event) => events.push(event));
  const { problem } = await service.call('trial.addNames', { id: 1, names: 'Anna\tAnn\n'.repeat(500_000) });
  expect(say(problem)).toContain('ran out of memory and has had to restart');
  expect(await service.call('trial.size', { id: 1 })).toEqual({ value: size });
  expect(await service.call('rules.list', {})).toEqual({ value: [{ id: 1, title: 'Mine' }] });
  expect(await service.call('history.step', { direction: 'undo' })).toMatchObject({
    value: { label: { id: 'edit.rename' } },
  });
  expect(await service.call('app.preferences', {})).toMatchObject({ value: { locale: 'ru' } });
  expect(events).toContainEqual({ type: 'jobs', jobs: [] });
  expect(events).toContainEqual({ type: 'changed', topics: expect.arrayContaining(['app', 'dictionary']) });

  const interrupted = service.call('rules.diagnostics', { id: 1 });
  started[1].kill('SIGABRT');
  expect(say((await interrupted).problem)).toContain('stopped unexpectedly (');
  expect(await service.call('app.state', {})).toMatchObject({ value: { project: null, recent: [{ path }] } });
  expect(await service.call('app.openProject', { path })).toEqual({ value: null });
});
