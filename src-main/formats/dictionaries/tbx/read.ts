import type { ReadDictionary, ReadOptions } from '../model.ts';
import { readKept } from '../xml/read-kept.ts';
import { TBX } from './format.ts';

export function parseTbx(file: string, text: string, options: ReadOptions): ReadDictionary {
  return readKept(TBX, file, text, options);
}
