import { nameBasedUuid } from '../ids.ts';

// What the LIFT reader and writer agree on. These traits and annotations carry what LIFT has no element for.
export const USAGE = 'usage-type';
export const SEMANTIC_DOMAIN = 'semantic-domain-ddp4';
export const SYNSET = 'synset';
/** On an entry with no senses: LIFT keeps the part of speech in the sense. */
export const PART_OF_SPEECH = 'part-of-speech';
export const GLOSS_LABEL = 'label';
/** Holds a feature as `gender: f`. FieldWorks' own features must be declared in its ranges, which a new one is not. */
export const GRAMMAR = 'grammar';

// FieldWorks' own names.
export const DO_NOT_PUBLISH = 'do-not-publish-in';
export const COMPONENT = '_component-lexeme';
export const COMPLEX_FORM = 'complex-form-type';

const FINAL_GUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** FieldWorks and WeSay end an entry's id with its GUID, by which they recognise what they have seen before. */
export function guidWithin(id: string): string | undefined {
  return FINAL_GUID.exec(id)?.[0].toLowerCase();
}

export function deriveGuid(id: string, language: string): string {
  return nameBasedUuid(`${language} ${id}`);
}
