import type { OnProgress } from '../progress.ts';
import type { Span } from '../text/span.ts';
import { componentsOf, wordsOf } from './components.ts';
import type { NameGroup, NameMatch, SearchOptions } from './model.ts';
import type { NameIndex } from './name-index.ts';

/** Two components of likely duplicates differ in at most one letter out of so many. A shared code allows more. */
const LETTERS_PER_EDIT = { spelling: 4, script: 4, sound: 2, people: 4 };
const NAMES_PER_REPORT = 64;

/**
 * Each likely duplicate stands once, under the closest name with a lower id, so a chain of look-alikes never merges
 * into one group. A component that only one of the two has adds 1 to their distance. The closest groups come first,
 * and `limit` counts groups.
 */
export function findDuplicates(
  index: NameIndex,
  options: SearchOptions,
  onProgress?: OnProgress,
): NameGroup[] {
  const names = [...index.names()].sort((one, other) => one.id - other.id);
  const groups = new Map<number, NameGroup>();
  /** A name may be repeated thousands of times, and every repeat has the same original. */
  const ofRepeats = new Map<string, NameMatch | undefined>();
  for (const [at, { id, name }] of names.entries()) {
    if (at % NAMES_PER_REPORT === 0) onProgress?.(at / names.length);
    const original = ofRepeats.get(name) ?? findOriginal(index, id, name, options);
    ofRepeats.set(name, ofRepeats.has(name) ? original : undefined);
    if (!original) continue;
    if (!groups.has(original.id)) groups.set(original.id, { id: original.id, name: original.name, hits: [] });
    groups.get(original.id)!.hits.push({ id, name, distance: original.distance });
  }
  for (const { hits } of groups.values()) hits.sort((one, other) => one.distance - other.distance);
  return [...groups.values()]
    .sort((one, other) => one.hits[0]!.distance - other.hits[0]!.distance || one.id - other.id)
    .slice(0, options.limit);
}

/** Unless `required` says otherwise, all of the shorter name must match, and that must be over half of the longer. */
function findOriginal(
  index: NameIndex,
  id: number,
  name: string,
  options: SearchOptions,
): NameMatch | undefined {
  const majority = (count: number): number => (count >> 1) + 1;
  const { by, required, splitHyphens = true } = options;
  const lettersPerEdit = LETTERS_PER_EDIT[by];
  if (by === 'people')
    return index.samePerson(name, options, { name: (other) => other < id, lettersPerEdit });
  const words = wordsOf(name).length;
  const pieces = componentsOf(name, splitHyphens).length;
  // A lone given name matches thousands of longer names, and is a duplicate of none.
  const mayCover = (theirWords: number): boolean => required !== undefined || pieces >= majority(theirWords);
  const hits = index.alike(
    name,
    { ...options, required: required ?? majority(words) },
    { name: (other, theirWords) => other < id && mayCover(theirWords), lettersPerEdit },
  );
  let best: NameMatch | undefined;
  for (const hit of hits) {
    const { pairs: parts } = hit;
    const own = countLeftOut(
      name,
      parts.map((part) => part.query),
      splitHyphens,
    );
    const theirs = countLeftOut(
      hit.name,
      parts.map((part) => part.name),
      splitHyphens,
    );
    const [shorter, longer] = [parts.length + Math.min(own, theirs), parts.length + Math.max(own, theirs)];
    const needed = required === undefined ? Math.max(shorter, majority(longer)) : Math.min(required, longer);
    const distance = parts.reduce((sum, part) => sum + part.distance, own + theirs);
    if (parts.length >= needed && distance < (best?.distance ?? Infinity)) best = { ...hit, distance };
    if (best?.distance === 0) break;
  }
  return best;
}

function countLeftOut(name: string, matched: readonly Span[], isSplit: boolean): number {
  return componentsOf(name, isSplit).filter(
    ({ start, end }) => !matched.some((span) => span.start <= start && end <= span.end),
  ).length;
}
