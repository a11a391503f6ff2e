import { hash } from 'node:crypto';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { extract, type ExtractedEntry } from '../../src-main/engines/extraction/index.ts';
import type { TermPair } from '../../src-main/engines/text/term-pair.ts';
import { installation } from '../../src-main/hosts/installation.ts';
import { loadTranscribers } from '../../src-main/resources/transcribers.ts';
import { loadMorphology } from '../../src-main/resources/morphology.ts';
import { readLines, readPairs, withScratchFolder } from './files.ts';
import { measureCommand } from './measure.ts';
import { printTable } from './table.ts';

/** The baseline comes first. */
const METHODS = ['cooccurrence', 'alignment'] as const;
const COPIES = 10;
const MILLION = 1_000_000;

/** The lower ends of the bands of scores. */
const BANDS = [0.9, 0.8, 0.65, 0.5, 0.35, 0];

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
  const transcribers = loadTranscribers(installation.resources, { from: 'en', to: 'ru' });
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

  const drafts = new Map<string, ExtractedEntry[]>();
  printTable(
    'Precision at 1, no dictionary',
    ['corpus', 'pairs', ...METHODS],
    corpora.map(({ name, pairs }) => {
      const words = readLines(join(folder, `${name}.words.txt`));
      const figures = METHODS.map((method) => {
        const entries = extract(pairs, {
          from: 'en',
          to: 'ru',
          method,
          morphologies,
          transcribers,
          examples: 0,
          isBrief: true,
        });
        if (method === 'alignment') drafts.set(name, entries);
        const answers = bestTranslations(entries);
        const right = words.filter((word) =>
          reference.get(word)?.some((term) => isSameWord(answers.get(word) ?? '', term.target)),
        );
        return (right.length / words.length).toFixed(3);
      });
      return [name, pairs.length.toLocaleString('en'), ...figures];
    }),
  );

  printBands([...drafts.values()].flat(), reference);

  const largest = corpora.toSorted((one, other) => other.pairs.length - one.pairs.length)[0];
  if (!largest) return;
  printCosts(largest.name, largest.path);
  printPhrases(largest.name, drafts.get(largest.name)!);
}

/** Of the one-word translations of the headwords that the reference lists, names apart. */
function printBands(entries: readonly ExtractedEntry[], reference: ReadonlyMap<string, TermPair[]>): void {
  const judged = entries.flatMap(({ headword, isName, candidates }) => {
    const terms = isName || headword.includes(' ') ? undefined : reference.get(headword);
    return candidates.flatMap(({ translation, score }, place) =>
      terms && !translation.includes(' ')
        ? [
            {
              score,
              isFirst: place === 0,
              isRight: terms.some((term) => isSameWord(translation, term.target)),
            },
          ]
        : [],
    );
  });
  printTable(
    'Precision by band of scores',
    ['score from', 'first candidates', 'right', 'runners-up', 'right'],
    BANDS.map((least, band) => [
      least.toFixed(2),
      ...[true, false].flatMap((isFirst) => {
        const own = judged.filter(
          (one) => one.isFirst === isFirst && one.score >= least && one.score < (BANDS[band - 1] ?? Infinity),
        );
        const share = own.filter(({ isRight }) => isRight).length / own.length;
        return [own.length.toLocaleString('en'), own.length > 0 ? share.toFixed(2) : ''];
      }),
    ]),
  );
}

/** `SLOVNIK_RELEASE` may name the `bin/slovnik.js` of another build to compare. `SLOVNIK_MILLION` adds a run of some minutes. */
function printCosts(name: string, path: string): void {
  const row = (label: string, file: string, runs: number, command?: string): string[] => {
    const cost = measureCommand(['extract', file, '--from', 'en', '--to', 'ru'], runs, false, command);
    return [label, cost.cpuSeconds.toFixed(1), cost.clockSeconds.toFixed(1), cost.megabytes.toFixed(0)];
  };
  const lines = readLines(path);
  const repeated = (count: number): string[] =>
    withScratchFolder((scratch) => {
      const file = join(scratch, 'long.tsv');
      writeFileSync(file, Array.from({ length: count }, (_, at) => lines[at % lines.length]).join('\n'));
      return row(`${name}, repeated to ${count.toLocaleString('en')} pairs`, file, 1);
    });
  const { SLOVNIK_RELEASE: release, SLOVNIK_MILLION: wantsMillion } = process.env;
  printTable(
    'Cost of the whole command',
    ['corpus', 'CPU, s', 'clock, s', 'memory, MB'],
    [
      row(name, path, 3),
      ...(release ? [row(`${name}, other build`, path, 3, release)] : []),
      repeated(COPIES * lines.length),
      ...(wantsMillion ? [repeated(MILLION)] : []),
    ],
  );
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
