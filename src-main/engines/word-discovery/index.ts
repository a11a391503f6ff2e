/**
 * Word discovery: unsupervised word segmentation for languages such as Vietnamese, where spaces separate syllables.
 *
 * 1. corpus.ts stores raw text as numbers, chains.ts cuts it into phrases, and counts.ts counts syllables and pairs
 *    of neighbouring syllables.
 * 2. A method decides which neighbours to join: statistical.ts by a log-linear model and forward-backward, or
 *    threshold-cutting.ts (the option `published`) by mutual information. long-words.ts and names.ts join more.
 * 3. word-counts.ts counts the resulting words, ranking.ts orders them, and word-model.ts keeps what segmenting
 *    needs.
 *
 * discover.ts runs these steps. segmenter.ts then divides any text, by Viterbi over a lattice of possible words, with
 * the model and the user's word lists (vocabulary.ts).
 *
 * Throughout, a link is the gap between two neighbouring syllables, a key is a normalised spelling, and `odds` are
 * log odds. The fitted constants were chosen on the Vietnamese gold text and word list of the `words` benchmark.
 */
export { Corpus } from './corpus.ts';
export { discover } from './discover.ts';
export { findWord, wordKey } from './key.ts';
export * from './methods.ts';
export type * from './model.ts';
export { createSegmenter, underscored } from './segmenter.ts';
