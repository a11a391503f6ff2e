import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { t } from '../../src-messages/index.ts';
import { scratchFolder, upload } from '../support/api.ts';
import { smallHeap } from '../support/memory.ts';
import { canListProcesses, childrenOf, isRunning } from '../support/processes.ts';
import { LAUNCHER, startServer } from '../support/server.ts';

const NODE_OPTIONS = smallHeap(50);
const TOO_LONG = gzipSync('Joo.\n'.repeat(3_000_000));

test('the app outlives an alignment that fills the heap, and no process outlives the app', async () => {
  const home = scratchFolder();
  const server = await startServer(home, ['serve'], { NODE_OPTIONS });
  onTestFinished(() => server.stop());
  const call = async (method, args = {}) =>
    (await fetch(`${server.address}api/${method}`, { method: 'POST', body: JSON.stringify(args) })).json();
  const add = (text) =>
    call('alignment.add', {
      title: 'Story',
      source: { file: upload('a.txt', text), language: 'fi' },
      target: { file: upload('b.txt', 'Jah.'), language: 'et' },
      presplit: true,
    });
  await call('app.createProject', { path: join(home, 'test.slovnik') });

  expect(await add(TOO_LONG)).toEqual({ problem: { id: 'job.outOfMemory' } });
  expect(await add('Joo.')).toEqual({ value: 1 });
  expect((await call('alignment.pairs')).value).toHaveLength(1);
  expect(server.errors().trim()).toBe(t('serve.started'));

  if (!canListProcesses) return;
  const started = childrenOf(server.pid).flatMap((service) => [service, ...childrenOf(service)]);
  expect(started.length).toBeGreaterThan(1);
  await server.stop('SIGKILL');
  await expect.poll(() => started.filter(isRunning), { timeout: 10_000 }).toEqual([]);
});

test('a command that runs out of memory says so, with no stack trace', () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    [LAUNCHER, 'align', '-', LAUNCHER, '--from', 'fi', '--to', 'et', '--presplit'],
    {
      input: TOO_LONG,
      encoding: 'utf8',
      env: { ...process.env, NODE_OPTIONS },
    },
  );
  expect([status, stderr]).toEqual([1, `${t('cli.outOfMemory')}\n`]);
});
