/**
 * Competitive linking (Melamed): in each sentence link the best pair of free tokens is joined first, so a word that
 * merely co-occurs with another's translation gets no credit for it.
 */
import type { Bead } from '../bead.ts';
import type { PairTable } from './pair-table.ts';
import { PartnerIndex } from './partner-index.ts';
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

/** How much a pair's strength is divided for lying a whole link apart. */
const POSITION_PULL = 3;
/** A candidate sorts as one whole number: its score above these bits, and its place in them. */
const PLACE_BITS = 14;
const SCORE_STEPS = 2 ** 16;

export function linkWords(bitext: Bitext, table: PairTable, links: readonly Bead[]): WordLinks {
  const [source, target] = [bitext.source, bitext.target].map(({ tokens }) => ({
    pair: new Int32Array(tokens.length).fill(-1),
    weight: new Float32Array(tokens.length),
  })) as [TokenLinks, TokenLinks];
  const counts = new Float32Array(table.targets.length);
  const partner = new Int32Array(bitext.source.tokens.length).fill(-1);
  const index = new PartnerIndex(bitext, table);
  const order = new Int32Array(1 << PLACE_BITS);
  const candidates = new Int32Array(order.length);
  const targetTokens = new Int32Array(order.length);

  function listCandidates(
    sourceStart: number,
    sourceEnd: number,
    targetStart: number,
    targetEnd: number,
  ): number {
    const { first, next, token: sourceTokens, pair: pairs } = index;
    let size = 0;
    for (let token = targetStart; token < targetEnd; token++) {
      const place = (token - targetStart + 0.5) / (targetEnd - targetStart);
      for (let k = first[bitext.target.tokens[token]!]!; k >= 0 && size < order.length; k = next[k]!) {
        const distance = Math.abs((sourceTokens[k]! - sourceStart + 0.5) / (sourceEnd - sourceStart) - place);
        const score = table.strengths[pairs[k]!]! / (1 + POSITION_PULL * distance);
        order[size] = ((score * SCORE_STEPS) << PLACE_BITS) | size;
        candidates[size] = k;
        targetTokens[size++] = token;
      }
    }
    return size;
  }

  function joinBestFirst(size: number, chance: number): void {
    order.subarray(0, size).sort();
    for (let k = size - 1; k >= 0; k--) {
      const place = order[k]! & (order.length - 1);
      const sourceToken = index.token[candidates[place]!]!;
      const targetToken = targetTokens[place]!;
      if (source.pair[sourceToken]! >= 0 || target.pair[targetToken]! >= 0) continue;
      const pair = index.pair[candidates[place]!]!;
      source.pair[sourceToken] = target.pair[targetToken] = pair;
      partner[sourceToken] = targetToken;
      counts[pair]! += chance;
    }
  }

  links.forEach(({ row, column, height, width, chance }) => {
    const sourceStart = bitext.source.starts[row]!;
    const sourceEnd = bitext.source.starts[row + height]!;
    const targetStart = bitext.target.starts[column]!;
    const targetEnd = bitext.target.starts[column + width]!;
    source.weight.fill(chance, sourceStart, sourceEnd);
    target.weight.fill(chance, targetStart, targetEnd);
    index.load(sourceStart, sourceEnd);
    joinBestFirst(listCandidates(sourceStart, sourceEnd, targetStart, targetEnd), chance);
  });
  return { counts, source, target, partner };
}
