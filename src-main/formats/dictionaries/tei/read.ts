import type { ReadDictionary, ReadOptions } from '../model.ts';
import { readKept } from '../xml/read-kept.ts';
import { TEI } from './format.ts';

export function parseTei(file: string, text: string, options: ReadOptions): ReadDictionary {
  return readKept(TEI, file, text, options);
}
