/** Decides which language each phrase of a query is in, and keeps the pairs that have them all. */
import type { Side } from '../alignment/model.ts';
import type { Question } from './model.ts';
import { otherSide, type Hit, type Part } from './part.ts';
import { hasLetter, parseQuery, type Phrase, type Term } from './query.ts';
import { findPhrase } from './search.ts';

export interface Matches {
  readonly side: Side;
  /** In the order of the pairs. */
  readonly hits: readonly Hit[];
  /** The hits of each of the query's other phrases. */
  readonly others: readonly (readonly Hit[])[];
}

interface Found {
  readonly side: Side;
  readonly hits: Hit[];
}

/** A phrase that both sides have is taken for the source's, unless the translation has it this many times as often. */
const STRAY = 10;

export function findMatches(parts: readonly Part[], question: Question): Matches {
  const [node, ...others] = parseQuery(question).flatMap((phrase) => locate(parts, phrase));
  if (!node) return { side: 'source', hits: [], others: [] };
  const hits = others.reduce((kept, other) => beside(kept, other.hits), node.hits);
  return {
    side: node.side,
    hits: hits.sort((a, b) => a.place - b.place),
    others: others.map((other) => beside(other.hits, hits)),
  };
}

/** The hits whose pairs have one of the others too. */
function beside(hits: readonly Hit[], others: readonly Hit[]): Hit[] {
  const places = new Set(others.map(({ place }) => place));
  return hits.filter(({ place }) => places.has(place));
}

/** A phrase on one side, or else its two halves, one on each. */
function locate(parts: readonly Part[], { terms, side, mayDivide }: Phrase): Found[] {
  const find = (name: Side, some: readonly Term[]): Found => ({
    side: name,
    hits: hasLetter(some)
      ? ([] as Hit[]).concat(...parts.map((part) => findPhrase(part, part[name], some)))
      : [],
  });
  if (side) return [find(side, terms)];
  const [source, target] = [find('source', terms), find('target', terms)];
  if (target.hits.length > STRAY * source.hits.length) return [target];
  if (source.hits.length > 0 || !mayDivide) return [source];

  let best = { halves: [source], count: 0 };
  for (const name of ['source', 'target'] as const) {
    for (let cut = 1; cut < terms.length; cut++) {
      const first = find(name, terms.slice(0, cut));
      if (first.hits.length === 0) break;
      const second = find(otherSide(name), terms.slice(cut));
      // A word quoted in the other language stands on both sides, and is no half of a translation.
      const isQuoted = (half: Found, some: readonly Term[]): boolean =>
        find(otherSide(half.side), some).hits.length > STRAY * half.hits.length;
      const count = beside(first.hits, second.hits).length;
      if (count > best.count && !isQuoted(first, terms.slice(0, cut)) && !isQuoted(second, terms.slice(cut)))
        best = { halves: [first, second], count };
    }
  }
  return best.halves;
}
