/**
 * Lemmatisation, parts of speech and inflection, by affix stripping over a Hunspell dictionary. A reading is one
 * analysis of a word: a lemma and a part of speech, with a weight.
 *
 * - `hunspell/` takes a word apart into a stem and affixes, and expands a stem into its forms. Spelling uses it
 *   too.
 * - `generic` serves any language: a word's lemma is its stem.
 * - The rest are the analysers that a profile may name. `english/`, `russian/` and `german/` have code of their own,
 *   and `stems/` serves the Romance and the other Slavic languages from a page of rules each. They add irregular
 *   forms, guesses for unknown words, weights for a reading's context, and the dictionary forms of phrases.
 * - `chinese` and `japanese` divide a text into words with a library.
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
export type {
  Citation,
  Grammar,
  GrammaticalNumber,
  Morphology,
  Reading,
  ReadToken,
  SeparableVerbs,
  Word,
} from './model.ts';
export { russianMorphology } from './russian/morphology.ts';
export { OpenCorpora } from './russian/opencorpora.ts';
export { chineseMorphology, type ChineseWord } from './chinese.ts';
export { germanMorphology } from './german/morphology.ts';
export { japaneseMorphology, type JapaneseWord } from './japanese.ts';
export { lemmatiser } from './lemmatise.ts';
export { stemMorphology, type StemRules } from './stems/morphology.ts';
export { frenchRules, italianRules, PORTUGUESE, SPANISH } from './stems/romance.ts';
export { CZECH, POLISH, UKRAINIAN } from './stems/slavic.ts';
export { supplemented } from './supplement.ts';
