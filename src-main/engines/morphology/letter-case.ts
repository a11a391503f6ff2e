export function hasCapital(word: string): boolean {
  return word !== word.toLowerCase();
}

export function capitalised(word: string): string {
  return word.toLowerCase().replace(/(?<=^|-)\p{Ll}/gu, (letter) => letter.toUpperCase());
}

/** The spellings under which a dictionary may list the word: a capital may be the sentence's or a heading's. */
export function listedSpellings(word: string): string[] {
  return hasCapital(word) ? [...new Set([word.toLowerCase(), capitalised(word), word])] : [word];
}

/** The spellings of a word whose letter case says nothing, as in a search box. */
export function allSpellings(word: string): string[] {
  return [...new Set([word, word.toLowerCase(), capitalised(word), word.toUpperCase()])];
}
