import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/api.ts';
import { LAUNCHER } from '../support/server.ts';

const FILES = {
  'list.txt': 'Mueller\nAnna Muller\nMuller-Lyer\nМатъе\nMuller, Anna\n',
  'people.txt': 'Толстой Лев Николаевич\nТолстой А. К.\nЦветаева Марина Ивановна\n',
  'staff.csv': 'id,Name,Manager\n1,Smyth,Schmidt\n2,Jones,Smith\n',
};

function slovnik(line: string, input = '') {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(cwd, name), content);
  return spawnSync(process.execPath, [LAUNCHER, ...line.split(' ')], { cwd, input, encoding: 'utf8' });
}

test.each([
  [
    'search --list people.txt --people',
    'Толстой Л. Н.\nTSVETAEVA<<MARINA',
    'Толстой Л. Н.\tТолстой Лев Николаевич\t0\nTSVETAEVA<<MARINA\tЦветаева Марина Ивановна\t0\n',
  ],
  [
    'search --list list.txt',
    'MULLER\nNobody',
    'MULLER\tAnna Muller\t0\nMULLER\tMuller, Anna\t0\nMULLER\tMueller\t1\n',
  ],
  [
    'search --list list.txt --distance 1 --required 1 --split-hyphens -l 5 -k 3',
    'Franz Lyer',
    'Franz Lyer\tMuller-Lyer\t2\n',
  ],
  ['search --list list.txt --rules fr', 'Mathieu', 'Mathieu\tМатъе\t1\n'],
  ['search --list list.txt --duplicates', '', 'Anna Muller\tMuller, Anna\t0\n'],
  ['search --list staff.csv --column manager --sound soundex --limit 1', 'Smit', 'Smit\tSmith\t1\n'],
  ['phonetic --code double-metaphone', 'Smith\nГоголь\n42', 'Smith\tSM0|XMT\nГоголь\tKKL|KKL\n42\t\n'],
])('`slovnik %s` prints its results', (line, input, stdout) => {
  expect(slovnik(line, input)).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('a guessed column is announced, and a missing one is refused with the choices', () => {
  expect(slovnik('phonetic --code soundex staff.csv')).toMatchObject({
    stdout: 'Smyth\tS530\nJones\tJ520\n',
    stderr: 'staff.csv: the names are read from column 2 (Name).\n',
  });
  expect(slovnik('phonetic --code soundex --column 4 staff.csv')).toMatchObject({
    status: 1,
    stderr: 'staff.csv has no column “4”. Its columns are: 1 (id), 2 (Name), 3 (Manager).\n',
  });
});

test.each(['search --list list.txt --distance 4', 'search --list -', 'phonetic --code sundex'])(
  '`slovnik %s` is bad usage',
  (line) => {
    expect(slovnik(line)).toMatchObject({ status: 2, stdout: '' });
  },
);
