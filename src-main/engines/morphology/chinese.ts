import type { PartOfSpeech } from '../dictionary/model.ts';
import type { Morphology, ReadToken } from './model.ts';
import { readingsBySegmenting, tokensOf } from './unspaced.ts';

/** A word as jieba gives it. */
export interface ChineseWord {
  readonly word: string;
  readonly tag: string;
}

/** By the first two letters of jieba's tag, or else by the first. */
const CLASSES: Readonly<Record<string, PartOfSpeech>> = {
  n: 'noun',
  t: 'noun',
  v: 'verb',
  a: 'adjective',
  b: 'adjective',
  vn: 'noun',
  ns: 'name',
  nr: 'name',
  nt: 'name',
  d: 'adverb',
  r: 'pronoun',
  m: 'numeral',
  p: 'preposition',
  c: 'conjunction',
  u: 'particle',
  y: 'particle',
  e: 'interjection',
};

/**
 * jieba tags `x` the words that its model finds beyond its dictionary. The long ones are mostly names, and those of two
 * characters mostly two words.
 */
const UNLISTED = 'x';

/** Chinese words do not inflect, so all there is to find is where they end and what they are. */
export function chineseMorphology(tag: (text: string) => ChineseWord[]): Morphology {
  const splitShortGuess = (found: ChineseWord): ChineseWord[] =>
    found.tag === UNLISTED && found.word.length === 2
      ? Array.from(found.word).flatMap((character) => tag(character))
      : [found];
  const segment = (text: string): ReadToken[] =>
    tokensOf(text, (run) =>
      tag(run)
        .flatMap(splitShortGuess)
        .map(({ word, tag: name }) => ({
          text: word,
          lemma: word,
          partOfSpeech: CLASSES[name.slice(0, 2)] ?? CLASSES[name[0]!],
        })),
    );
  const readings = readingsBySegmenting(segment);
  return { segment, readings, forms: (word) => readings(word).map(({ lemma }) => lemma) };
}
