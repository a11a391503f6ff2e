import type { Groups } from '../../collections/arrays.ts';
import type { Bead } from '../bead.ts';
import type { Bitext, Encoded } from './terms.ts';

/** Counts the links in which a source term co-occurs with each target term, one source term at a time. */
export class CoOccurrence {
  readonly linkCount: number;
  /** For each target term, the links that hold it. */
  readonly targetLinks: Int32Array;
  /** After `count`: the links that hold the source term, and those that hold it with each target term. */
  sourceLinks = 0;
  readonly together: Int32Array;
  /** The first `metCount` of these are the target terms whose count is not 0. */
  readonly met: Int32Array;
  metCount = 0;
  private readonly postings: Groups;
  private readonly linkOfSentence: Int32Array;
  private readonly targetTerms: Groups;

  constructor({ source, target }: Bitext, links: readonly Bead[]) {
    this.linkCount = links.length;
    this.postings = source.postings;
    this.linkOfSentence = new Int32Array(source.sentenceCount).fill(-1);
    links.forEach((link, k) => this.linkOfSentence.fill(k, link.row, link.row + link.height));
    this.targetLinks = new Int32Array(target.terms.length);
    this.targetTerms = distinctTerms(target, links, this.targetLinks);
    this.together = new Int32Array(target.terms.length);
    this.met = new Int32Array(target.terms.length);
  }

  count(sourceTerm: number): void {
    const { postings, together, met } = this;
    while (this.metCount > 0) together[met[--this.metCount]!] = 0;
    this.sourceLinks = 0;
    for (let k = postings.starts[sourceTerm]!, previous = -1; k < postings.starts[sourceTerm + 1]!; k++) {
      const link = this.linkOfSentence[postings.items[k]!]!;
      if (link >= 0 && link !== previous) this.addLink((previous = link));
    }
  }

  private addLink(link: number): void {
    const { together, met } = this;
    const { starts, items } = this.targetTerms;
    for (let at = starts[link]!, end = starts[link + 1]!; at < end; at++) {
      if (together[items[at]!]!++ === 0) met[this.metCount++] = items[at]!;
    }
    this.sourceLinks++;
  }
}

/** Each link's target terms, once each. Adds to `linkCounts` the number of links that hold each term. */
function distinctTerms(target: Encoded, links: readonly Bead[], linkCounts: Int32Array): Groups {
  const starts = new Int32Array(links.length + 1);
  const items = new Int32Array(links.length > 0 ? target.tokens.length : 0);
  const lastLink = new Int32Array(target.terms.length).fill(-1);
  links.forEach(({ column, width }, link) => {
    let size = starts[link]!;
    for (let token = target.starts[column]!; token < target.starts[column + width]!; token++) {
      const term = target.tokens[token]!;
      if (lastLink[term] === link) continue;
      lastLink[term] = link;
      linkCounts[term]!++;
      items[size++] = term;
    }
    starts[link + 1] = size;
  });
  return { starts, items };
}

/** The log-likelihood ratio below which two words are taken to co-occur by chance. */
const LEAST_ASSOCIATION = 7;
/** A word keeps this many of its strongest partners. */
const MOST_PARTNERS = 5;

/** Finds the target terms that occur with the source term last counted far more often than by chance, best first. */
export function associationFinder(counts: CoOccurrence): () => number[] {
  const { linkCount: total, targetLinks, together, met } = counts;
  const xLogX = Float64Array.from({ length: total + 1 }, (_, x) => (x > 0 ? x * Math.log(x) : 0));

  /** Dunning's log-likelihood ratio for a two-by-two contingency table. */
  function association(both: number, own: number, other: number): number {
    const cells =
      xLogX[both]! + xLogX[own - both]! + xLogX[other - both]! + xLogX[total - own - other + both]!;
    const margins = xLogX[own]! + xLogX[total - own]! + xLogX[other]! + xLogX[total - other]!;
    return cells - margins + xLogX[total]!;
  }

  return () => {
    const own = counts.sourceLinks;
    const found: { term: number; strength: number }[] = [];
    for (let k = 0; k < counts.metCount; k++) {
      const term = met[k]!;
      const both = together[term]!;
      if (both < 2 || both / own <= targetLinks[term]! / total) continue;
      const strength = association(both, own, targetLinks[term]!);
      if (strength >= LEAST_ASSOCIATION) found.push({ term, strength });
    }
    found.sort((one, other) => other.strength - one.strength);
    return found.slice(0, MOST_PARTNERS).map(({ term }) => term);
  };
}
