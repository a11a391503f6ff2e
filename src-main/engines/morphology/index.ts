export { genericMorphology } from './generic.ts';
export { HunspellDictionary } from './hunspell/dictionary.ts';
export type { Affix, AffixRules, Derivation, Flags, Stem } from './hunspell/model.ts';
export type { Morphology, Reading } from './model.ts';
