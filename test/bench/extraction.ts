import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract, type ExtractedEntry } from '../../src-main/engines/extraction/index.ts';
import { readLines, readPairs, withScratchFolder } from './files.ts';
import { measureCommand } from './measure.ts';
import { printTable } from './table.ts';

/** The baseline comes first. */
const METHODS = ['cooccurrence', 'alignment'] as const;
const COPIES = 10;

/** Reads `bitext/NAME.en-ru.tsv[.gz]` for each `NAME.words.txt`, and the reference dictionary beside them. */
export function extraction(dataFolder: string): void {
  const folder = join(dataFolder, 'bitext');
  const referencePath = join(folder, 'reference.en-ru.tsv.gz');
  if (!existsSync(referencePath)) return console.log(`Skipped: there is no ${referencePath}.`);
  const reference = Map.groupBy(readPairs(referencePath), (term) => term.source.toLowerCase());
  const files = readdirSync(folder);
  const corpora = files
    .filter((file) => file.endsWith('.words.txt'))
    .map((file) => file.split('.')[0]!)
    .map((name) => {
      const path = join(
        folder,
        files.find((file) => file.startsWith(`${name}.en-ru.tsv`))!,
      );
      return { name, path, pairs: readPairs(path) };
    });

  printTable(
    'Precision at 1, no dictionary',
    ['corpus', 'pairs', ...METHODS],
    corpora.map(({ name, pairs }) => {
      const words = readLines(join(folder, `${name}.words.txt`));
      const figures = METHODS.map((method) => {
        const answers = bestTranslations(extract(pairs, { from: 'en', to: 'ru', method }));
        const right = words.filter((word) =>
          reference.get(word)?.some((term) => isSameWord(answers.get(word) ?? '', term.target)),
        );
        return (right.length / words.length).toFixed(3);
      });
      return [name, pairs.length.toLocaleString('en'), ...figures];
    }),
  );

  const largest = corpora.toSorted((one, other) => other.pairs.length - one.pairs.length)[0];
  if (largest) printCosts(largest.name, largest.path);
}

function printCosts(name: string, path: string): void {
  const row = (label: string, file: string, runs: number): string[] => {
    const { cpuSeconds, megabytes } = measureCommand(['extract', file, '--from', 'en', '--to', 'ru'], runs);
    return [label, cpuSeconds.toFixed(1), megabytes.toFixed(0)];
  };
  const repeated = withScratchFolder((scratch) => {
    const file = join(scratch, 'long.tsv');
    writeFileSync(file, `${readLines(path).join('\n')}\n`.repeat(COPIES));
    return row(`${name}, ${COPIES} times over`, file, 1);
  });
  printTable('Cost of the whole command', ['corpus', 'CPU, s', 'memory, MB'], [row(name, path, 3), repeated]);
}

function bestTranslations(entries: readonly ExtractedEntry[]): Map<string, string> {
  return new Map(entries.map((entry) => [entry.headword.toLowerCase(), entry.candidates[0]!.translation]));
}

/** Equal, or with a shared start of 3 or more letters that leaves at most 3 of either. Phrases never match. */
function isSameWord(answer: string, translation: string): boolean {
  if (translation.includes(' ')) return false;
  const [one, other] = [plain(answer), plain(translation)];
  let shared = 0;
  while (shared < one.length && one[shared] === other[shared]) shared++;
  return one === other || shared >= Math.max(3, one.length - 3, other.length - 3);
}

function plain(word: string): string {
  return word
    .toLowerCase()
    .replaceAll('ё', 'е')
    .replace(/(?<=\p{L}{3})с[яь]$/u, '');
}
