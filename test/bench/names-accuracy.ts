import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { doubleMetaphone } from 'double-metaphone';
import {
  NameIndex,
  PHONETIC_CODES,
  phoneticCodes,
  type SearchOptions,
} from '../../src-main/engines/names/index.ts';
import { transcribe } from '../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../src-main/resources/rules.ts';
import { readLines, readPairs } from './files.ts';
import { printTable } from './table.ts';

const PACKS = ['de', 'en', 'es', 'fr', 'it', 'ja', 'pl', 'ro'];
const FIRST = 5;

function percent<Item>(items: readonly Item[], holds: (item: Item) => boolean, digits = 1): string {
  return ((100 * items.filter(holds).length) / items.length).toFixed(digits);
}

export function codeAgreement(path: string): void {
  const [header = [], ...rows] = readLines(path).map((line) => line.split('\t'));
  const agreement = (code: string, codesOf: (name: string) => string[]): string => {
    const isOwn = (_: string, at: number): boolean => header[at]!.startsWith(code.replace('-', '_'));
    return percent(rows, (row) => codesOf(row[0]!).join('|') === row.filter(isOwn).join('|'), 2);
  };
  printTable(
    `Agreement with the codes of ${rows.length} surnames`,
    ['Code', '%'],
    [
      ...PHONETIC_CODES.map((code) => [code, agreement(code, (name) => phoneticCodes(name, code))]),
      ['the double-metaphone package', agreement('double-metaphone', doubleMetaphone)],
    ],
  );
}

function indexOf(names: Iterable<string>): NameIndex {
  const index = new NameIndex();
  [...new Set(names)].forEach((name, id) => index.add(id, name));
  return index;
}

export function acrossScripts(folder: string): void {
  const sets = PACKS.map((pack) => ({ pack, pairs: readPairs(join(folder, `${pack}.tsv`)) }));
  const accepted = sets.flatMap(({ pairs }) => pairs.map(({ target }) => target));
  const russian = indexOf([...readLines(join(folder, 'names-cyrillic.txt')), ...accepted].sort());
  const latin = indexOf(sets.flatMap(({ pairs }) => pairs.map(({ source }) => source)).sort());
  const rows = sets.map(({ pack, pairs }) => {
    const rules = loadRules(
      readFileSync(new URL(`../../resources/packs/${pack}.rules`, import.meta.url), 'utf8'),
    );
    const romanised: SearchOptions = { by: 'script', distance: 2, limit: FIRST };
    const byPack = { ...romanised, variants: (component: string) => transcribe(rules, component) };
    const finds = (index: NameIndex, query: string, wanted: string, options: SearchOptions): boolean =>
      index.find(query, options).some(({ name }) => name === wanted);
    return [
      pack,
      ...[byPack, romanised].flatMap((options) => [
        percent(pairs, ({ source, target }) => finds(russian, source, target, options)),
        percent(pairs, ({ source, target }) => finds(latin, target, source, options)),
      ]),
    ];
  });
  printTable(
    `Across scripts at distance 2: % of names whose counterpart is among the first ${FIRST}`,
    [
      'Names',
      'Latin query, pack',
      'Russian query, pack',
      'Latin query, romanised',
      'Russian query, romanised',
    ],
    rows,
  );
}
