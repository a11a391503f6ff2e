/**
 * Sentence alignment: cuts a text and its translation into links, each a few sentences of either text. It needs no
 * dictionary and no knowledge of the languages.
 *
 * 1. evidence/ turns both texts into numbered terms and scores a link by its lengths (Gale-Church), by anchors such
 *    as numbers and cognates, by a translation model learned from the texts, and by how its sentences open and close.
 * 2. search/ finds the links by dynamic programming: Viterbi with a quick model over a wide band, then
 *    forward-backward with the full model near that path, which also gives each link its confidence.
 * 3. statistical.ts repeats learning and search until the links settle; align.ts chooses the evidence for a method.
 *
 * Beside these, dictionary-coverage.ts is the `dictionary` method, matrix/ computes the similarity matrix on screen,
 * edits.ts applies a person's corrections, and relatedness.ts checks that two texts are translations at all.
 * unrelated.ts finds where a path joins passages that do not belong together, and chapters.ts lists the headings.
 * collections/ pairs many documents, aligns them with one model, and finds parts that stand in another order.
 *
 * Throughout, a row is a source sentence, a column is a target sentence, and a `chance` is a probability. The fitted
 * constants were chosen on the sets of the `alignment` benchmark, one setting for all.
 */
export { align, type AlignOptions } from './align.ts';
export { createMatrix, type Explanation, type Matrix } from './matrix/matrix.ts';
export * from './model.ts';
export { DEFAULT_LENGTH_RATIO, DEFAULT_THRESHOLD } from './dictionary-coverage.ts';
