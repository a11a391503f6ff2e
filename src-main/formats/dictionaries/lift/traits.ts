/** The names of the traits and annotations that carry what LIFT has no element for. */
export const USAGE = 'usage-type';
export const SEMANTIC_DOMAIN = 'semantic-domain-ddp4';
export const SYNSET = 'synset';
/** On an entry with no senses: LIFT keeps the part of speech in the sense. */
export const PART_OF_SPEECH = 'part-of-speech';
export const GLOSS_LABEL = 'label';
