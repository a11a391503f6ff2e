import { findByAlignment } from './by-alignment.ts';
import { findByCooccurrence } from './by-cooccurrence.ts';
import { readCorpus } from './corpus/corpus.ts';
import { toEntries } from './entries/entries.ts';
import { tagByContext } from './lemmas/tagging.ts';
import type { AlignedPair, ExtractedEntry, ExtractOptions } from './model.ts';

export { EXTRACTION_METHODS, type ExtractionMethod } from './methods.ts';
export type { AlignedPair, Candidate, ExtractedEntry, ExtractOptions } from './model.ts';

/** The shares of the work that are done when the corpus has been read, and when the method has run. */
const READ = 0.25;
const FOUND = 0.9;

/** A dictionary from aligned pairs, most useful entries first. The same input always gives the same result. */
export function extract(pairs: readonly AlignedPair[], options: ExtractOptions): ExtractedEntry[] {
  const { method = 'alignment', dictionary = [], onProgress } = options;
  onProgress?.(0);
  const corpus = readCorpus(pairs, options);
  tagByContext(corpus.source);
  tagByContext(corpus.target);
  const find = method === 'alignment' ? findByAlignment : findByCooccurrence;
  const findings = find(corpus, dictionary, (done) => onProgress?.(READ + (FOUND - READ) * done));
  const entries = toEntries(findings);
  onProgress?.(1);
  return entries;
}
