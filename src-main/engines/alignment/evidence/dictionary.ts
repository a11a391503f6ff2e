import type { TermPair } from '../../text/term-pair.ts';
import { type Bitext, type Encoded, lookUp } from './terms.ts';
import type { WordPair } from './word-pair.ts';

/** A dictionary line as the terms of its two sides. A side with a word that its text lacks is missing. */
export interface EncodedTermPair {
  readonly source?: readonly number[];
  readonly target?: readonly number[];
}

/** The prior of a word's only translation; several translations share it. */
const DICTIONARY_PRIOR = 2;
/** What a phrase counts for beside a word. */
const PHRASE_SHARE = 0.3;

/** The lines that the texts use, in any inflected form: those used by `both` texts, or by `either`. */
export function encodeDictionary(
  { source, target }: Bitext,
  dictionary: readonly TermPair[],
  usedBy: 'both' | 'either',
): EncodedTermPair[] {
  const termPairs: EncodedTermPair[] = [];
  let headword: string | undefined;
  let sourceTerms: number[] | undefined;
  for (const line of dictionary) {
    if (line.source !== headword) sourceTerms = lookUp((headword = line.source), source);
    if (!sourceTerms && usedBy === 'both') continue;
    const targetTerms = lookUp(line.target, target);
    if (targetTerms || (sourceTerms && usedBy === 'either'))
      termPairs.push({ source: sourceTerms, target: targetTerms });
  }
  return termPairs;
}

/** The lines as pairs of single words. A phrase is represented by its rarest word, and trusted less. */
export function toWordPairs({ source, target }: Bitext, termPairs: readonly EncodedTermPair[]): WordPair[] {
  const sourceSenses = new Float32Array(source.terms.length);
  const targetSenses = new Float32Array(target.terms.length);
  const heads = termPairs.flatMap((termPair) => {
    if (!termPair.source || !termPair.target) return [];
    const share = termPair.source.length + termPair.target.length > 2 ? PHRASE_SHARE : 1;
    const head = { source: rarest(termPair.source, source), target: rarest(termPair.target, target), share };
    sourceSenses[head.source]! += share;
    targetSenses[head.target]! += share;
    return [head];
  });
  return heads.map(({ source, target, share }) => ({
    source,
    target,
    kind: 'dictionary',
    prior: (DICTIONARY_PRIOR * share) / Math.max(1, Math.sqrt(sourceSenses[source]! * targetSenses[target]!)),
  }));
}

function rarest(terms: readonly number[], { frequency }: Encoded): number {
  return terms.reduce((best, term) => (frequency[term]! < frequency[best]! ? term : best));
}
