import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AlignmentMethod } from '../../src-main/engines/alignment/index.ts';
import { type Document, evaluate, type Judged, readSet } from './alignment-sets.ts';
import { readPairs, withScratchFolder } from './files.ts';
import { measureCommand } from './measure.ts';
import { printTable } from './table.ts';

type Sets = ReadonlyMap<string, readonly Document[]>;

/** The baseline comes first. */
const METHODS: readonly AlignmentMethod[] = ['length', 'anchors', 'lexical', 'dictionary', 'combined'];
const DICTIONARY_METHODS: readonly AlignmentMethod[] = ['lexical', 'dictionary', 'combined'];
const CONFIDENCE_BANDS = [0, 0.5, 0.7, 0.9, 0.99];
const LONG_TEXT = 100_000;

/** Reads `alignment/SET/`, and `bitext/` for the English–Russian dictionary and the long text. */
export function alignment(dataFolder: string): void {
  const folder = join(dataFolder, 'alignment');
  if (!existsSync(folder)) return console.log(`Skipped: there is no ${folder}.`);
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => !entry.isFile());
  const sets: Sets = new Map(entries.map(({ name }) => [name, readSet(join(folder, name))]));
  printConfidence(printAccuracy(sets));
  printWithDictionary(sets, join(dataFolder, 'bitext', 'reference.en-ru.tsv.gz'));
  printCosts(sets, join(dataFolder, 'bitext', 'news.en-ru.tsv.gz'));
}

/** Gives each set's links by the default method. */
function printAccuracy(sets: Sets): Map<string, Judged[]> {
  const judged = new Map<string, Judged[]>();
  const rows = Array.from(sets, ([name, documents]) => {
    const results = METHODS.map((method) => evaluate(documents, { method }));
    judged.set(name, results[METHODS.indexOf('combined')]!.links);
    return [name, ...results.map(({ f1 }) => f1.toFixed(3))];
  });
  printTable('Strict F1, no dictionary', ['set', ...METHODS], rows);
  return judged;
}

function printWithDictionary(sets: Sets, path: string): void {
  if (!existsSync(path)) return console.log(`\nNo figures with a dictionary: there is no ${path}.`);
  const dictionary = readPairs(path);
  const rows = [...sets]
    .filter(([name]) => name.endsWith('-en-ru'))
    .map(([name, documents]) => [
      name,
      ...DICTIONARY_METHODS.map((method) => evaluate(documents, { method, dictionary }).f1.toFixed(3)),
    ]);
  printTable('Strict F1, with the English–Russian dictionary', ['set', ...DICTIONARY_METHODS], rows);
}

function printConfidence(judged: ReadonlyMap<string, readonly Judged[]>): void {
  const header = CONFIDENCE_BANDS.map((least, k) => `${least}–${CONFIDENCE_BANDS[k + 1] ?? 1}`);
  const rows = [...judged, ['all', [...judged.values()].flat()] as const].map(([name, links]) => {
    const bands = Map.groupBy(links, (link) =>
      CONFIDENCE_BANDS.findLast((least) => link.confidence >= least),
    );
    const cells = CONFIDENCE_BANDS.map((least) => {
      const band = bands.get(least);
      if (!band) return 'none';
      return `${((100 * band.filter((link) => !link.isRight).length) / band.length).toFixed(1)}% of ${band.length}`;
    });
    return [name, ...cells];
  });
  printTable('Wrong links by confidence, default method', ['set', ...header], rows);
}

/** Times the longest document of the sets, and the corpus at `corpusPath` repeated to `LONG_TEXT` pairs. */
function printCosts(sets: Sets, corpusPath: string): void {
  const rows: string[][] = [];
  function measure(name: string, path: string, from: string, to: string, runs: number): void {
    for (const method of ['length', 'combined']) {
      const texts = [`${path}.src.txt`, `${path}.tgt.txt`, '--from', from, '--to', to];
      const { cpuSeconds, megabytes } = measureCommand(
        ['align', ...texts, '--presplit', '--method', method],
        runs,
      );
      rows.push([name, method, cpuSeconds.toFixed(1), megabytes.toFixed(0)]);
    }
  }

  const [longest] = [...sets]
    .flatMap(([name, documents]) => documents.map((document) => ({ name, ...document })))
    .sort((one, other) => other.source.sentences.length - one.source.sentences.length);
  if (longest) measure(longest.name, longest.path, longest.source.language, longest.target.language, 3);
  if (existsSync(corpusPath)) {
    const pairs = readPairs(corpusPath);
    const repeated = Array.from({ length: LONG_TEXT }, (_, k) => pairs[k % pairs.length]!);
    withScratchFolder((folder) => {
      writeFileSync(join(folder, 'long.src.txt'), repeated.map((pair) => `${pair.source}\n`).join(''));
      writeFileSync(join(folder, 'long.tgt.txt'), repeated.map((pair) => `${pair.target}\n`).join(''));
      measure(`news, repeated to ${LONG_TEXT.toLocaleString('en')}`, join(folder, 'long'), 'en', 'ru', 1);
    });
  }
  printTable('The whole `slovnik align` process', ['text', 'method', 'CPU, s', 'peak, MB'], rows);
}
