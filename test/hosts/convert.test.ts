import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { writeTmx } from '../../src-main/formats/bitext/tmx.ts';
import { starDict } from '../formats/dictionaries/samples.ts';
import { LAUNCHER } from '../support/server.ts';

const PAIRS = [
  { source: 'The dog barks.', target: 'Собака лает.' },
  { source: 'Well.', target: '' },
  { source: '=2 cats sleep.', target: 'Спят две кошки.' },
];
const TMX = writeTmx(PAIRS, { from: 'EN', to: 'ru', version: '1' });
const GLOSSARY = 'dog\tсобака\ncat\tкошка\nox\t\n';

let folder: string;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'slovnik-convert-'))));
afterEach(() => rmSync(folder, { recursive: true }));

const put = (name: string, content: string | Uint8Array): void => writeFileSync(join(folder, name), content);
const text = (name: string): string => new TextDecoder().decode(readFileSync(join(folder, name)));
const listing = (): string[] => readdirSync(folder).sort();

function slovnik(line: string) {
  return spawnSync(process.execPath, [LAUNCHER, ...line.split(' ')], { cwd: folder, encoding: 'utf8' });
}

test('a TMX file becomes a table or two line-aligned files in its own languages', () => {
  put('a.tmx', TMX);
  const { status, stdout, stderr } = slovnik('convert a.tmx b.txt');
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toBe(
    'Read a.tmx as a bitext in TMX: 3 pairs, 1 with an empty side.\nWrote b.en.txt, b.ru.txt.\n',
  );
  expect(text('b.ru.txt')).toBe('Собака лает.\n\nСпят две кошки.\n');
  slovnik('convert a.tmx b.tsv --from ru');
  expect(text('b.tsv')).toBe(`Собака лает.\tThe dog barks.\n\tWell.\nСпят две кошки.\t"'=2 cats sleep."\n`);
});

test('extract asks which columns are meant, takes --columns, and tells what it left out', () => {
  put('a.tsv', 'old cat\tчей-то пёс\tстарый кот\n<p>\t\t<p>\nold cat sleeps\tда нет\tстарый кот спит\n');
  const command = 'extract a.tsv --from en --to ru';
  expect(slovnik(command)).toMatchObject({ status: 1, stderr: expect.stringContaining('--columns 1,2') });
  expect(slovnik(`${command} --columns 1,3`)).toMatchObject({
    stdout: expect.stringContaining('кот'),
    stderr: 'Left out of a.tsv: 2 paragraph marks.\n',
  });
});

test('a file of three languages, and a table that names none, ask for them', () => {
  put('a.tmx', TMX.replace('</tu>', '<tuv xml:lang="de"><seg>Wau.</seg></tuv></tu>'));
  put('a.tsv', GLOSSARY);
  expect(slovnik('convert a.tmx b.tsv').stderr).toContain('more than two languages: de, en, ru');
  expect(slovnik('convert a.tsv b.lift')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--from'),
  });
  expect(listing()).toEqual(['a.tmx', 'a.tsv']);
});

test('a table is a dictionary or a bitext by its cells, unless --kind says', () => {
  put('words.tsv', GLOSSARY);
  put('story.tsv', 'It rains.\tИдёт дождь.\n');
  expect(slovnik('convert words.tsv a.csv').stderr).toMatch(/2 entries.*\nSkipped 1 line with no headword/);
  expect(slovnik('convert story.tsv b.csv').stderr).toContain('as a bitext in TSV: 1 pair.');
  slovnik('convert words.tsv c.csv --kind bitext');
  expect(text('c.csv')).toBe('"dog","собака"\r\n"cat","кошка"\r\n"ox",\r\n');
});

test('a bitext becomes a dictionary of its whole pairs, and the name of an XML file chooses the format', () => {
  put('a.tmx', TMX);
  expect(slovnik('convert a.tmx b.xml').stderr).toContain('Skipped 1 sentence with no counterpart.');
  expect(text('b.xml')).toMatch(/<TEI .*Собака лает/s);
  slovnik('convert b.xml c.xml --format tbx');
  expect(text('c.xml')).toMatch(/<tbx .*Собака лает/s);
});

test('StarDict is found from any of its files, and an old synonym file does not outlive it', () => {
  for (const { name, bytes } of starDict({ dog: 'собака' })) put(name, bytes);
  put('b.syn', 'stale');
  expect(slovnik('convert words.dict b.ifo').status).toBe(0);
  expect(listing().filter((name) => name.startsWith('b'))).toEqual(['b.dict', 'b.idx', 'b.ifo']);
  put('a.tsv', 'The dog barks.\tСобака лает.\n'.repeat(3));
  expect(slovnik('extract a.tsv --from en --to ru --dictionary b.ifo')).toMatchObject({
    status: 0,
    stderr: '',
  });
});

test('the input is never overwritten, and a failure leaves no file', () => {
  put('a.en.txt', 'It rains.\tИдёт дождь.\n');
  expect(slovnik('convert a.en.txt ./a.txt --from en --to ru').stderr).toContain('a.en.txt is being read');
  mkdirSync(join(folder, 'b.dict'));
  expect(slovnik('convert a.en.txt b.ifo').stderr).toContain('b.dict is a folder');
  expect(slovnik('convert a.en.txt b.pdf').status).toBe(2);
  expect(listing()).toEqual(['a.en.txt', 'b.dict']);
});
