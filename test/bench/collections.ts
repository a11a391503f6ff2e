import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { alignInAnyOrder, shiftLink } from '../../src-main/engines/alignment/collections/any-order.ts';
import { concatenate } from '../../src-main/engines/alignment/collections/corpus.ts';
import { isTwoSided, linkKey } from '../../src-main/engines/alignment/edits.ts';
import { align, createMatrix, type Text } from '../../src-main/engines/alignment/index.ts';
import { relationOf, sketchOf } from '../../src-main/engines/alignment/relatedness.ts';
import { splitText } from '../../src-main/engines/sentences/index.ts';
import { readSet, type Document } from './alignment-sets.ts';
import { readPairs, withScratchFolder } from './files.ts';
import { measureCommand } from './measure.ts';
import { printTable } from './table.ts';

type Pairs = ReturnType<typeof readPairs>;

const SHORT_PAIRS = 500;
const SHORT_SENTENCES = 20;

/** Reads `stories/`, the news corpus in `bitext/`, and the novel and the Chinese set in `alignment/`. */
export function collections(dataFolder: string): void {
  const paths = [
    'stories',
    'bitext/news.en-ru.tsv.gz',
    'alignment/karenina-en-ru',
    'alignment/mac-zh-en',
  ].map((path) => join(dataFolder, path));
  const missing = paths.find((path) => !existsSync(path));
  if (missing) return console.log(`Skipped: there is no ${missing}.`);
  const [stories, news, novel, chinese] = [
    paths[0]!,
    readPairs(paths[1]!),
    readSet(paths[2]!)[0]!,
    readSet(paths[3]!),
  ];
  const truth = readPairs(join(stories, 'pairs.tsv'));
  printTable(
    `\`slovnik align FOLDER FOLDER\`. Targets: every pair, no stray, and ${SHORT_PAIRS} short pairs in 60 s`,
    ['documents', 'pairs', 'found', 'wrong', 'seconds', 'CPU, s', 'peak, MB'],
    [
      ['stories', ...alignFolders(stories, truth)],
      [`news, ${SHORT_SENTENCES} sentences each`, ...alignShortPairs(news)],
    ],
  );
  printTable(
    'Parts in another order, against the links of the parts aligned apart. Target: 95% with --any-order',
    ['collection', 'order', 'found, %', 'others at 0.9 or more'],
    [
      ...reorderStories(stories, truth),
      ...reorder(
        'mac-zh-en',
        chinese.map(({ source }) => source),
        chinese.map(({ target }) => target).reverse(),
        chinese.map((_, k) => [k, chinese.length - 1 - k]),
      ),
    ],
  );
  printRelations(novel, news);
  printCorrection(novel);
}

function alignFolders(folder: string, truth: Pairs): string[] {
  const start = performance.now();
  const { cpuSeconds, megabytes, output } = measureCommand(
    ['align', join(folder, 'en'), join(folder, 'ru'), '--from', 'en', '--to', 'ru'],
    1,
    true,
  );
  const seconds = (performance.now() - start) / 1000;
  const made = new Set(
    output
      .trimEnd()
      .split('\n')
      .map((line) => line.split('\t').slice(3).join('\t')),
  );
  const found = truth.filter(({ source, target }) => made.has(`${source}\t${target}`)).length;
  return [
    ...[truth.length, found, made.size - found].map(String),
    seconds.toFixed(1),
    cpuSeconds.toFixed(1),
    megabytes.toFixed(0),
  ];
}

/** The names say nothing, and the translations are in another order. */
function alignShortPairs(news: Pairs): string[] {
  return withScratchFolder((folder) => {
    for (const language of ['en', 'ru']) mkdirSync(join(folder, language));
    const truth = Array.from({ length: SHORT_PAIRS }, (_, k) => {
      const names = { source: `a${k}.txt`, target: `b${(k * 7) % SHORT_PAIRS}.txt` };
      const pairs = news.slice(k * SHORT_SENTENCES, (k + 1) * SHORT_SENTENCES);
      writeFileSync(join(folder, 'en', names.source), pairs.map(({ source }) => source).join('\n\n'));
      writeFileSync(join(folder, 'ru', names.target), pairs.map(({ target }) => target).join('\n\n'));
      return names;
    });
    return alignFolders(folder, truth);
  });
}

function reorderStories(folder: string, truth: Pairs): string[][] {
  const [english, russian] = ['en', 'ru'].map((language) => readdirSync(join(folder, language)).sort()) as [
    string[],
    string[],
  ];
  const read = (language: string, names: string[]): Text[] =>
    names.map((name) => ({
      language,
      sentences: splitText(readFileSync(join(folder, language, name), 'utf8'), language),
    }));
  return reorder(
    'stories',
    read('en', english),
    read('ru', russian),
    truth.map(({ source, target }) => [english.indexOf(source), russian.indexOf(target)]),
  );
}

function reorder(name: string, sources: Text[], targets: Text[], pairs: [number, number][]): string[][] {
  const [source, target] = [concatenate(sources), concatenate(targets)];
  const reference = new Set(
    pairs.flatMap(([one, other]) =>
      align(sources[one]!, targets[other]!)
        .filter(isTwoSided)
        .map((link) => linkKey(shiftLink(link, source.spans[one]!.start, target.spans[other]!.start))),
    ),
  );
  return Object.entries({ kept: align, any: alignInAnyOrder }).map(([order, aligner]) => {
    const links = aligner(source.text, target.text).filter(isTwoSided);
    const others = links.filter((link) => !reference.has(linkKey(link)));
    const found = (100 * (links.length - others.length)) / reference.size;
    return [
      name,
      order,
      found.toFixed(1),
      String(others.filter(({ confidence }) => confidence >= 0.9).length),
    ];
  });
}

/** The abridgement drops a quarter in long cuts and every seventh sentence, and stands between unrelated news. */
function printRelations({ source, target }: Document, news: Pairs): void {
  const [english, russian] = [source, target].map(({ sentences }) => sentences.map(({ text }) => text)) as [
    string[],
    string[],
  ];
  const notes = news.slice(0, 600).map((pair) => pair.source);
  const abridged = english.slice(0, 4000).filter((_, k) => k % 400 < 300 && k % 7 !== 3);
  const book = [...notes.slice(0, 400), ...abridged, ...notes.slice(400)];
  const relation = (translation: string[]): string =>
    relationOf({
      source: { sketch: sketchOf(book.join('\n\n')), language: 'en' },
      target: { sketch: sketchOf(translation.join('\n\n')), language: 'ru' },
    });
  printTable(
    'An abridged novel with a long introduction',
    ['beside', 'should be', 'is announced as'],
    [
      ['its original', 'plausible', relation(russian.slice(0, 4000))],
      ['later chapters', 'unrelated', relation(russian.slice(5000, 9000))],
    ],
  );
}

function printCorrection({ source, target }: Document): void {
  const timed = <Result>(work: () => Result): [Result, string] => {
    const start = process.cpuUsage();
    const result = work();
    const { user, system } = process.cpuUsage(start);
    return [result, ((user + system) / 1000).toFixed(0)];
  };
  const links = align(source, target);
  const [matrix, building] = timed(() => createMatrix(source, target, { links }));
  const sentences = [{ text: 'Levin saw Zanzibar in 1999.', startsParagraph: false }];
  const [, correcting] = timed(() => matrix.correct('source', { start: 5, end: 6 }, sentences));
  printTable(
    'The matrix of a novel, CPU time',
    ['building, ms', 'correcting a sentence, ms'],
    [[building, correcting]],
  );
}
