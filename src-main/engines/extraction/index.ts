/**
 * Dictionary extraction: finds headwords and ranks their translations in aligned sentence pairs.
 *
 * 1. corpus/ turns each language's texts into arrays indexed by word position.
 * 2. lemmas/ gives each word a lemma and a part of speech.
 * 3. linking/ aligns the words of each pair: IBM Model 1, then an HMM, trained in both directions by agreement.
 * 4. forms/ learns the lemmas of a language that has no morphology, and applies the editor's corrections.
 * 5. entries/ counts the links of each headword, extracts phrases, and ranks and spells the translations.
 *
 * The `cooccurrence` method (by-cooccurrence.ts) does without word alignment, and counts shared pairs instead.
 *
 * Throughout, a `chance` is a probability, and a name such as `stemAt` is an array indexed by position. The fitted
 * constants were chosen on the corpora of the `extraction` benchmark.
 */
import type { OnProgress } from '../progress.ts';
import { findByAlignment } from './by-alignment.ts';
import { findByCooccurrence } from './by-cooccurrence.ts';
import { readCorpus } from './corpus/corpus.ts';
import { toEntries, type DraftEntry } from './entries/entries.ts';
import { correctForms, correctPhrases } from './forms/corrections.ts';
import { tagByContext } from './lemmas/tagging.ts';
import type { AlignedPair, ExtractedEntry, ExtractOptions } from './model.ts';
import { findInParts } from './parts.ts';

export { EXTRACTION_METHODS, type ExtractionMethod } from './methods.ts';
export type {
  AlignedPair,
  Candidate,
  ExtractedEntry,
  ExtractOptions,
  FormCorrection,
  GrammarLabel,
  Transcriber,
  WordForm,
} from './model.ts';

/** The shares of the work that are done when a corpus has been read, and when the drafts are made. */
const READ = 0.3;
const FOUND = 0.95;

/** A dictionary from aligned pairs, most useful entries first. The same input always gives the same result. */
export function extract(pairs: readonly AlignedPair[], options: ExtractOptions): ExtractedEntry[] {
  const { method, corrections, onProgress } = options;
  onProgress?.(0);
  const drafts = findInParts(pairs, options, findDrafts, (done) => onProgress?.(FOUND * done));
  const entries = toEntries(correctPhrases(drafts, corrections?.source ?? []), method === 'cooccurrence');
  onProgress?.(1);
  return entries;
}

function findDrafts(
  pairs: readonly AlignedPair[],
  options: ExtractOptions,
  onProgress: OnProgress,
): DraftEntry[] {
  const corpus = readCorpus(pairs, options);
  tagByContext(corpus.source);
  tagByContext(corpus.target);
  const report: OnProgress = (done) => onProgress(READ + (1 - READ) * done);
  return options.method === 'cooccurrence'
    ? findByCooccurrence(correctForms(corpus, options.corrections).corpus, options.dictionary ?? [], report)
    : findByAlignment(corpus, options, report);
}
