import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Jobs } from '../../src-main/jobs/jobs.ts';
import { messageOf } from '../../src-main/jobs/thread.ts';
import { scratchFolder } from '../support/api.ts';
import { canListProcesses, isRunning } from '../support/processes.ts';

function jobsWith(tasks, idleMilliseconds?) {
  const script = join(scratchFolder(), 'tasks.mjs');
  const thread = new URL('../../src-main/jobs/thread.ts', import.meta.url);
  writeFileSync(script, `import { answerCalls, postEvent } from '${thread}'; answerCalls({ ${tasks} });`);
  const seen = [];
  const jobs = new Jobs(
    script,
    (list) => {
      seen.push(list.map(({ done }) => done));
      if (list[0]?.done === 0.5) jobs.cancel(list[0].id);
    },
    idleMilliseconds,
  );
  onTestFinished(() => jobs.stopAll());
  return { jobs, seen, script };
}

const LABEL = { id: 'job.extract' };

test('a task that never yields can still be cancelled, which ends its process', async () => {
  const { jobs, seen } = jobsWith('pid: () => process.pid, spin() { postEvent(0.5); for (;;); }');
  await expect(jobs.run(LABEL, 'spin', null)).rejects.toMatchObject({ detail: { id: 'job.cancelled' } });
  expect(seen).toEqual([[0], [0.5], []]);

  const resident = jobs.resident('test');
  const pid = await resident.call('pid', null);
  resident.call('spin', null).catch(messageOf);
  resident.stop();
  await expect.poll(() => isRunning(pid), { timeout: 10_000 }).toBe(false);
});

test.runIf(canListProcesses)('a busy task ends when its parent is killed', async () => {
  const { script } = jobsWith('spin() { postEvent(process.pid); for (;;); }');
  const code = `const { Jobs } = await import('${new URL('../../src-main/jobs/jobs.ts', import.meta.url)}');
    new Jobs(process.argv[1], ([{ done }]) => done && console.log(String(done))).run({}, 'spin', null);`;
  const parent = spawn(process.execPath, ['--input-type=module', '-e', code, script]);
  const pid = Number((await once(parent.stdout, 'data'))[0]);
  expect(isRunning(pid)).toBe(true);
  parent.kill('SIGKILL');
  await expect.poll(() => isRunning(pid), { timeout: 10_000 }).toBe(false);
});

test('values longer than a piece cross as they would between threads', async () => {
  const { jobs } = jobsWith('echo: (value) => value');
  const numbers = Int32Array.from({ length: 700_000 }, (_, index) => index);
  const back = await jobs.run(LABEL, 'echo', { numbers, view: numbers.subarray(5), words: new Set(['ёж']) });
  expect(Buffer.from(back.numbers.buffer).equals(Buffer.from(numbers.buffer))).toBe(true);
  expect([back.view.buffer === back.numbers.buffer, back.words]).toEqual([true, new Set(['ёж'])]);
});

test('a thread that dies is reported, and its resident starts afresh', async () => {
  const { jobs } = jobsWith('die: () => process.exit(3), double: (n) => n * 2');
  await expect(jobs.resident('test', 1).call('die', null)).rejects.toMatchObject({
    detail: { id: 'job.crashed' },
  });
  expect(await jobs.resident('test', 1).call('double', 21)).toBe(42);
});

test('a fault in a task comes back as a message with its cause', async () => {
  const { jobs } = jobsWith('fail() { throw new Error("out of range"); }');
  await expect(jobs.run(LABEL, 'fail', null)).rejects.toMatchObject({
    detail: { id: 'app.unexpected', values: { cause: 'out of range' } },
  });
});

test.each([
  ['before it is sent', () => JSON.parse('{')],
  ['in the thread', (thread) => thread.call('parse', '{')],
])('a resident whose set-up fails %s gives that cause, and is set up again', async (_, failing) => {
  const { jobs } = jobsWith('parse(text) { globalThis.kept = JSON.parse(text); }, ask: () => kept');
  const failure = await jobs.resident('test', 1, failing).call('ask', null).catch(messageOf);
  expect(failure.values.cause).toContain('JSON');
  expect(await jobs.resident('test', 1, (thread) => thread.call('parse', '7')).call('ask', null)).toBe(7);
});

test('a failed update is not missed when its reply arrives together with the next answer', async () => {
  const { jobs } = jobsWith('parse: (text) => JSON.parse(text), ask: () => "old data"');
  const resident = jobs.resident('test');
  await resident.call('ask', null);
  resident.update('data', 1, () => resident.call('parse', '{'));
  const answer = resident.call('ask', null).catch(messageOf);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100);
  expect(await answer).toMatchObject({ values: { cause: expect.stringContaining('JSON') } });
});

const NOTES = `note(text) { (globalThis.notes ??= []).push(text); }, notes: () => notes,
  wait: (time) => new Promise((done) => setTimeout(done, time, 'waited'))`;

function notesAfter(jobs, version) {
  const thread = jobs.resident('test');
  thread.update('notes', version, () => thread.call('note', version));
  return thread.call('notes', null);
}

test('a resident is sent data only when it has another version', async () => {
  const { jobs } = jobsWith(NOTES);
  for (const version of ['a', 'a', 'b', 'b']) await notesAfter(jobs, version);
  expect(await notesAfter(jobs, 'a')).toEqual(['a', 'b', 'a']);
});

test('a resident ends when idle but never in mid-answer, and the next one is sent the data again', async () => {
  const { jobs } = jobsWith(NOTES, 50);
  const first = jobs.resident('test');
  const answers = await Promise.all([notesAfter(jobs, 'a'), notesAfter(jobs, 'b'), first.call('wait', 200)]);
  expect(answers).toEqual([['a'], ['a', 'b'], 'waited']);
  await expect.poll(() => first.ended, { timeout: 10_000 }).toBe(true);
  expect(await notesAfter(jobs, 'b')).toEqual(['b']);
});
