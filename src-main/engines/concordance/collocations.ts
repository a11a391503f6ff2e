/**
 * Collocations by logDice (Rychlý 2008): 14 + log2(2 f(xy) / (f(x) + f(y))). It does not depend on the corpus's size,
 * and is 14 at most.
 */
import type { Side } from '../alignment/model.ts';
import type { PartOfSpeech } from '../dictionary/model.ts';
import type { Analysis } from '../extraction/lemmas/form.ts';
import type { Hit, Part } from './part.ts';
import { keyOf, linkedWords, usualText, wordingOf, type Wording } from './translations.ts';

export interface Collocate {
  readonly key: number;
  readonly count: number;
  readonly logDice: number;
}

/** How many words on each side of the node are looked at. A punctuation mark ends the window sooner. */
const WINDOW = 3;

/** With this many hits or more, a word seen beside them once is taken for chance. */
const MANY_HITS = 5;

/** Function words that make a construction with the word next to them: `depend on`, `give up`. */
const GOVERNED: ReadonlySet<PartOfSpeech | undefined> = new Set([
  'preposition',
  'particle',
  'adverb',
] as const);

/** `offset` is negative on the left of the node. There, only a preposition makes a construction, and not with a verb. */
function mayCollocate(
  { kind, reading: { partOfSpeech } }: Analysis,
  offset: number,
  node: Analysis,
): boolean {
  // Who did something is a fact of the story, not of the verb.
  if (partOfSpeech === 'name' && node.reading.partOfSpeech === 'verb') return false;
  if (kind !== 'function') return kind === 'content';
  if (offset === 1) return GOVERNED.has(partOfSpeech);
  return offset === -1 && partOfSpeech === 'preposition' && node.reading.partOfSpeech !== 'verb';
}

/** What `findNeighbours` last found. One array serves all the hits, of which there may be very many. */
const neighbours = new Int32Array(2 * WINDOW);

/** Writes the positions of a hit's collocates into `neighbours`, the nearest first, and returns their number. */
function findNeighbours({ words: { side }, start, end }: Hit): number {
  const node = side.analysisOf(start);
  let found = 0;
  for (let distance = 1, left = true, right = true; distance <= WINDOW; distance++) {
    const before = start - distance;
    const after = end + distance - 1;
    right &&= side.followsWord(after);
    left &&= side.followsWord(before + 1);
    if (right && mayCollocate(side.analysisOf(after), distance, node)) neighbours[found++] = after;
    if (left && mayCollocate(side.analysisOf(before), -distance, node)) neighbours[found++] = before;
  }
  return found;
}

/** The position of a collocate beside a hit, or -1. */
export function collocateAt(hit: Hit, key: number): number {
  if (!isInReach(hit, key)) return -1;
  return neighbours.subarray(0, findNeighbours(hit)).find((at) => hit.words.keyAt[at] === key) ?? -1;
}

/** A quick test that ignores marks and parts of speech. */
function isInReach({ words: { keyAt }, start, end }: Hit, key: number): boolean {
  for (let at = start - WINDOW; at < end + WINDOW; at++) if (keyAt[at] === key) return true;
  return false;
}

/** How often each key occurs in the pairs whose places pass the test. */
export function countKeys(
  parts: readonly Part[],
  side: Side,
  counts: (place: number) => boolean,
): Int32Array {
  const frequencies = new Int32Array(parts[0]?.[side].vocabulary.labels.length ?? 0);
  for (const part of parts) {
    const { keyAt } = part[side];
    const { textStarts } = part[side].side;
    for (let pair = 0; pair < part.placeOf.length; pair++) {
      if (part.placeOf[pair]! < 0 || !counts(part.placeOf[pair]!)) continue;
      for (let at = textStarts[pair]!, end = textStarts[pair + 1]!; at < end; at++)
        frequencies[keyAt[at]!]!++;
    }
  }
  return frequencies;
}

/** The strongest first. A collocate's count is the number of hits that have it in their window. */
export function rankCollocates(hits: readonly Hit[], frequencies: Int32Array): Collocate[] {
  const counts = new Int32Array(frequencies.length);
  const lastHit = new Int32Array(frequencies.length).fill(-1);
  for (let index = 0; index < hits.length; index++) {
    const hit = hits[index]!;
    const { keyAt } = hit.words;
    for (let found = findNeighbours(hit); found-- > 0;) {
      const key = keyAt[neighbours[found]!]!;
      if (lastHit[key] !== index && key !== keyAt[hit.start]) counts[key]!++;
      lastHit[key] = index;
    }
  }
  const least = hits.length < MANY_HITS ? 1 : 2;
  const collocates: Collocate[] = [];
  for (let key = 0; key < counts.length; key++) {
    const count = counts[key]!;
    if (count < least) continue;
    // One word between two hits counts for both.
    const dice = Math.min(1, (2 * count) / (hits.length + frequencies[key]!));
    collocates.push({ key, count, logDice: 14 + Math.log2(dice) });
  }
  return collocates.sort((a, b) => b.logDice - a.logDice || b.count - a.count);
}

