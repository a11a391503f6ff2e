import { hash } from 'node:crypto';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract, type ExtractedEntry } from '../../src-main/engines/extraction/index.ts';
import { loadMorphology } from '../../src-main/resources/morphology.ts';
import { readLines, readPairs, withScratchFolder } from './files.ts';
import { measureCommand } from './measure.ts';
import { printTable } from './table.ts';

/** The baseline comes first. */
const METHODS = ['cooccurrence', 'alignment'] as const;
const COPIES = 10;

/** So many phrases are drawn, always alike, from so many of the best. */
const DRAWN = 100;
const BEST = 1000;
const SEED = 'slovnik';

/** Reads `bitext/NAME.en-ru.tsv[.gz]` for each `NAME.words.txt`, and the reference dictionary beside them. */
export function extraction(dataFolder: string): void {
  const folder = join(dataFolder, 'bitext');
  const referencePath = join(folder, 'reference.en-ru.tsv.gz');
  if (!existsSync(referencePath)) return console.log(`Skipped: there is no ${referencePath}.`);
  const reference = Map.groupBy(readPairs(referencePath), (term) => term.source.toLowerCase());
  const morphologies = { source: loadMorphology('en'), target: loadMorphology('ru') };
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
        const answers = bestTranslations(
          extract(pairs, { from: 'en', to: 'ru', method, morphologies, examples: 0 }),
        );
        const right = words.filter((word) =>
          reference.get(word)?.some((term) => isSameWord(answers.get(word) ?? '', term.target)),
        );
        return (right.length / words.length).toFixed(3);
      });
      return [name, pairs.length.toLocaleString('en'), ...figures];
    }),
  );

  const largest = corpora.toSorted((one, other) => other.pairs.length - one.pairs.length)[0];
  if (!largest) return;
  printCosts(largest.name, largest.path);
  printPhrases(largest.name, extract(largest.pairs, { from: 'en', to: 'ru', morphologies, examples: 0 }));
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

/** No reference has phrases, so these are for a reader to judge. */
function printPhrases(name: string, entries: readonly ExtractedEntry[]): void {
  const lot = (entry: ExtractedEntry): string => hash('sha256', `${SEED} ${entry.headword}`);
  const drawn = entries
    .filter((entry) => entry.isPhrase)
    .slice(0, BEST)
    .sort((one, other) => (lot(one) < lot(other) ? -1 : 1))
    .slice(0, DRAWN);
  printTable(
    `${drawn.length} of the ${BEST.toLocaleString('en')} best phrases of ${name}`,
    ['headword', 'translation'],
    drawn.map((entry) => [entry.headword, entry.candidates[0]!.translation]),
  );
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
