import { consonants } from '../text/sound-key.ts';

/** Enough consonants to tell names apart, and few enough to leave out case endings. */
const KEY_LENGTH = 3;
const MOST_NEIGHBOURS = 50;

/** Where names and numbers stand in the other language's text. */
export class Translation {
  readonly #opening = new Set<string>();
  /** For those that stand inside sentences, the words found just before them. */
  readonly #inside = new Map<string, Set<string>>();

  constructor(text: string) {
    const keys = new Map<string, string>();
    for (const { 0: word, index } of text.matchAll(/(?<![\p{L}\d])(?:\p{Lu}[\p{L}\p{M}]+|\d+)/gu)) {
      const before = text.slice(Math.max(0, index - 20), index);
      // After a short word with a stop, the translation is as doubtful as the text.
      if (/(?<!\p{L})\p{L}{1,4}\.\s$/u.test(before.slice(-7))) continue;
      if (!keys.has(word)) keys.set(word, nameKey(word));
      const key = keys.get(word)!;
      if (!/[\p{L}\d,;] $/u.test(before.slice(-3))) {
        this.#opening.add(key);
        continue;
      }
      const neighbours = this.#inside.get(key) ?? new Set();
      if (neighbours.size < MOST_NEIGHBOURS) neighbours.add(before.trimEnd().split(/\s/).at(-1)!);
      this.#inside.set(key, neighbours);
    }
  }

  /** Whether the name is there, and only ever at the start of a sentence. */
  onlyOpensWith(name: string): boolean {
    const key = nameKey(name);
    return key !== '' && this.#opening.has(key) && !this.#inside.has(key);
  }

  /** Whether the name or number follows a longer word that begins like the short one: `Gen. Orlov`, `генерал Орлов`. */
  spellsOut(short: string, name: string): boolean {
    const [start, key] = [consonants(short), nameKey(name)];
    if (start.length < 2 || key === '') return false;
    const neighbours = this.#inside.get(key)?.values();
    return (
      neighbours?.some((word) => word.length > short.length && consonants(word).startsWith(start)) ?? false
    );
  }
}

/** Empty for a word too short to recognise in another language. */
function nameKey(word: string): string {
  if (/^\d/.test(word)) return word;
  const sounds = consonants(word);
  return sounds.length < 2 ? '' : sounds.slice(0, KEY_LENGTH);
}
