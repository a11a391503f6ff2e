import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fold } from '../../src-main/engines/text/fold.ts';
import { compileRules, transcribe } from '../../src-main/engines/transcription/index.ts';
import {
  learnRules,
  proposeRules,
  tryProposals,
  type ExamplePair,
} from '../../src-main/engines/transcription/learning/index.ts';
import { loadRules } from '../../src-main/resources/rules.ts';
import { readPairs } from './files.ts';
import { printTable } from './table.ts';

/** Of every `period` rows, each of the first `folds` is held out in turn. The peer is Phonetisaurus. */
const LISTS = [
  { file: 'de.tsv', period: 5, folds: 5, peer: '61.4 / 82.1' },
  { file: 'fr.tsv', period: 5, folds: 5, peer: '54.6 / 74.9' },
  { file: 'en.tsv', period: 5, folds: 5, peer: '59.9 / 80.7' },
  { file: 'ro.tsv', period: 5, folds: 5, peer: '72.0 / 87.0' },
  { file: 'ja.tsv', period: 5, folds: 5, peer: '93.4 / 96.2' },
  { file: 'es.tsv', period: 5, folds: 5, peer: '87.2 / 94.6' },
  { file: 'it.tsv', period: 5, folds: 5, peer: '76.3 / 88.6' },
  { file: 'pl.tsv', period: 5, folds: 5, peer: '63.5 / 82.8' },
  { file: 'mixed.tsv.gz', period: 10, folds: 1, peer: '61.8 / 80.4' },
];

const PROPOSED = [
  { pack: 'de', file: 'de.tsv' },
  { pack: 'en', file: 'en.tsv' },
  { pack: 'en', file: 'mixed.tsv.gz' },
];

/** Reads `names/LANGUAGE.tsv` and `names/mixed.tsv.gz`. */
export function learning(dataFolder: string): void {
  const pathOf = (file: string): string => join(dataFolder, 'names', file);
  const present = ({ file }: { file: string }): boolean => existsSync(pathOf(file));
  const read = (file: string): ExamplePair[] =>
    readPairs(pathOf(file)).map(({ source, target }) => ({ name: source, expected: target }));
  if (!LISTS.some(present)) return console.log(`Skipped: there are no lists in ${pathOf('')}.`);

  printTable(
    'Learned rules on held-out names: first / in the first three, %; then means for one file',
    ['list', 'names', 'learned', 'Phonetisaurus', 'rules', 'left out', 'learning, s', 'compiling, s'],
    LISTS.filter(present).map(({ file, period, folds, peer }) => {
      const pairs = read(file);
      const [accuracy, ...means] = crossValidate(pairs, period, folds);
      return [file, count(pairs.length), accuracy!, peer, ...means];
    }),
  );
  printTable(
    'Proposals for a pack, each measured alone; then all together, on names held out of the search',
    ['pack', 'list', 'proposals', 'fixed', 'broken', 'CPU time, s', 'held out', 'fixed', 'broken'],
    PROPOSED.filter(present).map(({ pack, file }) => [pack, file, ...propose(pack, read(file))]),
  );
}

function crossValidate(pairs: readonly ExamplePair[], period: number, folds: number): string[] {
  const runs = Array.from({ length: folds }, (_, held) => {
    // Measuring leaves a short list's rules as they are, but takes some pairs from a long one.
    const seen = pairs.filter((_, row) => row % period !== held);
    const [learned, learningTime] = timed(() => learnRules(seen, { measure: folds === 1 }));
    const [rules, compilingTime] = timed(() => compileRules(learned.text));
    if (rules.diagnostics.length > 0) throw new Error('A learned file has diagnostics.');
    const ranks = pairs
      .filter((_, row) => row % period === held)
      .map(({ name, expected }) => {
        const accepted = expected.split('|').map(fold);
        return transcribe(rules, name, { limit: 3 }).findIndex((form) => accepted.includes(fold(form)));
      });
    return { ranks, learned, learningTime, compilingTime };
  });
  const ranks = runs.flatMap((run) => run.ranks);
  const share = (worst: number): string =>
    ((100 * ranks.filter((rank) => rank >= 0 && rank <= worst).length) / ranks.length).toFixed(1);
  const mean = (value: (run: (typeof runs)[number]) => number): number => sum(runs.map(value)) / folds;
  return [
    `${share(0)} / ${share(2)}`,
    count(mean(({ learned }) => learned.ruleCount)),
    count(mean(({ learned }) => learned.mismatched.length)),
    mean(({ learningTime }) => learningTime).toFixed(1),
    mean(({ compilingTime }) => compilingTime).toFixed(2),
  ];
}

function propose(pack: string, pairs: readonly ExamplePair[]): string[] {
  const source = readFileSync(new URL(`../../resources/packs/${pack}.rules`, import.meta.url), 'utf8');
  const [proposals, seconds] = timed(() => proposeRules(source, pairs, { compile: loadRules }));
  const totals = [sum(proposals.map(({ fixed }) => fixed)), sum(proposals.map(({ broken }) => broken))];
  const { names = 0, fixed = 0, broken = 0 } = tryProposals(source, pairs, { compile: loadRules }) ?? {};
  return [
    ...[proposals.length, ...totals].map(count),
    seconds.toFixed(1),
    ...[names, fixed, broken].map(count),
  ];
}

/** The result, and the CPU time of all threads in seconds. */
function timed<T>(work: () => T): [T, number] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1e6];
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function count(value: number): string {
  return Math.round(value).toLocaleString('en');
}
