/**
 * Incremental proofreading of a whole text.
 *
 * - `CheckedText` is an inverted index from each word to its sentences, updated a sentence at a time.
 * - `detectVariety` tells which spelling a text uses, such as British.
 * - `ProjectSpeller` adds the project's words to a speller and caches its verdicts.
 * - `Proofreader` lists the unknown words, likely typos first: `evidence` gathers what the text and the word lists say
 *   about each, and `suspicion` weighs it. `scanning` finds broken words and digits for letters.
 * - `replaceWord` returns the sentences that a correction rewrites.
 */
export { CheckedText, type TextChange } from './checked-text.ts';
export type { Lexicon } from './evidence.ts';
export * from './model.ts';
export { ProjectSpeller, type ProjectWords } from './project-speller.ts';
export { Proofreader } from './proofreader.ts';
export { replaceWord } from './replace.ts';
export { detectVariety, type Variety, type VarietyId } from './varieties.ts';
