import { tokenize, type Token } from '../text/tokens.ts';
import type { AlignedPair, Example, ExtractedEntry, ExtractOptions } from './model.ts';

export { EXTRACTION_METHODS, type ExtractionMethod } from './methods.ts';
export type { AlignedPair, Candidate, Example, ExtractedEntry, ExtractOptions } from './model.ts';

export function extract(pairs: readonly AlignedPair[], options: ExtractOptions): ExtractedEntry[] {
  const words = (text: string): Map<string, Token> =>
    new Map(
      tokenize(text).flatMap((token) => (token.kind === 'word' ? [[token.text.toLowerCase(), token]] : [])),
    );
  const sides = pairs.map((pair) => [words(pair.source), words(pair.target)] as const);
  const frequencies = new Map<string, number>();
  const places = new Map<string, number[]>();
  for (const [pair, [source, target]] of sides.entries()) {
    for (const word of source.keys()) places.set(word, [...(places.get(word) ?? []), pair]);
    for (const word of target.keys()) frequencies.set(word, (frequencies.get(word) ?? 0) + 1);
  }
  const entries = Array.from(places, ([headword, found]) => {
    const seen = new Map<string, Example[]>();
    for (const pair of found) {
      for (const [word, token] of sides[pair]![1]) {
        if (!seen.has(word)) seen.set(word, []);
        seen.get(word)!.push({ pair, source: [sides[pair]![0].get(headword)!], target: [token] });
      }
    }
    const candidates = Array.from(seen, ([translation, examples]) => ({
      translation,
      score: (2 * examples.length) / (found.length + frequencies.get(translation)!),
      count: examples.length,
      examples: examples.slice(0, 3),
    }));
    return {
      headword,
      frequency: found.length,
      candidates: candidates.sort((a, b) => b.score - a.score).slice(0, 6),
    };
  });
  options.onProgress?.(1);
  return entries.filter((entry) => entry.candidates.length > 0).sort((a, b) => b.frequency - a.frequency);
}
