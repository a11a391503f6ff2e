import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/api.ts';
import { asFile, inventStories } from '../support/collections.ts';
import { LAUNCHER } from '../support/server.ts';

const STORIES = inventStories(4);

function align(line, files) {
  const cwd = scratchFolder();
  for (const [name, sentences] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), asFile(sentences));
  }
  const args = [LAUNCHER, 'align', ...line.split(' '), '--from', 'qaa', '--to', 'qab'];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  return {
    status,
    stderr,
    rows: stdout
      .split('\n')
      .slice(0, -1)
      .map((row) => row.split('\t')),
  };
}

test('two folders give links with their files, and name the strays and the unreadable', () => {
  const { status, stderr, rows } = align('a b', {
    'a/1.txt': STORIES[0].source,
    'a/sub/x.txt': STORIES[1].source,
    'a/stray.txt': STORIES[2].source,
    'a/.hidden': ['Nothing.'],
    'b/y.txt': STORIES[1].target,
    'b/z.txt': STORIES[0].target,
    'b/empty.txt': [],
  });
  expect([...new Set(rows.map((row) => row.slice(3).join(' ')))]).toEqual(['1.txt z.txt', 'sub/x.txt y.txt']);
  expect(rows[42].slice(0, 2)).toEqual([STORIES[1].source[1], STORIES[1].target[1]]);
  expect(stderr).toMatch(/^b.empty\.txt is empty.*\na.stray\.txt has no counterpart\.\n$/);
  expect(status).toBe(1);
});

test.each(['a/x.html b/x.txt', 'a b'])('align %s tells what a reader left out', (line) => {
  const page = ['<html><body><p>One word.<del>Gone.</del></p></body></html>'];
  expect(align(line, { 'a/x.html': page, 'b/x.txt': ['Слово.'] }).stderr).toMatch(/^Left out of a.x\.html/);
});

test('another order is told of, and found with --any-order', () => {
  const files = {
    'a.txt': [0, 1].flatMap((k) => STORIES[k].source),
    'b.txt': [1, 3, 0].flatMap((k) => STORIES[k].target),
  };
  expect(align('a.txt b.txt', files).stderr).toContain('--any-order');
  const { rows, stderr } = align('a.txt b.txt --any-order --format links', files);
  expect([rows[1], rows[42], rows[82], rows.length, stderr]).toEqual([
    ['1', '83'],
    ['42', '1'],
    ['', '41'],
    123,
    '',
  ]);
});
