import { isPlainLowerCase } from '../text/fold.ts';
import type { Morphology } from './model.ts';

export function hasCapital(word: string): boolean {
  return !isPlainLowerCase(word) && word !== word.toLowerCase();
}

export function capitalised(word: string): string {
  if (/^\p{Lu}\p{Ll}+$/u.test(word)) return word;
  return word.toLowerCase().replace(/(?<=^|-)\p{Ll}/gu, (letter) => letter.toUpperCase());
}

/** The spellings under which a dictionary may list the word: a capital may be the sentence's or a heading's. */
export function listedSpellings(word: string): string[] {
  if (!hasCapital(word)) return [word];
  const name = capitalised(word);
  return name === word ? [word.toLowerCase(), word] : [word.toLowerCase(), name, word];
}

/** The spellings of a word whose letter case says nothing, as in a search box. */
export function allSpellings(word: string): string[] {
  return [...new Set([word, word.toLowerCase(), capitalised(word), word.toUpperCase()])];
}

/** The lemmas of all those spellings. */
export function lemmasInAnyCase(reader: Pick<Morphology, 'readings'>, word: string): string[] {
  return [...new Set(allSpellings(word).flatMap((one) => reader.readings(one).map(({ lemma }) => lemma)))];
}

/** The word with the capitals of another form of it. */
export function inCaseOf(model: string, word: string): string {
  if (!hasCapital(model)) return word.toLowerCase();
  if (!hasCapital(model.slice(1))) return word[0]!.toUpperCase() + word.slice(1).toLowerCase();
  return Array.from(word.toLowerCase(), (letter, at) =>
    hasCapital(model[at] ?? '') ? letter.toUpperCase() : letter,
  ).join('');
}

/** The text with a first capital if the model has one. Its other letters stay as they are. */
export function withCapitalOf(model: string, text: string): string {
  return /^\p{Lu}/u.test(model) ? text.replace(/^./u, (letter) => letter.toUpperCase()) : text;
}

export function isAcronym(word: string): boolean {
  return word.length > 1 && hasCapital(word.slice(1)) && word === word.toUpperCase();
}
