/**
 * A Hunspell-compatible spelling checker, and noisy-channel correction: a word's cost is the weighted
 * Damerau–Levenshtein distance from the typo (the error model) plus its rarity (a unigram language model). A slip
 * is one typing error: a letter replaced, missing or added, or two swapped.
 *
 * - `checking/` accepts or rejects a word, by Hunspell's rules for affixes, capitals and compounds.
 * - `forms/` holds all word forms as a deterministic finite automaton that is built lazily.
 * - `slips/` searches it: `nearby` depth-first within a cost budget, and `search` for single slips, unranked.
 * - `ranking/` gives the costs, from the weights in the language's profile.
 * - `candidates` runs ever wider searches for one word, and `corrections` adds phrases, keyboard layouts and
 *   lookalike letters.
 */
export type { Casing } from './checking/capitals.ts';
export { digitsAsLetters, inOneScript, mixesScripts } from './lookalikes.ts';
export { Respelling, swapped } from './respelling.ts';
export type { Candidate, Correction, Search, Speller } from './model.ts';
export type { SearchOrder } from './slips/search.ts';
export { createSpeller } from './speller.ts';
export { wordsToCheck } from './words.ts';
