import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/api.ts';
import { LAUNCHER } from '../support/server.ts';

const SMALL = { 'my.aff': 'SET UTF-8\nSFX S Y 1\nSFX S 0 s .\n', 'my.dic': '3\nbat/S\ncat/S\nmat\n' };
const OWN = '--lang x-mine --dictionary my.dic';

function correct(line: string, input = '', files = {}) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries({ ...SMALL, ...files }))
    writeFileSync(join(cwd, name), content);
  return spawnSync(process.execPath, [LAUNCHER, 'correct', ...line.split(' ')], {
    cwd,
    input,
    encoding: 'utf8',
  });
}

test('each line gives its word and then the corrections, from a file as Windows saves it', () => {
  const words = gzipSync(iconv.encode('Сабака\r\n\r\n  молоко\t12\r\nckjdfhm\r\n', 'cp1251'));
  expect(correct('--lang ru --limit 1 words.txt.gz', '', { 'words.txt.gz': words })).toMatchObject({
    status: 0,
    stdout: 'Сабака\tСобака\n\nмолоко\nckjdfhm\tсловарь\n',
    stderr: '',
  });
});

test('a personal list and a text take part, and words without a correction are counted', () => {
  const files = { 'own.txt': 'bitext\n', 'story.txt': 'A mat, and a mat.' };
  const { stdout, stderr } = correct(
    `${OWN} --words own.txt --texts story.txt --limit 1`,
    'bitext\nbitxet\npat\nzzzzzzzz',
    files,
  );
  expect(stdout).toBe('bitext\nbitxet\tbitext\npat\tmat\nzzzzzzzz\n');
  expect(stderr).toMatch(/^1 word is not in the dictionary/);
});

test('an order prints single slips as they are found, and its counters', () => {
  expect(correct(`${OWN} --order 1 --counters`, 'pats\n').stdout).toMatch(/^pats\tbats\tcats\n\t\d+\t1\n$/);
});

test('features that are not supported are named', () => {
  const { status, stderr } = correct(OWN, 'cat', { 'my.aff': 'COMPOUNDFLAG X\nCOMPLEXPREFIXES\n' });
  expect(status).toBe(0);
  expect(stderr).toMatch(/^my\.aff: .*: COMPLEXPREFIXES\.\n$/);
});

test.each([
  ['--lang fi', 1, /no built-in dictionary for “fi”.*--dictionary/],
  ['--lang de --dictionary de.dic', 1, /de\.dic/],
  ['--lang en --counters', 2, /need --order/],
  ['--lang en --words -', 2, /only one of the files/],
])('%s is refused', (line, status, message) => {
  expect(correct(line)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(message) });
});
