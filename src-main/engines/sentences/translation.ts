import { consonants } from './consonants.ts';

/** Enough consonants to tell names apart, and few enough to leave out case endings. */
const KEY_LENGTH = 3;

/** Where names and numbers stand in the other language's text. */
export class Translation {
  readonly #opening = new Set<string>();
  readonly #inside = new Set<string>();

  constructor(text: string) {
    for (const { 0: word, index } of text.matchAll(/(?<![\p{L}\d])(?:\p{Lu}[\p{L}\p{M}]+|\d+)/gu)) {
      const before = text.slice(Math.max(0, index - 12), index);
      // After a short word with a stop, the translation is as doubtful as the text.
      if (/(?<!\p{L})\p{L}{1,4}\.\s$/u.test(before)) continue;
      (/[\p{L}\d,;] $/u.test(before) ? this.#inside : this.#opening).add(soundKey(word));
    }
  }

  /** Whether the name or number opens sentences there; nothing if it is absent or stands in both places. */
  opensSentence(word: string): boolean | undefined {
    const key = soundKey(word);
    const opens = this.#opening.has(key);
    return key.length === 0 || opens === this.#inside.has(key) ? undefined : opens;
  }
}

function soundKey(word: string): string {
  if (/^\d/.test(word)) return word;
  const sounds = consonants(word);
  return sounds.length < 2 ? '' : sounds.slice(0, KEY_LENGTH);
}
