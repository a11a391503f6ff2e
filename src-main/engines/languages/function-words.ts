import type { PartOfSpeech } from '../dictionary/model.ts';
import { fold } from '../text/fold.ts';
import type { FunctionWords, LanguageProfile } from './profile.ts';

/** With no list, a stop word is one that takes at least this share of the text and has at most this many letters. */
const FREQUENT = 0.004;
const SHORT = 3;

const wordsIn = ({ words }: FunctionWords): string[] => words.match(/\S+/g) ?? [];

/** Tells stop words, given a folded word and its share of all the words. */
export function stopWordTest({
  functionWords = [],
}: LanguageProfile): (word: string, share: number) => boolean {
  const listed = new Set(
    functionWords
      .filter(({ isStopWord = true }) => isStopWord)
      .flatMap(wordsIn)
      .map(fold),
  );
  if (listed.size > 0) return (word) => listed.has(word);
  return (word, share) => share >= FREQUENT && word.length <= (/\p{Script=Han}/u.test(word) ? 1 : SHORT);
}

/** The words whose capital shows that a sentence begins, in lower case. */
export function sentenceOpeners({ functionWords = [] }: LanguageProfile): Set<string> {
  const openers = functionWords.flatMap(wordsIn).filter((word) => /^\p{Lu}/u.test(word));
  return new Set(openers.map((word) => word.toLowerCase()));
}

/** The closed-class words, in lower case, each with its part of speech. */
export function closedClasses({ functionWords = [] }: LanguageProfile): Map<string, PartOfSpeech> {
  const classes = new Map<string, PartOfSpeech>();
  for (const group of functionWords)
    if (group.partOfSpeech)
      for (const word of wordsIn(group)) classes.set(word.toLowerCase(), group.partOfSpeech);
  return classes;
}
