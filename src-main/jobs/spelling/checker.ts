import { locateRow, nearestRow, pageOf } from '../../engines/paging.ts';
import {
  CheckedText,
  joinings,
  ProjectSpeller,
  replaceWord,
  type Occurrence,
  type ProjectWords,
  type Replacement,
  type Rewritten,
  type TextChange,
  type UnknownFilter,
  type UnknownWord,
} from '../../engines/proofreading/index.ts';
import { wordsToCheck, type Correction, type Speller } from '../../engines/spelling/index.ts';
import { differences } from '../../engines/text/distance.ts';
import { fold } from '../../engines/text/fold.ts';
import type { Span } from '../../engines/text/span.ts';
import { loadSpeller } from '../../resources/speller.ts';
import { hunspellFiles, type OwnMorphology } from '../dictionary/own-hunspell.ts';

/** One for each digit key. */
const CORRECTIONS = 9;
const HINTED_CORRECTIONS = 3;
const HABIT = 3;

export interface ListedUnknown extends UnknownWord {
  readonly best: string | undefined;
}

export interface UnknownAt {
  readonly index: number;
  readonly total: number;
  readonly word:
    | (UnknownWord & {
        readonly occurrence: number;
        readonly sentence: number;
        /** Those for this occurrence. `marks` are the letters that are new. */
        readonly corrections: readonly (Correction & { readonly marks: readonly Span[] })[];
      })
    | null;
}

export interface Misspelling extends Span {
  readonly corrections: readonly string[];
}

interface Listing {
  readonly text: string;
  readonly filter: UnknownFilter;
}

/** A thread serves one language, and holds the texts in it that have been looked at. */
let dictionary: Speller;
let project: ProjectSpeller;
const texts = new Map<string, CheckedText>();
const lists = new Map<string, UnknownWord[]>();
const corrected = new Map<string, Correction[]>();

const occurrencesOf = (text: string, key: string): Occurrence[] =>
  texts.get(text)!.occurrences(key, project.isKnown);

function correct(word: string): Correction[] {
  if (!corrected.has(word)) corrected.set(word, project.speller.correct(word, CORRECTIONS));
  return corrected.get(word)!;
}

function everyUnknown(text: string): UnknownWord[] {
  if (!lists.has(text)) lists.set(text, texts.get(text)!.words(project.isKnown));
  return lists.get(text)!;
}

function listed({ text, filter: { search, capitals } }: Listing): UnknownWord[] {
  const wanted = fold(search.trim());
  return everyUnknown(text).filter(
    ({ key, word }) =>
      (capitals === 'any' || (capitals === 'always') === (word !== key)) &&
      (!wanted || fold(key).includes(wanted)),
  );
}

/** A word that a text writes in small letters again and again, such as `grey`, is seldom the name `Grey`. */
function correctionsFor({ word, key, count }: UnknownWord): Correction[] {
  const [first, second, ...rest] = correct(word);
  const isCommonWord = count >= HABIT && word === key && first?.kind === 'case' && second?.kind === 'slip';
  return [...(isCommonWord ? [second, first] : [first, second]), ...rest].filter(
    (found) => found !== undefined,
  );
}

function unknownAt(asked: Listing & { index: number; occurrence: number }): UnknownAt {
  const { index, total, row: unknown } = nearestRow(listed(asked), asked.index);
  if (!unknown) return { index, total, word: null };
  const occurrence = Math.min(asked.occurrence, unknown.count - 1);
  const found = occurrencesOf(asked.text, unknown.key)[occurrence]!;
  const joined = joinings(project.speller, found).map(({ text }): Correction => ({ text, kind: 'joined' }));
  const corrections = [...joined, ...correctionsFor(unknown)]
    .filter(({ text }, place, all) => all.findIndex((other) => other.text === text) === place)
    .slice(0, CORRECTIONS)
    .map((correction) => ({ ...correction, marks: differences(unknown.word, correction.text).b }));
  return {
    index,
    total,
    word: { ...unknown, occurrence, sentence: found.sentence, corrections },
  };
}

export const tasks = {
  startChecker({ language, own }: { language: string; own: OwnMorphology }): void {
    dictionary = loadSpeller(language, hunspellFiles(own))!;
    project = new ProjectSpeller(dictionary);
  },
  setOwnWords(own: ProjectWords): void {
    const { speller } = project;
    project.update(own);
    if (project.speller !== speller) corrected.clear();
    lists.clear();
  },
  updateText({ text, change }: { text: string; change: TextChange }): void {
    if (!texts.has(text)) texts.set(text, new CheckedText(dictionary));
    texts.get(text)!.update(change);
    lists.delete(text);
  },
  unknownWords(asked: Listing & { offset: number; limit: number }): {
    total: number;
    items: ListedUnknown[];
  } {
    return pageOf(listed(asked), asked, (unknown) => ({
      ...unknown,
      best: correctionsFor(unknown)[0]?.text,
    }));
  },
  unknownKeys: listed,
  placeOfUnknown: (asked: Listing & { key: string }): number | null =>
    locateRow(listed(asked), ({ key }) => key === asked.key),
  unknownAt,
  unknownOccurrences(asked: { text: string; key: string; offset: number; limit: number }): {
    total: number;
    items: Occurrence[];
  } {
    const all = occurrencesOf(asked.text, asked.key);
    return { total: all.length, items: all.slice(asked.offset, asked.offset + asked.limit) };
  },
  replaceUnknown({ text, key, replacement }: { text: string; key: string; replacement: Replacement }): {
    word: string;
    rewritten: Rewritten[];
  } {
    const word = everyUnknown(text).find((unknown) => unknown.key === key)?.word ?? key;
    return { word, rewritten: replaceWord(project.speller, word, occurrencesOf(text, key), replacement) };
  },
  misspellings: (phrases: readonly string[]): Misspelling[][] =>
    phrases.map((phrase) =>
      wordsToCheck(phrase).flatMap((span) => {
        const word = phrase.slice(span.start, span.end);
        if (project.isKnown(word)) return [];
        return {
          ...span,
          corrections: correct(word)
            .slice(0, HINTED_CORRECTIONS)
            .map(({ text }) => text),
        };
      }),
    ),
};
