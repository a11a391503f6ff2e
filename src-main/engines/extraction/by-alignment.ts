import type { OnProgress } from '../progress.ts';
import type { TermPair } from '../text/term-pair.ts';
import type { Corpus } from './corpus/corpus.ts';
import type { Finding } from './entries/entries.ts';
import { findPhrases } from './entries/phrase-entries.ts';
import { findWords } from './entries/word-entries.ts';
import { tagByTranslation } from './lemmas/tagging.ts';
import { linkWords } from './linking/word-links.ts';

/** The shares of the work that are done when the words are linked, and when they have their entries. */
const LINKED = 0.6;
const WORDS_FOUND = 0.8;

/** The default method: a headword's translations are the words that the alignment model links it to. */
export function findByAlignment(
  corpus: Corpus,
  dictionary: readonly TermPair[],
  onProgress: OnProgress,
): Finding[] {
  const links = linkWords(corpus, dictionary, (done) => onProgress(LINKED * done));
  tagByTranslation(corpus, links);
  const words = findWords(corpus, links);
  onProgress(WORDS_FOUND);
  return [...words, ...findPhrases(corpus, links)];
}
