import { getOrAdd } from '../../../collections/maps.ts';
import { Tally } from '../tally.ts';
import { inventWords } from '../teacher/invent.ts';
import type { LetterClass } from './classes.ts';
import { joined, segment, type Unit } from './units.ts';
import { EDGE, type Word } from './words.ts';

/** How many letters on each side of a unit a context may reach. */
export const REACH = 5;
export const WINDOW = 2 * REACH;

/** How many of a unit's outputs become labels, and the share of its occurrences that each needs. */
const MAX_LABELS = 14;
const MIN_LABEL_SHARE = 0.0005;
const INVENTED_PER_WORD = 20;
const MAX_INVENTED = 400_000;
/** The share of the whole weight that the invented words carry. */
const INVENTED_SHARE = 0.7;

/** Every occurrence of one unit, those in real words first. Each is a row in the arrays. */
export interface Group {
  readonly unit: Unit;
  /** The unit's outputs, commonest first. The label one past these stands for all the rarer ones. */
  readonly labels: readonly string[];
  readonly rows: number;
  /** The label of each real row, and how its output is spelt. */
  readonly observed: Uint8Array;
  readonly spelt: readonly string[];
  readonly words: Int32Array;
  /** WINDOW letters a row: REACH leftwards, then REACH rightwards. Beyond an edge stands the alphabet's size. */
  readonly windows: Uint16Array;
  /** One probability for each label of each row, `labels.length + 1` a row. The teacher fills it. */
  readonly probabilities: Float32Array;
}

export interface Corpus {
  /** One more than the greatest number of a letter. */
  readonly size: number;
  readonly groups: readonly Group[];
  readonly realWords: number;
  /** By word, the real ones first. They add up to the weight of the real words alone. */
  readonly weights: Float32Array;
  /** A word's units are the sites from its start to the next word's; a site is a group and a row there. */
  readonly starts: Int32Array;
  readonly siteGroups: Int32Array;
  readonly siteRows: Int32Array;
}

export function realWindows({ windows, observed }: Group): Uint16Array {
  return windows.subarray(0, WINDOW * observed.length);
}

/** A group while it is being collected. */
interface Occurrences {
  readonly index: number;
  readonly outputs: string[];
  readonly spelt: string[];
  readonly words: number[];
  readonly places: number[];
}

export function makeCorpus(
  words: readonly Word[],
  root: Unit,
  classes: readonly LetterClass[],
  size: number,
): Corpus {
  const byUnit = new Map<Unit, Occurrences>();
  const spellings: (readonly number[])[] = [];
  const starts = [0];
  const siteGroups: number[] = [];
  const siteRows: number[] = [];

  function add(letters: readonly number[], real?: Word): void {
    segment(root, letters, (unit, start, end) => {
      const occurrences = getOrAdd(byUnit, unit, () => ({
        index: byUnit.size,
        outputs: [],
        spelt: [],
        words: [],
        places: [],
      }));
      siteGroups.push(occurrences.index);
      siteRows.push(occurrences.words.push(spellings.length) - 1);
      occurrences.places.push(start);
      if (!real) return;
      occurrences.outputs.push(joined(real.outputs, start, end));
      occurrences.spelt.push(joined(real.spelt, start, end));
    });
    spellings.push(letters);
    starts.push(siteRows.length);
  }

  dropUnused(root, words);

  for (const word of words) add(word.letters, word);
  const count = Math.min(MAX_INVENTED, INVENTED_PER_WORD * words.length);
  for (const letters of inventWords(words, classes, size, count)) {
    let known = true;
    segment(root, letters, (unit) => (known &&= byUnit.has(unit)));
    if (known) add(letters);
  }

  const total = words.reduce((sum, { weight }) => sum + weight, 0);
  const invented = (INVENTED_SHARE * total) / (spellings.length - words.length);
  return {
    size,
    realWords: words.length,
    groups: Array.from(byUnit, ([unit, occurrences]) => makeGroup(unit, occurrences, spellings, size)),
    weights: Float32Array.from(spellings, (_, word) =>
      word < words.length ? words[word]!.weight * (1 - INVENTED_SHARE) : invented,
    ),
    starts: Int32Array.from(starts),
    siteGroups: Int32Array.from(siteGroups),
    siteRows: Int32Array.from(siteRows),
  };
}

/** A run of letters may never be reached, because its first letter always belongs to the unit before. */
function dropUnused(root: Unit, words: readonly Word[]): void {
  const used = new Set<Unit>();
  for (const { letters } of words) segment(root, letters, (unit) => used.add(unit));
  function keep(unit: Unit): boolean {
    for (const [letter, longer] of unit.longer) if (!keep(longer)) unit.longer.delete(letter);
    return used.has(unit) || unit.longer.size > 0 || unit.letters.length === 1;
  }
  keep(root);
}

function makeGroup(
  unit: Unit,
  occurrences: Occurrences,
  spellings: readonly (readonly number[])[],
  size: number,
): Group {
  const tally = new Tally<string>();
  for (const output of occurrences.outputs) tally.add(output);
  const labels = tally
    .ranked()
    .filter((label, rank) => rank === 0 || tally.count(label) >= MIN_LABEL_SHARE * tally.total)
    .slice(0, MAX_LABELS);
  const rows = occurrences.words.length;
  const windows = new Uint16Array(rows * WINDOW).fill(size);
  for (let row = 0; row < rows; row++) {
    const letters = spellings[occurrences.words[row]!]!;
    const start = occurrences.places[row]!;
    const end = start + unit.letters.length;
    for (let step = 0; step < REACH; step++) {
      if (step <= start) windows[row * WINDOW + step] = step < start ? letters[start - step - 1]! : EDGE;
      if (end + step <= letters.length) windows[row * WINDOW + REACH + step] = letters[end + step] ?? EDGE;
    }
  }
  return {
    unit,
    labels,
    rows,
    observed: Uint8Array.from(occurrences.outputs, (output) =>
      labels.includes(output) ? labels.indexOf(output) : labels.length,
    ),
    spelt: occurrences.spelt,
    words: Int32Array.from(occurrences.words),
    windows,
    probabilities: new Float32Array(rows * (labels.length + 1)),
  };
}
