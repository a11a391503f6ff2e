import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { tasks } from '../../src-main/jobs/spelling/checker.ts';
import { readLines, readPairs } from './files.ts';
import { printTable } from './table.ts';

type Typos = readonly { source: string; target: string }[];
type Sides = Record<'en' | 'ru', string[]>;

/** `over`: a typo replaces one occurrence of its right word. `anywhere`: it replaces any word, so the text may lack its own. */
type Way = 'over' | 'anywhere';

const PLANTED = 100;
const SEEDS = [1, 2, 3];
const SETS = ['en', 'en-hard', 'ru', 'ru-blogs'];
const EVERY = { search: '', capitals: 'any' } as const;
let checked = 0;

export function sidesOf(bitext: string): Sides {
  const pairs = readPairs(bitext);
  return { en: pairs.map(({ source }) => source), ru: pairs.map(({ target }) => target) };
}

/** Ways to spoil a word, each of which gives nothing for a word that it does not fit. */
const SLIPS: Record<string, (word: string, next: string) => string | undefined> = {
  'A misread letter': (word) => spoilt(word, /m|d|и|ы/, { m: 'rn', d: 'cl', и: 'н', ы: 'ьг' }),
  'A digit for a letter': (word) => spoilt(word, /[olоз]/, { o: '0', l: '1', о: '0', з: '3' }),
  'A letter of the other script': (word) => spoilt(word, /[aeае]/, { a: 'а', e: 'е', а: 'a', е: 'e' }),
  'Broken by a space': (word) => `${word.slice(0, 3)} ${word.slice(3)}`,
  "Broken at a line's end": (word) => `${word.slice(0, 3)}- ${word.slice(3)}`,
  'Run together': (word, next) => word + next,
  'A misspelt name': (word) => word.slice(0, 3) + word.slice(4),
};

function spoilt(word: string, letter: RegExp, twins: Record<string, string>): string | undefined {
  return letter.test(word) ? word.replace(letter, (found) => twins[found]!) : undefined;
}

/** The percentage of 40 slips of one kind that Enter puts right, and the sentences of the others. */
export async function mended(language: string, text: readonly string[], kind: string) {
  const [sentences, meant] = [[...text], new Map<number, string>()];
  const pattern = kind.includes('name')
    ? /(?<=\p{Ll} )(\p{Lu}\p{Ll}{4,}) (\p{Ll}+)/u
    : /(?<= )(\p{Ll}{5,}) (\p{Ll}+)/u;
  const used = new Set<string>();
  for (let at = 0; at < text.length && meant.size < 40; at += 17) {
    const [pair, word = '', next = ''] = pattern.exec(text[at]!) ?? [];
    const slip = pair && !used.has(word) && SLIPS[kind]!(word, next);
    if (!slip) continue;
    used.add(word);
    meant.set(at, text[at]!);
    sentences[at] = text[at]!.replace(pattern, slip === word + next ? slip : `${slip} ${next}`);
  }
  const { text: name, groups } = await rowsOf(language, sentences, 0);
  for (let index = 0; index < groups.typos + groups.scanning; index++) {
    const { key, corrections } = (await tasks.unknownAt({ text: name, filter: EVERY, index, occurrence: 0 }))
      .word!;
    const replacement = { text: corrections[0]!.text, joins: corrections[0]!.kind === 'joined' };
    for (const { sentence, after } of (await tasks.replaceUnknown({ text: name, key, replacement }))
      .rewritten)
      if (after === meant.get(sentence)) sentences[sentence] = after;
  }
  const missed = [...meant].flatMap(([at, right]) => (sentences[at] === right ? [] : sentences[at]!));
  return { percent: 100 - (100 * missed.length) / meant.size, missed };
}

/** Plants each typo once, in a sentence of its own, with the capital of the word that it replaces. */
export function plant(
  text: readonly string[],
  typos: Typos,
  way: Way,
  seed: number,
  count: number,
): { sentences: string[]; planted: Map<string, string> } {
  const random = (below: number): number =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
  const places = text.flatMap((sentence, at) =>
    Array.from(sentence.matchAll(/(?<![\p{L}'’-])\p{L}+(?![\p{L}'’-])/gu), ({ 0: word, index }) => ({
      at,
      word,
      index,
    })),
  );
  const byWord = Map.groupBy(places, ({ word }) => word.toLowerCase());
  const [sentences, left, planted] = [[...text], [...typos], new Map<string, string>()];
  while (planted.size < count && left.length > 0) {
    const { source: typo, target } = left.splice(random(left.length), 1)[0]!;
    const choice = way === 'over' ? (byWord.get(target) ?? []) : places;
    const { at = -1, word = '', index = 0 } = choice[random(choice.length)] ?? {};
    if (at < 0 || sentences[at] !== text[at] || byWord.has(typo)) continue;
    const written = way === 'over' && word !== target ? typo[0]!.toUpperCase() + typo.slice(1) : typo;
    sentences[at] = text[at]!.slice(0, index) + written + text[at]!.slice(index + word.length);
    planted.set(typo, target);
  }
  return { sentences, planted };
}

