export type { EnglishLexicon } from './english/lexicon.ts';
export { englishMorphology } from './english/morphology.ts';
export { genericMorphology } from './generic.ts';
export { HunspellDictionary } from './hunspell/dictionary.ts';
export type { Affix, AffixRules, Derivation, Flags, Stem } from './hunspell/model.ts';
export { StemList } from './hunspell/stem-list.ts';
export type { Citation, Grammar, GrammaticalNumber, Morphology, Reading, Word } from './model.ts';
export { russianMorphology } from './russian/morphology.ts';
