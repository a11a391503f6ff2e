import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../support/api.ts';
import { NAME_PAIRS } from '../support/names.ts';
import { LAUNCHER, startServer } from '../support/server.ts';
import { ENGLISH, RUSSIAN, STORY } from '../support/texts.ts';

const NO_DISPLAY = { DISPLAY: '', WAYLAND_DISPLAY: '', SSH_CONNECTION: 'remote' };

/** Runs the built command in a folder that holds the story and the given files. */
function slovnik(line, { input = '', files = {} } = {}) {
  const cwd = scratchFolder();
  const all = { 'en.txt': STORY.en, 'ru.txt': STORY.ru, ...files };
  for (const [name, content] of Object.entries(all)) writeFileSync(join(cwd, name), content);
  const env = { ...process.env, ...NO_DISPLAY, SLOVNIK_HOME: cwd };
  const { status, stdout, stderr } = spawnSync(process.execPath, [LAUNCHER, ...line.split(' ')], {
    cwd,
    env,
    input,
    encoding: 'utf8',
    timeout: 50_000,
  });
  const rows = stdout
    .split('\n')
    .slice(0, -1)
    .map((row) => row.split('\t'));
  return { status, stdout, stderr, rows, newFiles: readdirSync(cwd).filter((name) => !(name in all)) };
}

const ALIGN = 'align en.txt ru.txt --from en --to ru';

describe('transcribe', () => {
  test('prints each name and its variants, best first', () => {
    const { rows, status, stderr } = slovnik('transcribe --rules fr --no-exceptions', {
      input: 'Mireille Mathieu\r\nJean-Luc\r\n',
    });
    expect(rows.map((row) => row.slice(0, 2))).toEqual([
      ['Mireille Mathieu', 'Мирей Матье'],
      ['Jean-Luc', 'Жан-Люк'],
    ]);
    expect([status, stderr]).toEqual([0, '']);
  });

  const files = { 'my.rules': 'letters a b\na -> а\nexception Aa -> Ая\n' };

  test('takes a rule file, with or without its exceptions', () => {
    expect(slovnik('transcribe --rules my.rules -', { files, input: 'Aa' }).rows[0][1]).toBe('Ая');
    expect(slovnik('transcribe --rules my.rules --no-exceptions', { files, input: 'Aa' }).stdout).toBe(
      'Aa\tАа\n',
    );
  });

  test('reads places by a file that includes another, and tells of a letter left as it is', () => {
    const both = { ...files, 'towns.rules': 'include my\nplaces: b -> б\n' };
    const input = 'Ab Bař';
    const { rows, stderr } = slovnik('transcribe --rules towns.rules --places --trace', {
      files: both,
      input,
    });
    expect(rows.slice(0, 2)).toEqual([
      [input, 'Аб-Баř'],
      ['', '1', '1', 'A', 'А', 'rule', 'my:2', 'a -> а'],
    ]);
    expect(stderr).toContain('a letter that the rules do not declare');
    expect(slovnik('rules coverage towns.rules --places', { files: both, input }).rows).toEqual([
      ['rule', 'my:2', '2', 'a -> а'],
      ['rule', '2', '2', 'places: b -> б'],
      ['empty', input, '6', 'ř'],
    ]);
  });

  test('traces each step, and warns of the empty rule', () => {
    const { stdout, stderr, status } = slovnik('transcribe --rules my.rules --trace', { files, input: 'Ab' });
    expect(stdout).toBe('Ab\tА#\n\t1\t1\tA\tА\trule\t2\ta -> а\n\t1\t2\tb\t#\tempty\t\t\n');
    expect([status, stderr]).toEqual([0, expect.stringContaining('In one name no rule matched')]);
  });
});

describe('rules', () => {
  const files = {
    'my.rules': 'letters a b c\na -> а\nb -> б\nbb -> б\nb -> п / _ Voiceless\nexample Ab -> Ап\n',
  };

  test('check prints each finding with its place, and fails', () => {
    const { stdout, status } = slovnik('rules check my.rules', { files });
    expect(stdout.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/^my\.rules:1:13: No rule starts with the letter `c`/),
      expect.stringMatching(/^my\.rules:5:12: The class `Voiceless` is not declared/),
      'my.rules:6:1: `Ab` should give `Ап` but gives `Аб`.',
    ]);
    expect(status).toBe(1);
  });

  test('check passes a built-in pack', () => {
    expect(slovnik('rules check de')).toMatchObject({ status: 0, stdout: '' });
  });

  test('coverage prints hits, unused rules and each place where the empty rule fired', () => {
    const { rows, status } = slovnik('rules coverage my.rules', {
      files: { 'my.rules': 'letters a b c\na -> а\nbb -> б' },
      input: 'Aca\nAb',
    });
    expect(rows).toEqual([
      ['rule', '2', '3', 'a -> а'],
      ['unused', '3', '0', 'bb -> б'],
      ['empty', 'Aca', '2', 'c'],
      ['empty', 'Ab', '2', 'b'],
    ]);
    expect(status).toBe(0);
  });

  test('learn prints a file that checks clean and transcribes new names', () => {
    const { stdout, stderr } = slovnik('rules learn', { input: NAME_PAIRS });
    for (const text of [stdout, stderr])
      expect(text).toMatch(/16 names that were not learned from: [\d.]+% right/);
    const learned = { 'my.rules': stdout };
    expect(slovnik('rules check my.rules', { files: learned })).toMatchObject({ status: 0, stdout: '' });
    expect(slovnik('transcribe --rules my.rules', { files: learned, input: 'Ramon' }).rows[0][1]).toBe(
      'Рамон',
    );
  });
});

