import { join } from 'node:path';
import type { SearchOrder } from '../../src-main/engines/spelling/index.ts';
import { loadSpeller } from '../../src-main/resources/speller.ts';
import { readPairs } from './files.ts';
import { agreement, speed } from './spelling-peers.ts';
import { printTable } from './table.ts';

type Typos = readonly { source: string; target: string }[];

const SETS = ['en', 'en-hard', 'ru', 'ru-blogs'];

const plain = (word: string): string => word.toLowerCase().replaceAll('ё', 'е');
const percent = (part: number, whole: number): string => ((100 * part) / whole).toFixed(1);
const median = (values: number[]): string =>
  String(values.sort((one, other) => one - other)[values.length >> 1]);

export async function spelling(dataFolder: string): Promise<void> {
  const sets = new Map(SETS.map((name) => [name, readPairs(join(dataFolder, 'typos', `${name}.tsv`))]));
  accuracy(sets);
  counters(sets.get('ru-blogs')!);
  speed(new Map(['en', 'ru'].map((language) => [language, sets.get(language)!.map(({ source }) => source)])));
  agreement(join(dataFolder, 'bitext'));
}

/** The place of each right word among the corrections, or -1. Case and ё do not count. */
function places(language: string, typos: Typos): number[] {
  const speller = loadSpeller(language)!;
  return typos.map(({ source, target }) =>
    [...new Set(speller.correct(source).map(({ text }) => plain(text)))].indexOf(plain(target)),
  );
}

function accuracy(sets: ReadonlyMap<string, Typos>): void {
  const scores = (found: number[]): string[] =>
    [1, 5].map((best) => percent(found.filter((place) => place >= 0 && place < best).length, found.length));
  printTable(
    'The right word, % of typos. The weights were tuned on the even lines.',
    ['Set', 'Typos', 'First', 'In five', 'First, odd lines', 'In five, odd lines'],
    Array.from(sets, ([name, typos]) => {
      const found = places(name.slice(0, 2), typos);
      return [name, String(typos.length), ...scores(found), ...scores(found.filter((_, at) => at % 2 === 0))];
    }),
  );
}

function counters(typos: Typos): void {
  const speller = loadSpeller('ru')!;
  const ranked = places('ru', typos);
  const row = (order: SearchOrder, trigrams: boolean): string[] => {
    const runs = typos.map(({ source, target }, at) => {
      const toEnd = { hypotheses: 0, blocks: 0 };
      const steps = Array.from(speller.slips(source, { order, trigrams, counters: toEnd }), (word) => ({
        word: plain(word),
        ...toEnd,
      }));
      const right = steps.find(({ word }) => word === plain(target));
      return { toEnd, right, isFirst: right === steps[0], isFirstRanked: ranked[at] === 0 };
    });
    const found = runs.filter(({ right }) => right);
    return [
      `Order ${order}${trigrams ? ', trigrams' : ''}`,
      median(found.map(({ right }) => right!.hypotheses)),
      median(runs.map(({ toEnd }) => toEnd.hypotheses)),
      median(found.map(({ right }) => right!.blocks)),
      median(runs.map(({ toEnd }) => toEnd.blocks)),
      `${found.length} of ${runs.length}`,
      percent(found.filter(({ isFirst }) => isFirst).length, found.length),
      percent(found.filter(({ isFirstRanked }) => isFirstRanked).length, found.length),
    ];
  };
  printTable(
    'The search for single slips on ru-blogs: medians, and % of those found',
    [
      'Search',
      'Hypotheses to the word',
      'To the end',
      'Blocks to the word',
      'To the end',
      'Found',
      'First',
      'First, ranked',
    ],
    ([1, 2, 3] as const).flatMap((order) => [row(order, false), row(order, true)]),
  );
}
