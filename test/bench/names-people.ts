import { join } from 'node:path';
import { NameIndex, type SearchOptions } from '../../src-main/engines/names/index.ts';
import { installation } from '../../src-main/hosts/installation.ts';
import { variantsByAllPacks } from '../../src-main/resources/pack-variants.ts';
import { readLines } from './files.ts';
import { measureCommand } from './measure.ts';
import { printTable } from './table.ts';

const ROMANISED: SearchOptions = { by: 'script', distance: 2, limit: 1 };
const PEOPLE: SearchOptions = {
  ...ROMANISED,
  by: 'people',
  variants: variantsByAllPacks(installation.resources),
};

/** The percentage of queries whose first hit, among the answers of them all, is their own. */
function rightFirst(cases: readonly (readonly [query: string, answer: string])[]): string[] {
  const index = new NameIndex();
  [...new Set(cases.map(([, answer]) => answer))].forEach((name, id) => index.add(id, name));
  const shares = [ROMANISED, PEOPLE].map((options) => {
    const right = cases.filter(([query, answer]) => index.find(query, options)[0]?.name === answer);
    return ((100 * right.length) / cases.length).toFixed(1);
  });
  return [String(cases.length), ...shares];
}

function withInitials(name: string): string {
  const [surname, ...rest] = name.split(' ');
  return [surname, ...rest.map((word) => `${word[0]}.`)].join(' ');
}

export function people(dataFolder: string): void {
  const rows = (file: string): string[][] =>
    readLines(join(dataFolder, 'atlas', file)).map((line) => line.split('\t'));
  const firstForms = (file: string): [string, string][] =>
    rows(file).map(([name, forms]) => [name!, forms!.split('|')[0]!]);
  const officials = rows('officials.tsv');
  const [schemes = [], ...romanised] = rows('romanised.tsv');
  printTable(
    'People: % with the right person first',
    ['Query', 'Queries', 'Romanised search', 'People'],
    [
      ['Surname and initials', ...rightFirst(officials.map(([name]) => [withInitials(name!), name!]))],
      [
        'Latin form',
        ...rightFirst(
          officials.flatMap(([name, forms]) => forms!.split('|').map((form) => [form, name!] as const)),
        ),
      ],
      ['Russian form, in a Latin list', ...rightFirst(firstForms('officials.tsv'))],
      ...schemes
        .slice(1)
        .map((scheme, at) => [
          scheme,
          ...rightFirst(
            romanised.filter((row) => row[at + 1]).map((row) => [row[at + 1]!.split('|')[0]!, row[0]!]),
          ),
        ]),
      ...['de', 'en', 'fr'].map((code) => [
        `Foreign name, ${code}`,
        ...rightFirst(firstForms(`people-${code}.tsv`)),
      ]),
    ],
  );
}

export function duplicatesSpeed(list: string): void {
  printTable(
    'Duplicates in the Latin list',
    ['Compared', 'CPU, s', 'Peak MB'],
    [[], ['--people']].map((flags) => {
      const { cpuSeconds, megabytes } = measureCommand(['search', '--list', list, '--duplicates', ...flags]);
      return [flags.length > 0 ? 'As people' : 'By spelling', cpuSeconds.toFixed(1), megabytes.toFixed(0)];
    }),
  );
}
