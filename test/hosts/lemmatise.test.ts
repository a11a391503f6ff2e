import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/api.ts';
import { LAUNCHER } from '../support/server.ts';

function lemmatise(line, input) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'my.aff'), 'SET UTF-8\nSFX S Y 1\nSFX S 0 t .\n');
  writeFileSync(join(cwd, 'my.dic'), '1\ntalo/S po:noun\n');
  return spawnSync(process.execPath, [LAUNCHER, 'lemmatise', ...line.split(' ')], {
    cwd,
    input,
    encoding: 'utf8',
  });
}

test('each line gives the word, its dictionary form and its part of speech', () => {
  const { stdout, status } = lemmatise('--lang fr', '\ufeffchevaux\t12\r\n\r\nvient-elle\r\n1984\r\n');
  expect([stdout, status]).toEqual(['chevaux\tcheval\tnoun\n\nvient-elle\tvenir\tverb\n1984\t1984\t\n', 0]);
});

test('another language needs a Hunspell dictionary', () => {
  expect(lemmatise('--lang fi', 'talot\n')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/“fi”.*--dictionary/),
  });
  expect(lemmatise('--lang fi --dictionary my.dic', 'talot\n').stdout).toBe('talot\ttalo\tnoun\n');
});
