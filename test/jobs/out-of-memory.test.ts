import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Jobs } from '../../src-main/jobs/jobs.ts';
import { messageOf } from '../../src-main/jobs/thread.ts';
import { scratchFolder } from '../support/api.ts';
import { setEnvironment, smallHeap } from '../support/memory.ts';

const source = (file) => new URL(`../../src-main/jobs/${file}`, import.meta.url);

const TASKS = `
  import { answerCalls } from '${source('thread.ts')}';
  import { inParallel } from '${source('pool.ts')}';
  answerCalls({
    one: () => 1,
    slowly() { for (let list; ; list = { list }); },
    atOnce: () => [Array(2e7).fill(0.5), Array(2e7).fill(0.5)].length,
    inPool: () => inParallel(import.meta.filename, 'atOnce', [null]),
    longString: () => 'a'.repeat(2 ** 30),
    typedArray: () => new Float64Array(2 ** 49),
    outsideHeap() { globalThis.kept = new Uint8Array(300e6).fill(1); return new Promise(() => {}); },
    negative: () => new Float64Array(-1),
  });`;

test('however memory runs out, the task says so, the others go on and the next one runs', async () => {
  setEnvironment('NODE_OPTIONS', smallHeap(30));
  setEnvironment('SLOVNIK_MEMORY_MB', '280');
  const script = join(scratchFolder(), 'tasks.mjs');
  writeFileSync(script, TASKS);
  const jobs = new Jobs(script, () => {});
  onTestFinished(() => jobs.stopAll());
  const run = (task) => jobs.run({ id: 'job.extract' }, task, null).catch((error) => messageOf(error).id);
  const bystander = jobs.resident('bystander');
  const ask = (task) => bystander.call(task, null).catch((error) => messageOf(error).id);

  for (const task of ['slowly', 'inPool', 'outsideHeap'])
    expect([task, await run(task)]).toEqual([task, 'job.outOfMemory']);
  expect(await Promise.all(['longString', 'typedArray', 'negative', 'one'].map(ask))).toEqual([
    'job.outOfMemory',
    'job.outOfMemory',
    'app.unexpected',
    1,
  ]);
  expect([await ask('atOnce'), bystander.ended]).toEqual(['job.outOfMemory', true]);
  expect([await run('one'), jobs.list()]).toEqual([1, []]);
});
