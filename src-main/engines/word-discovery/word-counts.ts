import { withRoom } from '../collections/arrays.ts';
import { addTo, greatest } from '../collections/maps.ts';
import { NAME, SKIPPED, type Block, type Chains } from './chains.ts';
import { BEFORE } from './corpus.ts';
import { PairNumbering } from '../collections/pair-numbering.ts';

export interface CountedWord {
  readonly key: string;
  readonly syllables: readonly number[];
  /** The commonest spelling. */
  readonly word: string;
  readonly count: number;
  /** How many of those times it is a name. */
  readonly asName: number;
}

/** Where a word stands. Each spelling has a count for each. */
const PLACE = { inside: 0, first: 1, name: 2 } as const;
const PLACES = 3;
const ROOT = -1;

/** Counts the words that the joins make, copies of lines included. A near miss counts by its probability. */
export function countWords(
  chains: Chains,
  isProper: readonly boolean[],
  nearMisses?: Float64Array,
): CountedWord[] {
  const { keys, spellings } = chains.corpus;
  const { tree, counts } = countSpellings(chains, nearMisses);
  const groups = new Map<
    string,
    { syllables: number[]; votes: Map<string, number>; count: number; asName: number }
  >();

  for (let node = 0; node < tree.size; node++) {
    const [inside = 0, first = 0, name = 0] = counts.subarray(PLACES * node, PLACES * (node + 1));
    if (inside + first + name === 0) continue;
    const parts = [];
    for (let at = node; at !== ROOT; at = tree.firsts[at]!) parts.unshift(spellings[tree.seconds[at]!]!);
    const syllables = parts.map(({ syllable }) => syllable);
    const key = syllables.map((id) => keys[id]).join(' ');
    const group = groups.get(key) ?? { syllables, votes: new Map<string, number>(), count: 0, asName: 0 };
    groups.set(key, group);
    group.count += inside + first + name;
    group.asName += name;

    const text = parts.map((part) => part.text.replaceAll('\u00ad', '')).join(' ');
    addTo(group.votes, text, inside + name);
    // The capital at a sentence's start says nothing of the word.
    const isOwnCapital = parts.some(({ shape }) => shape === 'upper') || isProper[syllables[0]!];
    if (first > 0) addTo(group.votes, isOwnCapital ? text : text.toLowerCase(), first);
  }
  return Array.from(groups, ([key, { votes, ...group }]) => ({
    ...group,
    key,
    word: greatest(votes),
    count: Math.round(group.count),
  }));
}

/** Counts in a trie: each node is a word's start so far, paired with the spelling of one more syllable. */
function countSpellings(
  { corpus, blocks }: Chains,
  nearMisses?: Float64Array,
): { tree: PairNumbering; counts: Float64Array } {
  const tree = new PairNumbering();
  let counts = new Float64Array(256);
  const add = (node: number, place: number, times: number): void => {
    counts = withRoom(counts, PLACES * tree.size);
    counts[PLACES * node + place]! += times;
  };
  const count = ({ tokens, links, joins }: Block, start: number, end: number, times: number): void => {
    for (let at = start; at < end; at++) {
      if (links[at] === SKIPPED) continue;
      const first = at;
      let node = tree.add(ROOT, tokens[at]! >> 2);
      while (at + 1 < end && joins[at + 1]) node = tree.add(node, tokens[++at]! >> 2);
      const startsSentence = (tokens[first]! & 3) === BEFORE.start;
      const isName = links[at] === NAME && (at > first || !startsSentence);
      const place = isName ? PLACE.name : startsSentence ? PLACE.first : PLACE.inside;
      add(node, place, times);
      const nearMiss = at === first && at + 1 < end && links[at + 1]! >= 0 ? nearMisses?.[links[at + 1]!] : 0;
      if (nearMiss) add(tree.add(node, tokens[at + 1]! >> 2), place, times * nearMiss);
    }
  };
  for (const block of blocks) count(block, 0, block.tokens.length, 1);
  for (const { block, start, end, times } of corpus.copies.values()) count(blocks[block]!, start, end, times);
  return { tree, counts };
}
