import { nameBasedUuid } from '../ids.ts';

// What the LIFT reader and writer agree on. These traits and annotations carry what LIFT has no element for.
export const USAGE = 'usage-type';
export const SEMANTIC_DOMAIN = 'semantic-domain-ddp4';
export const SYNSET = 'synset';
/** On an entry with no senses: LIFT keeps the part of speech in the sense. */
export const PART_OF_SPEECH = 'part-of-speech';
export const GLOSS_LABEL = 'label';

const FINAL_GUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** FieldWorks and WeSay end an entry's id with its GUID, by which they recognise what they have seen before. */
export function guidWithin(id: string): string | undefined {
  return FINAL_GUID.exec(id)?.[0].toLowerCase();
}

export function deriveGuid(id: string, language: string): string {
  return nameBasedUuid(`${language} ${id}`);
}
