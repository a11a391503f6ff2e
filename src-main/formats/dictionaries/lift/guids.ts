import { guidOf } from '../ids.ts';

const FINAL_GUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

/** FieldWorks and WeSay end an entry's id with its GUID, by which they recognise what they have seen before. */
export function guidWithin(id: string): string | undefined {
  return FINAL_GUID.exec(id)?.[0].toLowerCase();
}

export function deriveGuid(id: string, language: string): string {
  return guidOf(`${language} ${id}`);
}