test('a trace shows what the pronouncing dictionary said', () => {
  const { rows } = slovnik('transcribe --rules en --trace', { input: 'Blake' });
  expect(rows[0][1]).toMatch(/^Бл[еэ]йк$/);
  expect(rows).toContainEqual(['', '0', '3', 'a', 'eɪ', 'sound', '', 'cmudict']);
});

describe('split', () => {
  const text = 'Он пришёл домой. Было уже поздно.\n\nВсе спали.\n';
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-16', iconv.encode(text.replaceAll('\n', '\r\n'), 'utf16')],
    ['Windows-1251', iconv.encode(text, 'win1251')],
    ['gzip', gzipSync(text)],
  ])('prints a sentence a line from %s', (_, bytes) => {
    const { stdout } = slovnik('split --lang ru text', { files: { text: bytes } });
    expect(stdout).toBe('Он пришёл домой.\nБыло уже поздно.\n\nВсе спали.\n');
  });

  test('works for a language with no resources', () => {
    expect(slovnik('split --lang udm', { input: 'Ӟечбур. Кыӵе ужъёс?' }).stdout).toBe(
      'Ӟечбур.\nКыӵе ужъёс?\n',
    );
  });
});

describe('align', () => {
  test('prints every sentence once, with a confidence', () => {
    const { rows } = slovnik(ALIGN);
    expect(rows.map(([source]) => source).join(' ')).toBe(ENGLISH.join(' '));
    expect(rows.map(([, target]) => target)).toEqual(RUSSIAN);
    expect(rows.filter(([, , confidence]) => !(confidence >= 0 && confidence <= 1))).toEqual([]);
  });

  test('numbers the lines of presplit texts from zero, empty ones too', () => {
    const files = {
      'en.txt': `${ENGLISH.with(6, '').join('\n')}\n`,
      'ru.txt': RUSSIAN.with(5, '').join('\r\n'),
    };
    const { rows } = slovnik(`${ALIGN} --presplit --format links`, { files });
    expect(rows[3]).toEqual(['3,4', '3']);
    expect(rows.at(-1)).toEqual(['11', '10']);
  });

  test('applies the dictionary method’s dictionary and threshold', () => {
    const files = {
      'en.txt': 'Cats purr.\nDogs bark.',
      'ru.txt': 'Собаки лают громко.',
      'words.tsv': 'dogs\tсобаки\n',
    };
    const line = `${ALIGN} --presplit --format links --method dictionary --dictionary words.tsv`;
    expect(
      slovnik(line, { files: { ...files, 'words.tsv': 'dogs\tсобаки\nbark\tлают\ncats\tкошки\n' } }).rows,
    ).toContainEqual(['1', '0']);
    expect(
      slovnik(`${line} --threshold 0.9`, {
        files: { ...files, 'words.tsv': 'dogs\tсобаки\nbark\tкора\nloud\tгромко\n' },
      }).rows,
    ).toContainEqual(['', '0']);
  });
});

test.each(['tsv', 'tmx'])('extract reads what align prints as %s', (format) => {
  const { rows, status } = slovnik('extract - --from en --to ru', {
    input: slovnik(`${ALIGN} --format ${format}`).stdout,
  });
  expect(rows.find(([source]) => source === 'dog')).toEqual([
    'dog',
    'собака',
    expect.stringMatching(/^[01](\.\d+)?$/),
    '4',
  ]);
  expect(status).toBe(0);
});

test.each([
  ['split --lang en none.txt', /^none\.txt: there is no such file/],
  ['split --lang en empty', /^empty is empty/],
  ['align en.txt binary --from en --to ru', /^binary is not a text file/],
  ['extract en.txt --from en --to ru', /^en\.txt is not a table of sentence pairs/],
  ['transcribe --rules bad.rules en.txt', /^bad\.rules:3:12: .*Did you mean .Front/],
  ['transcribe --rules xx en.txt', /The built-in packs are: .*fr/],
  ['serve en.txt', /en\.txt is not a Slovnik project/],
  ['en.txt', /en\.txt is not a Slovnik project/],
  ['none.slovnik', /none\.slovnik: there is no such file/],
])('`slovnik %s` explains the bad input, prints no results and writes nothing', (line, message) => {
  const files = {
    empty: '',
    binary: Buffer.from([0, 1, 2, 3, 0, 255, 0, 0, 7]),
    'bad.rules': 'letters a e\nclass Front = e\na -> я / _ Frnt\n',
  };
  const result = slovnik(line, { files });
  expect(result).toMatchObject({ status: 1, stdout: '', newFiles: [] });
  expect(result.stderr).toMatch(message);
  expect(result.stderr).not.toMatch(/^\s+at /m);
});

test.each([
  'split en.txt',
  'split --lang english! en.txt',
  'split --lang en en.txt ru.txt',
  `${ALIGN} --method magic`,
  `${ALIGN} --threshold 2`,
  'align - - --from en --to ru',
  'serve --port many',
  'alin en.txt',
  'rules chek fr',
  '--loud',
])('`slovnik %s` is bad usage', (line) => {
  expect(slovnik(line)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('error:') });
});

test.each([
  '',
  'serve ',
  'transcribe ',
  'rules ',
  'rules check ',
  'rules coverage ',
  'rules learn ',
  'split ',
  'align ',
  'extract ',
  'convert ',
])('`slovnik %s--help` has an example', (command) => {
  expect(slovnik(`${command}--help`)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Example:\n  slovnik ${command}`),
  });
});

test('with no display, `slovnik` says so and serves the app', async () => {
  const server = await startServer(scratchFolder(), [], NO_DISPLAY);
  onTestFinished(() => server.stop());
  expect((await fetch(server.address)).status).toBe(200);
  expect(server.errors()).toContain('There is no display here, so Slovnik runs in browser mode.');
});
