import { expect, test } from 'vitest';
import { decodeText } from '../../../src-main/formats/bytes/decode.ts';
import { parseTsv } from '../../../src-main/formats/tables/tsv.ts';
import { complaint } from '../files.ts';

const LINES = 20_000;
const decode = (...parts) =>
  decodeText({ name: 'long.tsv', bytes: Buffer.concat(parts.map((part) => Buffer.from(part))) });

test('a long text is cleaned throughout, as a short one is', () => {
  const text = decode('\ufeff', 'my house\tмои\u0306 до\u00adм\r\n'.repeat(LINES), 'end');
  expect(text === `${'my house\tмой дом\n'.repeat(LINES)}end`).toBe(true);
});

test('a fault far into a long text is found', () => {
  const start = 'my house\tмой дом\n'.repeat(LINES);
  expect(complaint(() => decode(start, [0xd0], '\n'))).toMatch(/20,?001/);
  expect(() => decode(start, '\0')).toThrow('file.notText');
});

test('in a long table, quotation marks are syntax or text by the whole file', () => {
  const cell = `${'a line '.repeat(150)}\n`.repeat(100);
  expect(parseTsv(`"${cell}"\tb`)).toEqual([[cell, 'b']]);
  expect(parseTsv(`"Yes," he said.\tb\n${cell}`)[0]).toEqual(['"Yes," he said.', 'b']);
  expect(parseTsv(`"a ""b"""\tb\n${cell}"Yes," he said.\tb`)[0]).toEqual(['"a ""b"""', 'b']);
});
