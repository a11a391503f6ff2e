/**
 * Dictionary extraction: finds headwords and ranks their translations in aligned sentence pairs.
 *
 * 1. corpus/ turns each language's texts into arrays indexed by word position.
 * 2. lemmas/ gives each word a lemma and a part of speech.
 * 3. linking/ aligns the words of each pair: IBM Model 1, then an HMM, trained in both directions by agreement.
 * 4. entries/ counts the links of each headword, extracts phrases, and ranks and spells the translations.
 *
 * The `cooccurrence` method (by-cooccurrence.ts) does without word alignment, and counts shared pairs instead.
 *
 * Throughout, a `chance` is a probability, and a name such as `stemAt` is an array indexed by position. The fitted
 * constants were chosen on the corpora of the `extraction` benchmark.
 */
import { findByCooccurrence } from './by-cooccurrence.ts';
import { readCorpus, type Corpus } from './corpus/corpus.ts';
import { toEntries, type DraftEntry } from './entries/entries.ts';
import { tagByContext, tagByTranslation } from './lemmas/tagging.ts';
import type { AlignedPair, ExtractedEntry, ExtractOptions } from './model.ts';
import type { OnProgress } from '../progress.ts';
import { findPhrases } from './entries/phrase-entries.ts';
import { findWords } from './entries/word-entries.ts';
import { linkWords } from './linking/word-links.ts';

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
  const report: OnProgress = (done) => onProgress?.(READ + (FOUND - READ) * done);
  const drafts =
    method === 'alignment'
      ? findByAlignment(corpus, options, report)
      : findByCooccurrence(corpus, dictionary, report);
  const entries = toEntries(drafts);
  onProgress?.(1);
  return entries;
}

/** The shares of the work that are done when the words are linked, and when they have their entries. */
const LINKED = 0.6;
const WORDS_FOUND = 0.8;

/** The default method: a headword's translations are the words that the alignment model links it to. */
function findByAlignment(
  corpus: Corpus,
  { dictionary = [], secondThread }: ExtractOptions,
  onProgress: OnProgress,
): DraftEntry[] {
  const links = linkWords(corpus, dictionary, (done) => onProgress(LINKED * done), secondThread);
  tagByTranslation(corpus, links);
  const words = findWords(corpus, links);
  onProgress(WORDS_FOUND);
  return [...words, ...findPhrases(corpus, links)];
}
