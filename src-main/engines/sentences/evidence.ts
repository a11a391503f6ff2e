import type { LanguageProfile } from '../languages/index.ts';
import { listsFor, type Lists } from './lists.ts';
import { isCapitalised } from './rule.ts';
import { Translation } from './translation.ts';
import { Vocabulary } from './vocabulary.ts';

export interface SplitOptions {
  /** Whether a general dictionary has the word, given in lower case. By default the text's own words serve. */
  readonly isWord?: (word: string) => boolean;
  /** The same text in another language. By default there is none. */
  readonly translation?: string;
}

/** All that the rules know besides the text around a stop. */
export interface Evidence {
  readonly lists: Lists;
  readonly vocabulary: Vocabulary;
  readonly isWord: ((word: string) => boolean) | undefined;
  /** Whether `isWord` knows so much of the text that a word's absence from it means something. A glossary does not. */
  readonly hasGeneralDictionary: boolean;
  /** Whether the text is written as posts and chats are. */
  readonly isInformal: boolean;
  readonly translation: () => Translation | undefined;
}

/** The share of the text's short words that a general dictionary knows. */
const LEAST_COVERAGE = 0.8;

/** Emoji, smileys, a bracket after a word that opens or closes nothing, mentions and hashtags. */
const INFORMAL_SIGN =
  /\p{Emoji_Presentation}|[❤☺]|[:;]-?[()](?!\S)|\)(?<=\p{L}{3}[.!?]{0,9}\))(?<!\([^)]{0,300}\))|\((?<=[\p{Ll}(]\()(?!\S)|[@#](?<!\S.)\p{L}{2}/gu;
/** An informal text has a sign in every so many characters. Its start is enough to tell. */
const INFORMAL = { charactersPerSign: 1000, sample: 50_000 };

function isInformal(text: string): boolean {
  const sample = text.slice(0, INFORMAL.sample);
  return (sample.match(INFORMAL_SIGN)?.length ?? 0) * INFORMAL.charactersPerSign > sample.length;
}

export function gatherEvidence(text: string, profile: LanguageProfile, options: SplitOptions): Evidence {
  const { isWord } = options;
  const vocabulary = new Vocabulary(text);
  const words = isWord ? vocabulary.shortWords() : [];
  // Few texts have a stop that only the translation can settle, so it is read on first use.
  let translation: Translation | undefined;
  return {
    lists: listsFor(profile),
    vocabulary,
    isWord,
    hasGeneralDictionary:
      !!isWord && words.filter((word) => isWord(word)).length >= LEAST_COVERAGE * words.length,
    isInformal: isInformal(text),
    translation: () =>
      options.translation ? (translation ??= new Translation(options.translation)) : undefined,
  };
}

/** Whether a capitalised word owes its capital to its place, and so shows that a sentence begins. */
export function isOpener(word: string, evidence: Evidence): boolean {
  return isListedOpener(word, evidence) || (isCapitalised(word) && evidence.vocabulary.isCommonWord(word));
}

/** The same, by the language's list of function words alone. */
export function isListedOpener(word: string, { lists }: Evidence): boolean {
  return isCapitalised(word) && lists.openers.has(word.toLowerCase());
}

/** In Cyrillic, a word is cut short after a consonant of its stem, so one with a vowel or an inflection at its end is whole. */
const WHOLE_ENDING = /[а-яё]{2}([аеёиоуыэюяйь]|[а-яё]([ыиая]х|[аеуяю]ет|[аеуяю]ют|[иеая]л|[ыо]м))$/i;

/** Whether the word is known to be whole: by its ending, by the dictionary, or since the text uses it with no stop. */
export function isWholeWord(word: string, { vocabulary, isWord }: Evidence): boolean {
  if (WHOLE_ENDING.test(word)) return true;
  const { bare, dotted, dottedInside } = vocabulary.usage(word);
  return (bare > dottedInside / 2 && bare > dotted / 10) || (isWord?.(word.toLowerCase()) ?? false);
}
