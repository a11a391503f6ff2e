import { findDuplicates, NameIndex, type IndexOptions, type MatchedPart } from '../../engines/names/index.ts';
import { namesIn, NO_MATCH, type Block } from '../../engines/names/list-blocks.ts';
import { onProgress } from '../progress.ts';
import { explainMatch, searchOptions, type Matching } from './matching.ts';

const MATCHES_KEPT = 5;

interface Compared {
  readonly blocks: readonly Block[];
  /** Undefined, to find the duplicates within `blocks`. */
  readonly otherBlocks?: readonly Block[];
  readonly matching: Matching;
  readonly tuning: IndexOptions;
}

function duplicatePairs(index: NameIndex, matching: Matching): number[] {
  return findDuplicates(index, searchOptions(matching), onProgress)
    .flatMap(({ id, hits }) => hits.map((hit) => [hit.id, id, hit.distance] as const))
    .sort((a, b) => a[2] - b[2] || a[1] - b[1])
    .flat();
}

/** A name's matches stay together. The names with the closest match come first, and those with none last. */
function matchedPairs(index: NameIndex, blocks: readonly Block[], matching: Matching): number[] {
  const options = { ...searchOptions(matching), limit: MATCHES_KEPT };
  const byClosest: number[][] = [];
  const unmatched: number[] = [];
  const names = blocks.flatMap(namesIn);
  for (const [at, { id, name }] of names.entries()) {
    onProgress(at / names.length);
    const hits = index.find(name, options);
    if (hits.length === 0) unmatched.push(id, NO_MATCH, 0);
    for (const hit of hits) (byClosest[hits[0]!.distance] ??= []).push(id, hit.id, hit.distance);
  }
  return [...byClosest.flat(), ...unmatched];
}

/** The pairs of similar names, packed. */
function compareNames({ blocks, otherBlocks, matching, tuning }: Compared): Int32Array {
  const index = new NameIndex(tuning);
  for (const block of otherBlocks ?? blocks) for (const { id, name } of namesIn(block)) index.add(id, name);
  return Int32Array.from(
    otherBlocks ? matchedPairs(index, blocks, matching) : duplicatePairs(index, matching),
  );
}

function explainPairs(asked: {
  pairs: readonly (readonly [string, string])[];
  matching: Matching;
}): MatchedPart[][] {
  return asked.pairs.map(([query, name]) => explainMatch(query, name, asked.matching));
}

export const tasks = { compareNames, explainPairs };
