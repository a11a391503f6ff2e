import type { Bead } from '../bead.ts';
import { type PairTable, PartnerIndex } from './pair-table.ts';
import type { Bitext } from './terms.ts';

/** What the tokens of one text were found to do in the links learned from. */
export interface TokenLinks {
  /** The pair by which each token found a partner, or -1. */
  readonly pair: Int32Array;
  /** The chance of the link that each token is in; 0 outside the links. */
  readonly weight: Float32Array;
}

export interface WordLinks {
  /** How often each pair joined two tokens. */
  readonly counts: Float32Array;
  readonly source: TokenLinks;
  readonly target: TokenLinks;
  /** The target token joined to each source token, or -1. */
  readonly partner: Int32Array;
}

const POSITION_PULL = 3;
const RARE_PAIR_DOUBT = 1;
/** A candidate sorts as one whole number: its score above these bits, and its place in them. */
const PLACE_BITS = 14;
const SCORE_STEPS = 2 ** 16;

/**
 * Competitive linking (Melamed): in each link the best pair of free tokens is joined first, so a word that
 * only keeps company with another's translation gets no credit for it.
 */
export function linkWords(bitext: Bitext, table: PairTable, links: readonly Bead[]): WordLinks {
  const [source, target] = [bitext.source, bitext.target].map(({ tokens }) => ({
    pair: new Int32Array(tokens.length).fill(-1),
    weight: new Float32Array(tokens.length),
  })) as [TokenLinks, TokenLinks];
  const counts = new Float32Array(table.targets.length);
  const partner = new Int32Array(bitext.source.tokens.length).fill(-1);
  const strength = diceCoefficients(bitext, table, links);
  const index = new PartnerIndex(bitext, table);
  const order = new Int32Array(1 << PLACE_BITS);
  const candidates = new Int32Array(order.length);
  const targetTokens = new Int32Array(order.length);

  for (const { row, column, height, width, chance } of links) {
    const sourceStart = bitext.source.starts[row]!;
    const sourceEnd = bitext.source.starts[row + height]!;
    const targetStart = bitext.target.starts[column]!;
    const targetEnd = bitext.target.starts[column + width]!;
    source.weight.fill(chance, sourceStart, sourceEnd);
    target.weight.fill(chance, targetStart, targetEnd);
    index.load(sourceStart, sourceEnd);

    let size = 0;
    for (let token = targetStart; token < targetEnd; token++) {
      const place = (token - targetStart + 0.5) / (targetEnd - targetStart);
      for (
        let k = index.first[bitext.target.tokens[token]!]!;
        k >= 0 && size < order.length;
        k = index.next[k]!
      ) {
        const distance = Math.abs((index.token[k]! - sourceStart + 0.5) / (sourceEnd - sourceStart) - place);
        const score = strength[index.pair[k]!]! / (1 + POSITION_PULL * distance);
        order[size] = ((score * SCORE_STEPS) << PLACE_BITS) | size;
        candidates[size] = k;
        targetTokens[size++] = token;
      }
    }
    order.subarray(0, size).sort();
    while (size-- > 0) {
      const place = order[size]! & (order.length - 1);
      const sourceToken = index.token[candidates[place]!]!;
      const targetToken = targetTokens[place]!;
      if (source.pair[sourceToken]! >= 0 || target.pair[targetToken]! >= 0) continue;
      const pair = index.pair[candidates[place]!]!;
      source.pair[sourceToken] = target.pair[targetToken] = pair;
      partner[sourceToken] = targetToken;
      counts[pair]! += chance;
    }
  }
  return { counts, source, target, partner };
}

/** From 0 to 1, how much of their two words' use each pair could account for. */
function diceCoefficients(
  { source, target }: Bitext,
  table: PairTable,
  links: readonly Bead[],
): Float32Array {
  const together = new Float32Array(table.targets.length);
  const lastLink = new Int32Array(target.terms.length).fill(-1);
  const sourceLastLink = new Int32Array(source.terms.length).fill(-1);
  const sourceLinks = new Int32Array(source.terms.length);
  const targetLinks = new Int32Array(target.terms.length);
  links.forEach(({ row, column, height, width }, link) => {
    for (let token = target.starts[column]!; token < target.starts[column + width]!; token++) {
      const term = target.tokens[token]!;
      if (lastLink[term] !== link) targetLinks[term]!++;
      lastLink[term] = link;
    }
    for (let token = source.starts[row]!; token < source.starts[row + height]!; token++) {
      const term = source.tokens[token]!;
      if (sourceLastLink[term] === link) continue;
      sourceLastLink[term] = link;
      sourceLinks[term]!++;
      for (let pair = table.starts[term]!; pair < table.starts[term + 1]!; pair++) {
        if (lastLink[table.targets[pair]!] === link) together[pair]!++;
      }
    }
  });
  for (let term = 0; term < source.terms.length; term++) {
    for (let pair = table.starts[term]!; pair < table.starts[term + 1]!; pair++) {
      const prior = table.priors[pair]!;
      const uses = (sourceLinks[term]! + targetLinks[table.targets[pair]!]!) / 2;
      together[pair] = (together[pair]! + prior) / (uses + prior + RARE_PAIR_DOUBT);
    }
  }
  return together;
}
