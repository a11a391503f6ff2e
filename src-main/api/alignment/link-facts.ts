/**
 * What the outline and the list need to know of every link, in flat arrays. Visiting 100,000 link objects takes longer
 * than a keystroke may, and an edit keeps nearly all of them, so only the stretch that has changed is read again.
 */
import { isDoubtful, isTwoSided, type WorkingLink } from '../../engines/alignment/edits.ts';
import { isRelated } from '../../engines/alignment/unrelated.ts';
import type { Alignment, StoredTexts } from '../../store/alignment/alignments.ts';

export interface LinkFacts {
  readonly links: readonly WorkingLink[];
  readonly sourceSizes: number[];
  readonly targetSizes: number[];
  /** As `Outline.states`. */
  readonly states: string;
  /** A letter a link: `x` if left out, `u` if it has one side only, `.` otherwise. */
  readonly foldKinds: string;
  /** 1 for a link that a person has decided on, or that joins sentences which translate each other. */
  readonly matched: number[];
}

const NONE: LinkFacts = {
  links: [],
  sourceSizes: [],
  targetSizes: [],
  states: '',
  foldKinds: '',
  matched: [],
};

const lastFacts = new WeakMap<StoredTexts, LinkFacts>();

function stateOf(link: WorkingLink): string {
  if (link.status === 'computed') return isDoubtful(link) ? 'd' : '.';
  return { confirmed: 'c', pinned: 'p', leftOut: 'x' }[link.status];
}

function foldKindOf(link: WorkingLink): string {
  if (link.status === 'leftOut') return 'x';
  return isTwoSided(link) ? '.' : 'u';
}

export function factsOf({ texts, links }: Alignment): LinkFacts {
  const last = lastFacts.get(texts) ?? NONE;
  const old = last.links;
  if (old === links) return last;
  let start = 0;
  while (start < links.length && links[start] === old[start]) start++;
  let [end, oldEnd] = [links.length, old.length];
  for (; end > start && oldEnd > start && links[end - 1] === old[oldEnd - 1]; oldEnd--) end--;

  const changed = links.slice(start, end);
  const numbers = (before: number[], of: (link: WorkingLink) => number): number[] => {
    // `map` would make an array that may have holes, which is slower to serialise.
    const now = Array.from(changed, of);
    const isSame = end === oldEnd && now.every((value, k) => value === before[start + k]);
    return isSame ? before : before.slice(0, start).concat(now, before.slice(oldEnd));
  };
  const letters = (before: string, of: (link: WorkingLink) => string): string =>
    before.slice(0, start) + changed.map(of).join('') + before.slice(oldEnd);
  const facts = {
    links,
    sourceSizes: numbers(last.sourceSizes, ({ source }) => source.end - source.start),
    targetSizes: numbers(last.targetSizes, ({ target }) => target.end - target.start),
    states: letters(last.states, stateOf),
    foldKinds: letters(last.foldKinds, foldKindOf),
    matched: numbers(last.matched, (link) => Number(link.status !== 'computed' || isRelated(link))),
  };
  lastFacts.set(texts, facts);
  return facts;
}
