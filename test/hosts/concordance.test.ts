import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { LAUNCHER } from '../support/server.ts';

const PAIRS = [
  'He got up late.\tОн встал поздно.',
  'Get up, get up!\tВставай, вставай!',
  'Get it and go up.\tВозьми и иди.',
];

const concordance = (...args) =>
  spawnSync(process.execPath, [LAUNCHER, 'concordance', '-', ...args, '--from', 'en', '--to', 'ru'], {
    input: PAIRS.join('\n'),
    encoding: 'utf8',
  });

test('each pair that has the phrase is printed once', () => {
  expect(concordance('"get up"')).toMatchObject({ status: 0, stdout: `${PAIRS[0]}\n${PAIRS[1]}\n` });
});

test('collocations are printed with their logDice and count', () => {
  expect(concordance('get up', '--collocations').stdout).toBe('late\t13\t1\n');
});

test('a query with no word is bad usage', () => {
  expect(concordance('*')).toMatchObject({ status: 2, stderr: expect.stringContaining('letter') });
});
