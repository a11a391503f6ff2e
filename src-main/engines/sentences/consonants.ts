import { fold } from '../text/fold.ts';
import { soundKey } from '../text/sound-key.ts';

/** The part of a word's sound that best survives translation: `Gurov` and `Гуров` both give `grv`. */
export function consonants(word: string): string {
  return soundKey(fold(word)).replace(/[aeiou\P{L}]/gu, '');
}
