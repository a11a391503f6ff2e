/**
 * Incremental spell checking of a whole text. `CheckedText` is an inverted index from each unknown word to its
 * sentences, updated a sentence at a time. `ProjectSpeller` adds the project's words to a speller and caches its
 * verdicts. `replaceWord` returns the sentences that a correction rewrites.
 */
export { CheckedText, type TextChange } from './checked-text.ts';
export type * from './model.ts';
export { joinings, replaceWord } from './replace.ts';
export { ProjectSpeller, type ProjectWords } from './project-speller.ts';
