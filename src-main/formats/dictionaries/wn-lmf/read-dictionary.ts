import type { ReadDictionary, ReadOptions } from '../model.ts';
import { readKept } from '../xml/read-kept.ts';
import { WORDNET } from './format.ts';

/** A wordnet as a dictionary. Words of two languages translate each other where they share a synset or an ILI. */
export function parseWnLmf(file: string, text: string, options: ReadOptions): ReadDictionary {
  return readKept(WORDNET, file, text, options);
}
