import type { ReadDictionary, ReadOptions } from '../model.ts';
import { readKept } from '../xml/read-kept.ts';
import { LIFT } from './format.ts';

export function parseLift(file: string, text: string, options: ReadOptions): ReadDictionary {
  return readKept(LIFT, file, text, options);
}
