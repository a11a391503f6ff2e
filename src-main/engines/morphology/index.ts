/**
 * Lemmatisation, parts of speech and inflection, by affix stripping over a Hunspell dictionary. A reading is one
 * analysis of a word: a lemma and a part of speech, with a weight.
 *
 * - `hunspell/` takes a word apart into a stem and affixes, and expands a stem into its forms. Spelling uses it
 *   too.
 * - `generic` serves any language: a word's lemma is its stem.
 * - `english/` and `russian/` are the analysers that a profile may name. They add irregular forms, guesses for
 *   unknown words, weights for a reading's context, and the dictionary forms of phrases.
 *
 * The weights of readings are rough priors. The `extraction` benchmark measures their effect.
 */
export type { EnglishWordLists } from './english/readings.ts';
export { englishMorphology } from './english/morphology.ts';
export { genericMorphology } from './generic.ts';
export { converter, has, HunspellDictionary } from './hunspell/dictionary.ts';
export type { Affix, AffixRules, Derivation, Flags, Stem } from './hunspell/model.ts';
export type { CompoundRules, CompoundStep, SpellingRules } from './hunspell/spelling-rules.ts';
export { StemList } from './hunspell/stem-list.ts';
export type { Citation, Grammar, GrammaticalNumber, Morphology, Reading, Word } from './model.ts';
export { russianMorphology } from './russian/morphology.ts';
