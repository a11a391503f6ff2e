import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { expect, test } from 'vitest';
import { createProgram } from '../../src-main/hosts/cli/program.ts';

const PAGES = ['README.md', ...globSync('docs/**/*.md')];

const textOf = (pattern) =>
  globSync(pattern)
    .map((page) => readFileSync(page, 'utf8'))
    .join('\n');
const prose = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');
const anchors = (page) =>
  Array.from(prose(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );
const LINKS = PAGES.flatMap((page) =>
  Array.from(prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g), ([, path, anchor]) => ({
    page,
    file: path ? join(dirname(page), path) : page,
    anchor,
  })),
);

test('every link of the manual leads somewhere, and every page and picture is linked', () => {
  expect(
    LINKS.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchors(file).includes(anchor))),
  ).toEqual([]);
  const linked = new Set(LINKS.filter(({ page, file }) => page !== file).map(({ file }) => file));
  expect(globSync('docs/**/*.*').filter((file) => !linked.has(normalize(file)))).toEqual([]);
});

test('every option of every command is in the reference', () => {
  const reference = textOf('docs/reference/commands/*.md');
  const options = (command) => [...command.options, ...command.commands.flatMap(options)];
  const flags = createProgram()
    .commands.flatMap(options)
    .map(({ long }) => long);
  expect(flags.length).toBeGreaterThan(40);
  expect(flags.filter((flag) => !reference.includes(flag))).toEqual([]);
});
