import type { Span } from '../text/span.ts';
import { vietnameseSyllable } from '../text/vietnamese.ts';
import { phrasesOf } from './phrases.ts';

const REMEMBERED = 50_000;
const keys = new Map<string, string>();

export function syllableKey(syllable: string): string {
  let key = keys.get(syllable);
  if (key === undefined) {
    const plain = syllable.toLowerCase().replaceAll('\u00ad', '').replaceAll('’', "'");
    key = vietnameseSyllable(plain) ?? plain.normalize('NFC');
    if (keys.size >= REMEMBERED) keys.clear();
    keys.set(syllable, key);
  }
  return key;
}

/** The form in which case, composition, the place of a tone mark, and `_` for a space count as one. */
export function wordKey(text: string): string {
  return text
    .split(/[\s_\u200b]+/)
    .filter(Boolean)
    .map(syllableKey)
    .join(' ');
}

/** Where a word's syllables stand in a row in a text, in any spelling. Occurrences do not overlap. */
export function findWord(text: string, word: string): Span[] {
  const wanted = wordKey(word).split(' ');
  const found: Span[] = [];
  for (const { syllables } of phrasesOf(text)) {
    const spelt = syllables.map(({ start, end }) => syllableKey(text.slice(start, end)));
    for (let first = 0; first + wanted.length <= spelt.length; first++) {
      if (!wanted.every((key, k) => spelt[first + k] === key)) continue;
      found.push({ start: syllables[first]!.start, end: syllables[first + wanted.length - 1]!.end });
      first += wanted.length - 1;
    }
  }
  return found;
}
