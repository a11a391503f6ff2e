import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fold } from '../../src-main/engines/text/fold.ts';
import { compileRules, measureCoverage, transcribe } from '../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../src-main/resources/rules.ts';
import { readLines, readPairs } from './files.ts';
import { printTable } from './table.ts';

const PACKS = fileURLToPath(new URL('../../resources/packs', import.meta.url));
const SURVEYED = 100_000;
const RUNS = 5;

/** Reads `names/LANGUAGE.tsv` for each built-in pack, and `names/names-latin.txt.gz` for speed. */
export function transcription(dataFolder: string): void {
  const folder = join(dataFolder, 'names');
  if (!existsSync(folder)) return console.log(`Skipped: there is no ${folder}.`);
  const packs = readdirSync(PACKS)
    .filter((file) => file.endsWith('.rules'))
    .map((file) => ({ code: basename(file, '.rules'), source: readFileSync(join(PACKS, file), 'utf8') }));

  printTable(
    'Accuracy without exceptions, %',
    ['pack', 'names', 'first', 'in the first three', 'with a gap'],
    packs
      .map((pack) => ({ ...pack, path: join(folder, `${pack.code}.tsv`) }))
      .filter(({ path }) => existsSync(path))
      .map(({ code, source, path }) => [code, ...accuracy(source, path)]),
  );

  const list = join(folder, 'names-latin.txt.gz');
  if (!existsSync(list)) return console.log(`\nNo figures for speed: there is no ${list}.`);
  const names = readLines(list);
  printTable(
    `Speed on ${count(names.length)} names, median CPU time of ${RUNS} runs, compiling included`,
    ['pack', 'first variant, names/s', 'ten variants, names/s', `survey of ${count(SURVEYED)}, ms`],
    packs.map(({ code, source }) => [code, ...speed(source, names)]),
  );

  const choices = compileRules('letters a\na -> x, y, nothing');
  const milliseconds = time(() => transcribe(choices, 'a'.repeat(200)));
  console.log(`\nTen variants of 200 letters with three choices each: ${milliseconds.toFixed(1)} ms`);
}

function accuracy(source: string, path: string): string[] {
  const rules = loadRules(source);
  const pairs = readPairs(path);
  const ranks = pairs.map(({ source: name, target }) => {
    const accepted = target.split('|').map(fold);
    return transcribe(rules, name, { exceptions: false, limit: 3 }).findIndex((form) =>
      accepted.includes(fold(form)),
    );
  });
  const names = pairs.map((pair) => pair.source);
  const { gaps } = measureCoverage(rules, names, { exceptions: false });
  const shares = [
    ranks.filter((rank) => rank === 0).length,
    ranks.filter((rank) => rank >= 0).length,
    new Set(gaps.map(({ name }) => name)).size,
  ];
  return [count(pairs.length), ...shares.map((share) => ((100 * share) / pairs.length).toFixed(1))];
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
