import { soundex } from 'soundex-code';
import type { PhoneticCode } from '../settings.ts';
import { caverphone1, caverphone2 } from './caverphone.ts';
import { daitchMokotoff } from './daitch-mokotoff.ts';
import { doubleMetaphone } from './double-metaphone.ts';
import { metaphone } from './metaphone.ts';
import { nysiis } from './nysiis.ts';
import { romanise } from './romanise.ts';

/** Each takes the name's capitals run together, and its words with spaces between them. */
const CODERS: Record<PhoneticCode, (letters: string, words: string) => string[]> = {
  soundex: (letters) => [soundex(letters)],
  'daitch-mokotoff': daitchMokotoff,
  nysiis: (letters) => [nysiis(letters)],
  metaphone: (letters) => [metaphone(letters)],
  'double-metaphone': (_, words) => doubleMetaphone(words),
  caverphone1: (letters) => [caverphone1(letters)],
  caverphone2: (letters) => [caverphone2(letters)],
};

/** Daitch–Mokotoff returns all its branches, sorted; Double Metaphone always two codes; a name with no letters none. */
export function phoneticCodes(name: string, code: PhoneticCode): string[] {
  const words = romanise(name)
    .toUpperCase()
    .replace(/[^A-Z\s]/g, '')
    .match(/\S+/g);
  return words ? CODERS[code](words.join(''), words.join(' ')) : [];
}
