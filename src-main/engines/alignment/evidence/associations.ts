import { lowerBound } from '../arrays.ts';
import type { Bead } from '../bead.ts';
import type { Bitext, Encoded } from './terms.ts';
import type { WordPair } from './word-pair.ts';

/** The log-likelihood ratio below which two words are taken to meet by chance. */
const LEAST_ASSOCIATION = 6;
const MOST_PARTNERS = 5;

/** Pairs of words that meet in the given links far more often than chance has it. */
export function findAssociations({ source, target }: Bitext, links: readonly Bead[]): WordPair[] {
  const linkOfSentence = new Int32Array(source.sentenceCount).fill(-1);
  links.forEach((link, k) => linkOfSentence.fill(k, link.row, link.row + link.height));
  const { starts, terms, linkCounts } = distinctTerms(target, links);
  const xLogX = Float64Array.from({ length: links.length + 1 }, (_, x) => x && x * Math.log(x));
  const total = links.length;

  const pairs: WordPair[] = [];
  const together = new Int32Array(target.terms.length);
  const met = new Int32Array(target.terms.length);
  for (let term = 0; term < source.terms.length; term++) {
    let metCount = 0;
    let own = 0;
    let previous = -1;
    for (let k = source.postings.starts[term]!; k < source.postings.starts[term + 1]!; k++) {
      const link = linkOfSentence[source.postings.items[k]!]!;
      if (link < 0 || link === previous) continue;
      previous = link;
      own++;
      for (let at = starts[link]!, end = starts[link + 1]!; at < end; at++) {
        if (together[terms[at]!]!++ === 0) met[metCount++] = terms[at]!;
      }
    }

    const partners: number[] = [];
    const weakness: number[] = [];
    for (let k = 0; k < metCount; k++) {
      const partner = met[k]!;
      const both = together[partner]!;
      const other = linkCounts[partner]!;
      together[partner] = 0;
      if (both < 2 || both * total <= own * other) continue;
      const cells =
        xLogX[both]! + xLogX[own - both]! + xLogX[other - both]! + xLogX[total - own - other + both]!;
      const margins = xLogX[own]! + xLogX[total - own]! + xLogX[other]! + xLogX[total - other]!;
      const association = cells - margins + xLogX[total]!;
      if (association < LEAST_ASSOCIATION) continue;
      const rank = lowerBound(weakness, -association, 0, Math.min(weakness.length, MOST_PARTNERS));
      if (rank >= MOST_PARTNERS) continue;
      partners.splice(rank, 0, partner);
      weakness.splice(rank, 0, -association);
    }
    for (const partner of partners.slice(0, MOST_PARTNERS)) {
      pairs.push({ source: term, target: partner, kind: 'learned', prior: 0 });
    }
  }
  return pairs;
}

/** Each link's target terms, once each, and the number of links that hold each term. */
function distinctTerms(
  target: Encoded,
  links: readonly Bead[],
): { starts: Int32Array; terms: Int32Array; linkCounts: Int32Array } {
  const starts = new Int32Array(links.length + 1);
  const terms = new Int32Array(target.tokens.length);
  const linkCounts = new Int32Array(target.terms.length);
  const lastLink = new Int32Array(target.terms.length).fill(-1);
  let size = 0;
  links.forEach(({ column, width }, link) => {
    for (let token = target.starts[column]!; token < target.starts[column + width]!; token++) {
      const term = target.tokens[token]!;
      if (lastLink[term] === link) continue;
      lastLink[term] = link;
      linkCounts[term]!++;
      terms[size++] = term;
    }
    starts[link + 1] = size;
  });
  return { starts, terms, linkCounts };
}
