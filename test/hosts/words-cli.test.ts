import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/api.ts';
import { LAUNCHER } from '../support/server.ts';
import { VIETNAMESE } from '../support/vietnamese.ts';

const FILES = {
  'vi.txt': VIETNAMESE,
  'known.txt': 'yêu_nước\n',
  'yes.txt': 'cần gạo\n',
  'no.txt': 'bác sĩ\n',
};

function words(line, input = '') {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content);
  return spawnSync(process.execPath, [LAUNCHER, 'words', ...line.split(' ')], {
    cwd,
    input,
    encoding: 'utf8',
  });
}

test('discover prints word, score and count, from packed standard input too', () => {
  const { stdout, stderr, status } = words('discover --min-count 10', gzipSync(VIETNAMESE));
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^([\p{L} ]+\t0\.\d+\t\d\d+\n)+$/u);
  expect(stdout).toMatch(/^hòa bình\t.*\t56$/m);
});

test('link cutting takes its link function and thresholds', () => {
  const { stdout } = words('discover vi.txt --method published --link entropy --min-link 100');
  expect(stdout).toMatch(/^(\p{L}+\t.*\n)+$/u);
});

test('segment changes nothing but the joining spaces, and follows the lists', () => {
  const marked = `  Học_sinh yêu_nước,\t${'hoà_bình'.normalize('NFD')} 1 000 !\r\n\r\nbác sĩ cần_gạo`;
  const { stdout, status } = words(
    'segment --corpus vi.txt --dictionary known.txt --accept yes.txt --reject no.txt',
    marked.replaceAll('_', ' '),
  );
  expect([status, stdout]).toEqual([0, marked]);
});

test.each([
  ['discover --lang vi', 1, /Standard input has no Vietnamese syllables/],
  ['segment --corpus vi.txt none.txt', 1, /none.txt: there is no such file/],
  ['segment --corpus -', 2, /only one of/],
  ['discover vi.txt --link entropy', 2, /'--link' needs --method published/],
  ['discover vi.txt --method published --end-threshold 6', 2, /cannot be greater/],
])('“%s” is refused with the reason', (line, expected, reason) => {
  const { status, stdout, stderr } = words(line, 'это не вьетнамский');
  expect([status, stdout]).toEqual([expected, '']);
  expect(stderr).toMatch(reason);
});
