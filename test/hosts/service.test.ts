import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startService } from '../../src-main/hosts/service.ts';
import { say } from '../../src-messages/index.ts';
import { scratchFolder } from '../support/api.ts';
import { setEnvironment, smallHeap } from '../support/memory.ts';

vi.mock('../../src-main/hosts/installation.ts', async (original) => ({
  ...(await original()),
  serviceScript: join(import.meta.dirname, '..', '..', 'out', 'main', 'service-thread.js'),
}));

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