/** The rows of the Spelling screen for a text, from the tasks of its thread. */
export async function rowsOf(language: string, sentences: readonly string[], limit: number) {
  const text = String(checked++);
  tasks.startChecker({ language, own: undefined });
  tasks.updateText({ text, change: { order: [...sentences.keys()], written: [...sentences.entries()] } });
  const { items } = await tasks.unknownWords({ text, filter: EVERY, offset: 0, limit });
  return { text, items, ...(await tasks.spellingSummary({ text })) };
}

const plain = (word = ''): string => word.toLowerCase().replaceAll('ё', 'е');

function storiesOf(folder: string): Sides {
  const read = (language: string): string[] =>
    readdirSync(join(folder, language))
      .sort()
      .flatMap((name) =>
        readLines(join(folder, language, name)).flatMap((line) => line.split(/(?<=[.!?…]) /)),
      );
  return { en: read('en'), ru: read('ru') };
}

/** How many planted words are in the first rows, how many are listed as mistakes, and how many of those are put right. */
async function found(language: string, { sentences, planted }: ReturnType<typeof plant>) {
  const { items, groups } = await rowsOf(language, sentences, 300);
  const suspects = items.slice(0, groups.typos + groups.scanning).filter(({ key }) => planted.has(key));
  return {
    first:
      (items.slice(0, planted.size).filter(({ key }) => planted.has(key)).length * PLANTED) / planted.size,
    suspected: (suspects.length * PLANTED) / planted.size,
    corrected:
      (suspects.filter(({ key, best }) => plain(best) === plain(planted.get(key))).length * PLANTED) /
      planted.size,
  };
}

export async function proofreading(dataFolder: string): Promise<void> {
  const texts = {
    'Anna Karenina': sidesOf(join(dataFolder, 'bitext', 'karenina.en-ru.tsv.gz')),
    "Chekhov's stories": storiesOf(join(dataFolder, 'stories')),
  };
  const [times, rows]: string[][][] = [[], []];
  for (const [title, sides] of Object.entries(texts)) {
    for (const language of ['en', 'ru'] as const) {
      const start = process.cpuUsage();
      const { groups, variety = '' } = await rowsOf(language, sides[language], 30);
      const { user, system } = process.cpuUsage(start);
      times!.push([
        `${title}, ${language}`,
        variety,
        ...Object.values(groups).map(String),
        ((user + system) / 1e6).toFixed(1),
      ]);
    }
    for (const set of SETS) {
      const language = set.slice(0, 2) as keyof Sides;
      // The weights were fitted with the even lines.
      const typos = readPairs(join(dataFolder, 'typos', `${set}.tsv`)).filter((_, at) => at % 2 === 0);
      const runs = [];
      for (const way of ['over', 'anywhere'] as const)
        for (const seed of SEEDS)
          runs.push(await found(language, plant(sides[language], typos, way, seed, PLANTED)));
      const mean = (of: keyof (typeof runs)[number], some = runs): string =>
        (some.reduce((sum, run) => sum + run[of], 0) / some.length).toFixed(0);
      rows!.push([
        `${title}, ${set}`,
        mean('first', runs.slice(0, SEEDS.length)),
        mean('first', runs.slice(SEEDS.length)),
        Math.min(...runs.map(({ first }) => first)).toFixed(0),
        mean('suspected'),
        mean('corrected'),
      ]);
    }
  }
  printTable(
    'The texts as they are. The first of each language loads its dictionaries.',
    ['Text', 'Spelling', 'Typos', 'Scanning', 'Rare', 'Recurring', 'Names', 'Foreign', 'CPU s'],
    times!,
  );
  printTable(
    `Of ${PLANTED} planted typos`,
    [
      'Text and typos',
      'In the first 100, over',
      'Anywhere',
      'Worst run',
      'Listed as mistakes',
      'Put right by Enter',
    ],
    rows!,
  );
  const slips = [];
  for (const kind of Object.keys(SLIPS)) {
    const cells = [kind];
    for (const language of ['en', 'ru'] as const)
      cells.push((await mended(language, texts['Anna Karenina'][language], kind)).percent.toFixed(0));
    slips.push(cells);
  }
  printTable(
    'Slips made in Anna Karenina, and the % that Enter puts right',
    ['Slip', 'English', 'Russian'],
    slips,
  );
}