/** So many occurrences of a collocation are enough to tell its usual wording and translation. */
const SAMPLE = 50;

/** The hits of each collocate, widened to take it in. */
export function sampleCollocations(hits: readonly Hit[], collocates: readonly Collocate[]): Hit[][] {
  const samples = new Map(collocates.map(({ key }) => [key, [] as Hit[]]));
  const wanted = new Uint8Array(hits[0]?.words.vocabulary.labels.length ?? 0);
  for (const { key } of collocates) wanted[key] = SAMPLE;
  for (const hit of hits) {
    const { part, words, place, start, end } = hit;
    for (let at = Math.max(0, start - WINDOW); at < end + WINDOW; at++) {
      const key = words.keyAt[at]!;
      if (!wanted[key] || collocateAt(hit, key) !== at) continue;
      wanted[key]--;
      samples.get(key)!.push({ part, words, place, start: Math.min(start, at), end: Math.max(end, at + 1) });
    }
  }
  return [...samples.values()];
}

/** An example of this many words shows the phrase at work and is read at a glance. */
const IDEAL_LENGTH = 10;

/** So many words between linked ones belong to the translation, if they translate nothing else: `пожать ему руку`. */
const LONGEST_GAP = 2;

/** The run of words that translates a whole phrase. It is empty if the words are scattered, or a part of the phrase has none. */
export function phraseTranslation(hit: Hit): Wording {
  const { words, positions } = linkedWords(hit, false);
  const { linkAt, alignedAt, side } = hit.words;
  const none = { words, positions: [] };
  const isCovered = (position: number): boolean =>
    linkAt[position]! >= 0 || positions.includes(alignedAt[position]!);
  if (positions.length === 0 || !isCovered(hit.start)) return none;
  // A later small word often has no translation of its own: `listen to`, `слушать`.
  for (let at = hit.start + 1; at < hit.end; at++)
    if (!isCovered(at) && side.analysisOf(at).kind !== 'function') return none;
  let [start, end] = [positions[0]!, positions.at(-1)! + 1];
  if (end - start > positions.length + LONGEST_GAP) return none;
  for (let at = start + 1; at < end; at++) {
    const isForeign =
      !positions.includes(at) && words.linkAt[at]! >= 0 && words.side.analysisOf(at).kind !== 'function';
    if (isForeign || !words.side.followsWord(at)) return none;
  }
  // A preposition at the edge of the phrase keeps its own translation: `in hand`, `в руке`.
  for (const other of [linkAt[hit.start]!, linkAt[hit.end - 1]!]) {
    if (other >= 0 && other === start - 1) start--;
    else if (other === end) end++;
  }
  return wordingOf({ words, start, end });
}

function commonest(hits: readonly Hit[], key: (hit: Hit) => string): Hit[] {
  const groups = Map.groupBy(hits, key);
  groups.delete('');
  return groups.values().reduce((best, group) => (group.length > best.length ? group : best), []);
}

/** A collocation's usual wording, that wording's usual translation, and a short pair that shows both. */
export function describeCollocation(hits: readonly Hit[]): {
  phrase: string;
  translation: string;
  example: Hit;
} {
  // Of wordings that are equally common, the shortest comes first.
  const usual = commonest(
    hits.toSorted((a, b) => a.end - a.start - (b.end - b.start)),
    (hit) => keyOf(wordingOf(hit)),
  );
  const translated = commonest(usual, (hit) => keyOf(phraseTranslation(hit)));
  const awkwardness = ({ words: { side, pairAt }, start }: Hit): number =>
    Math.abs(
      Math.log((side.textStarts[pairAt[start]! + 1]! - side.textStarts[pairAt[start]!]!) / IDEAL_LENGTH),
    );
  return {
    phrase: usualText(usual, wordingOf),
    translation: usualText(translated, phraseTranslation),
    example: (translated.length > 0 ? translated : usual).reduce((a, b) =>
      awkwardness(b) < awkwardness(a) ? b : a,
    ),
  };
}
