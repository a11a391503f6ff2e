import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import {
  compileRules,
  measureCoverage,
  transcribe,
  type RuleSet,
} from '../../src-main/engines/transcription/index.ts';
import { loadRules, type LoadOptions } from '../../src-main/resources/rules.ts';
import { readLines, readPairs } from './files.ts';
import { printTable } from './table.ts';

const PACKS = fileURLToPath(new URL('../../resources/packs', import.meta.url));
const SURVEYED = 100_000;
const RUNS = 5;

interface Pack {
  readonly code: string;
  readonly source: string;
}

/**
 * Reads `atlas/places-CODE.tsv`, `atlas/people-CODE.tsv` and `names/CODE.tsv` for each built-in pack that has them, and
 * `names/names-latin.txt.gz` for speed.
 */
export function transcription(dataFolder: string): void {
  const packs = readdirSync(PACKS)
    .filter((file) => file.endsWith('.rules'))
    .map((file) => ({ code: basename(file, '.rules'), source: readFileSync(join(PACKS, file), 'utf8') }));
  const atlas = join(dataFolder, 'atlas');
  const folder = join(dataFolder, 'names');

  printAccuracy('Places', packs, (code) => join(atlas, `places-${code}.tsv`), { places: true });
  printAccuracy('People', packs, (code) => join(atlas, `people-${code}.tsv`));
  printAccuracy('Single words', packs, (code) => join(folder, `${code}.tsv`));
  printRomanisations(packs, join(atlas, 'romanised.tsv'));

  const list = join(folder, 'names-latin.txt.gz');
  if (!existsSync(list)) return console.log(`\nNo figures for speed: there is no ${list}.`);
  const names = readLines(list);
  printTable(
    `Speed on ${count(names.length)} names, median CPU time of ${RUNS} runs, compiling included`,
    ['pack', 'first variant, names/s', 'ten variants, names/s', `survey of ${count(SURVEYED)}, ms`],
    packs
      .filter(({ code }) => !/^(ru-|uk$)/.test(code))
      .map(({ code, source }) => [code, ...speed(source, names)]),
  );

  const choices = compileRules('letters a\na -> x, y, nothing');
  const milliseconds = time(() => transcribe(choices, 'a'.repeat(200)));
  console.log(`\nTen variants of 200 letters with three choices each: ${milliseconds.toFixed(1)} ms`);
}

function printRomanisations(packs: readonly Pack[], path: string): void {
  if (!existsSync(path)) return console.log(`\nRomanisations: skipped, as there is no ${path}.`);
  const [[, ...schemes] = [], ...rows] = readLines(path).map((line) => line.split('\t'));
  printTable(
    'Romanisations: agreement of the first variant with the reference',
    ['pack', 'names', '%'],
    schemes.map((scheme, at) => {
      const rules = loadRules(packs.find(({ code }) => code === `ru-${scheme}`)!.source);
      const filled = rows.filter((row) => row[at + 1]);
      const right = filled.filter((row) => row[at + 1]!.split('|').includes(transcribe(rules, row[0]!)[0]!));
      return [`ru-${scheme}`, count(filled.length), ((100 * right.length) / filled.length).toFixed(1)];
    }),
  );
}

function printAccuracy(
  title: string,
  packs: readonly Pack[],
  pathOf: (code: string) => string,
  options?: LoadOptions,
): void {
  const listed = packs.filter(({ code }) => existsSync(pathOf(code)));
  if (listed.length === 0) return console.log(`\n${title}: skipped, as there is no ${pathOf('CODE')}.`);
  printTable(
    `${title}: accuracy by rules alone, and with exceptions, %`,
    [
      'pack',
      'names',
      'first',
      'in three',
      'first, even lines',
      'with a gap',
      'exceptions: first',
      'in three',
    ],
    listed.map(({ code, source }) => [code, ...accuracy(loadRules(source, options), pathOf(code))]),
  );
}

/** Rules are revised against a list's odd lines, so the even ones show what to expect of new names. */
function accuracy(rules: RuleSet, path: string): string[] {
  const pairs = readPairs(path);
  const ranksOf = (exceptions: boolean): number[] =>
    pairs.map(({ source: name, target }) => {
      const accepted = target.split('|').map(comparable);
      return transcribe(rules, name, { exceptions, limit: 3 }).findIndex((form) =>
        accepted.includes(comparable(form)),
      );
    });
  const first = (ranks: number[]): string => percent(ranks.map((rank) => rank === 0));
  const inThree = (ranks: number[]): string => percent(ranks.map((rank) => rank >= 0));
  const byRules = ranksOf(false);
  const withExceptions = ranksOf(true);
  const names = pairs.map((pair) => pair.source);
  const gapped = new Set(measureCoverage(rules, names, { exceptions: false }).gaps.map(({ name }) => name));
  return [
    count(pairs.length),
    first(byRules),
    inThree(byRules),
    first(byRules.filter((_, index) => index % 2 === 1)),
    percent(names.map((_, index) => gapped.has(index))),
    first(withExceptions),
    inThree(withExceptions),
  ];
}

/** Ignores case, the dots of ё and the shape of an apostrophe, but no other mark: й is not и. */
function comparable(form: string): string {
  return form.trim().toLowerCase().replaceAll('ё', 'е').replaceAll('’', "'");
}

function percent(outcomes: readonly boolean[]): string {
  return ((100 * outcomes.filter(Boolean).length) / outcomes.length).toFixed(1);
}

/**
 * Each run compiles afresh, since the matcher builds its states as names need them. A pronouncing dictionary
 * is loaded once, which the median leaves out.
 */
function speed(source: string, names: readonly string[]): string[] {
  const rates = [1, 10].map((limit) => {
    const milliseconds = time(() => {
      const rules = loadRules(source);
      for (const name of names) transcribe(rules, name, { limit });
    });
    return Math.round(names.length / milliseconds) * 1000;
  });
  return [...rates, time(() => measureCoverage(loadRules(source), names.slice(0, SURVEYED)))].map(count);
}

/** The median CPU time in milliseconds, which other work on the computer disturbs less than the clock. */
function time(work: () => void): number {
  const times = Array.from({ length: RUNS }, () => {
    const start = process.cpuUsage();
    work();
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000;
  });
  return times.sort((one, other) => one - other)[RUNS >> 1]!;
}

function count(value: number): string {
  return Math.round(value).toLocaleString('en');
}
