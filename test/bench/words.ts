import { appendFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import {
  Corpus,
  createSegmenter,
  discover,
  underscored,
  wordKey,
  type Discovery,
  type DiscoveryOptions,
} from '../../src-main/engines/word-discovery/index.ts';
import { readLines, withScratchFolder } from './files.ts';
import { measureCommand } from './measure.ts';
import { printTable } from './table.ts';
import { frequentWords, wordF1 } from './words-scores.ts';

const TOP = 5000;
const FREQUENT = 5;
const SCALE = 10;

const METHODS: Record<string, DiscoveryOptions> = {
  statistical: {},
  'link cutting, form 1': { method: 'published', link: 'information' },
  'link cutting, form 2': { method: 'published', link: 'entropy' },
};

interface Data {
  readonly lines: readonly string[];
  readonly gold: readonly string[];
  readonly reference: readonly string[];
}

/** Reads `vietnamese/`: corpus.txt.gz, gold.txt with `_` inside words, and the word list reference.txt. */
export function words(dataFolder: string): void {
  const folder = join(dataFolder, 'vietnamese');
  if (!existsSync(folder)) return console.log(`Skipped: there is no ${folder}.`);
  const path = join(folder, 'corpus.txt.gz');
  const data = {
    lines: readLines(path),
    gold: readLines(join(folder, 'gold.txt')),
    reference: readLines(join(folder, 'reference.txt')),
  };
  // A child's peak memory starts at its parent's, so the commands run while this process is small.
  cost(path, data);
  accuracy(data);
  smallCorpora(data);
}

function accuracy({ lines, gold, reference }: Data): void {
  const corpus = corpusOf(lines);
  const known = new Set(reference.map(wordKey));
  const frequent = frequentWords(known, lines, FREQUENT);
  const rows = Object.entries(METHODS).map(([name, options]) => {
    const start = process.cpuUsage();
    const discovery = discover(corpus, options);
    const { user, system } = process.cpuUsage(start);
    const keys = discovery.words.map(({ key }) => key);
    const top = keys.filter((key) => key.includes(' ')).slice(0, TOP);
    return [
      name,
      segmented(discovery, gold),
      segmented(discovery, gold, reference),
      percent(top.filter((key) => known.has(key)).length / TOP),
      percent(frequent.intersection(new Set(keys)).size / frequent.size),
      keys.length.toLocaleString('en'),
      String(discovery.rounds.length),
      ((user + system) / 1e6).toFixed(1),
    ];
  });
  const icu = new Intl.Segmenter('vi', { granularity: 'word' });
  const byIcu = unjoined(gold).map((line) =>
    Array.from(icu.segment(line), ({ segment, isWordLike }) =>
      isWordLike ? segment.replaceAll(' ', '_') : segment,
    ).join(''),
  );
  printTable(
    `Accuracy in %. Recall is of the ${frequent.size.toLocaleString('en')} reference words seen ${FREQUENT} times or more`,
    [
      'method',
      'word F1',
      'with dictionary',
      `top ${TOP} in reference`,
      'recall',
      'words',
      'rounds',
      'seconds',
    ],
    [
      ['target', '87.0', '91.5', '82.0', '', '', '', ''],
      ...rows,
      ['Intl.Segmenter', percent(wordF1(gold, byIcu)), '', '', '', '', '', ''],
    ],
  );
}

function smallCorpora({ lines, gold }: Data): void {
  const own = [300, 1000, gold.length].map((count) => {
    const part = gold.slice(0, count);
    return [`${count.toLocaleString('en')} gold sentences, on themselves`, unjoined(part), part] as const;
  });
  const shares = [100, 10].map(
    (step) => [`every ${step}th line of the corpus`, lines.filter((_, k) => k % step === 0), gold] as const,
  );
  printTable(
    'Word F1 after learning from little text',
    ['text', 'no joining', ...Object.keys(METHODS)],
    [...own, ...shares].map(([name, text, scored]) => {
      const corpus = corpusOf(text);
      const results = Object.values(METHODS).map((options) => segmented(discover(corpus, options), scored));
      return [name, percent(wordF1(scored, unjoined(scored))), ...results];
    }),
  );
}

function cost(path: string, { lines }: Data): void {
  const once = measureCommand(['words', 'discover', path]);
  const scaled = withScratchFolder((folder) => {
    const large = join(folder, 'large.txt.gz');
    for (let copy = 0; copy < SCALE; copy++)
      appendFileSync(large, gzipSync(varied(lines, copy), { level: 1 }));
    return measureCommand(['words', 'discover', large]);
  });
  printTable(
    'The cost of `slovnik words discover`. Targets: 40 s and 1,000 MB, and 12 times as long for ten times the text',
    ['text', 'CPU seconds', 'times as long', 'MB'],
    Object.entries({ 'the corpus': once, 'ten times as much': scaled }).map(
      ([name, { cpuSeconds, megabytes }]) => [
        name,
        cpuSeconds.toFixed(1),
        (cpuSeconds / once.cpuSeconds).toFixed(1),
        megabytes.toFixed(0),
      ],
    ),
  );
}

/** The engine sets copies of a line aside, so each copy of the corpus starts its lines at another syllable. */
function varied(lines: readonly string[], turn: number): string {
  const turned = lines.map((line) => {
    const parts = line.split(' ');
    return `${[...parts.slice(turn), ...parts.slice(0, turn)].join(' ')}\n`;
  });
  return turned.join('');
}

function corpusOf(lines: readonly string[]): Corpus {
  const corpus = new Corpus();
  for (const line of lines) corpus.add(line);
  return corpus;
}

function segmented({ model }: Discovery, gold: readonly string[], dictionary?: readonly string[]): string {
  const segmenter = createSegmenter(model, { dictionary });
  return percent(
    wordF1(
      gold,
      unjoined(gold).map((line) => underscored(line, segmenter.segment(line))),
    ),
  );
}

function unjoined(gold: readonly string[]): string[] {
  return gold.map((line) => line.replaceAll('_', ' '));
}

function percent(share: number): string {
  return (100 * share).toFixed(1);
}
