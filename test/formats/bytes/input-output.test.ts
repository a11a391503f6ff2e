import { lstat, mkdtemp, readdir, readFile, rm, symlink, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { readInput } from '../../../src-main/formats/bytes/input.ts';
import { MAX_BYTES } from '../../../src-main/formats/bytes/limits.ts';
import { writeOutput } from '../../../src-main/formats/bytes/output.ts';
import { wording } from '../files.ts';

let folder: string;
let path: string;

beforeEach(async () => {
  folder = await mkdtemp(join(tmpdir(), 'slovnik-files-'));
  path = join(folder, 'text.txt');
});
afterEach(() => rm(folder, { recursive: true }));

test('what is written replaces the old file, reads back, and leaves nothing beside it', async () => {
  await writeOutput(path, 'a longer first text');
  await writeOutput(path, 'снег');
  expect(Buffer.from((await readInput(path)).bytes).toString()).toBe('снег');
  expect(await readdir(folder)).toEqual(['text.txt']);
});

test.skipIf(process.platform === 'win32')('writing through a link keeps the link', async () => {
  const link = join(folder, 'link.txt');
  await writeFile(path, 'old');
  await symlink(path, link);
  await writeOutput(link, 'new');
  expect((await lstat(link)).isSymbolicLink()).toBe(true);
  expect(await readFile(path, 'utf8')).toBe('new');
});

test('a missing file and a folder are each named as such', async () => {
  expect(await readInput(path).catch(wording)).toContain(`${path}: there is no such file`);
  expect(await readInput(folder).catch(wording)).toMatch(/is a folder/);
});

test('a file past the limit is refused', async () => {
  await writeFile(path, '');
  await truncate(path, MAX_BYTES + 1);
  expect(await readInput(path).catch(wording)).toMatch(/more than 400 MB/);
});

test('writing into a missing folder, or over a folder, fails and leaves nothing', async () => {
  expect(await writeOutput(join(path, 'inner.txt'), 'text').catch(wording)).toMatch(/folder does not exist/);
  expect(await writeOutput(folder, 'text').catch(wording)).toMatch(/is a folder/);
  expect(await readdir(folder)).toEqual([]);
});
