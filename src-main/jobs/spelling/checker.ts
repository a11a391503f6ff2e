import { setImmediate } from 'node:timers/promises';
import { profileOf } from '../../engines/languages/index.ts';
import { locateRow, nearestRow, pageOf } from '../../engines/paging.ts';
import {
  CheckedText,
  detectVariety,
  ProjectSpeller,
  Proofreader,
  replaceWord,
  WORD_GROUPS,
  type Occurrence,
  type ProjectWords,
  type Replacement,
  type Rewritten,
  type TextChange,
  type UnknownFilter,
  type UnknownWord,
  type Variety,
  type VarietyId,
  type WordGroup,
} from '../../engines/proofreading/index.ts';
import { wordsToCheck, type Correction, type Speller } from '../../engines/spelling/index.ts';
import { differences } from '../../engines/text/distance.ts';
import type { Span } from '../../engines/text/span.ts';
import { fitsCode, loadLexicon, varietiesOf } from '../../resources/proofreading.ts';
import { loadSpeller } from '../../resources/speller.ts';
import { hunspellFiles, type OwnMorphology } from '../dictionary/own-hunspell.ts';

const HINTED_CORRECTIONS = 3;
/** How many words are studied before the thread looks for other questions. */
const WORDS_AT_ONCE = 100;

export interface ListedUnknown extends UnknownWord {
  /** A name and a foreign word have none. */
  readonly best: string | undefined;
}

export interface UnknownAt {
  readonly index: number;
  readonly total: number;
  readonly word:
    | (UnknownWord & {
        readonly occurrence: number;
        readonly sentence: number;
        /** Whether it seems to be a mistake. If not, the usual thing to do is to accept it. */
        readonly isSuspect: boolean;
        /** Those for this occurrence. `marks` are the letters that are new. */
        readonly corrections: readonly (Correction & { readonly marks: readonly Span[] })[];
      })
    | null;
}

export interface SpellingSummary {
  /** How many unknown words each group has. */
  readonly groups: Record<WordGroup, number>;
  /** The language's spellings, the one that the text seems to use, and the one by which it is checked. */
  readonly varieties: readonly VarietyId[];
  readonly detected: VarietyId | undefined;
  readonly variety: VarietyId | undefined;
}

export interface Misspelling extends Span {
  readonly corrections: readonly string[];
}

interface Listing {
  readonly text: string;
  readonly filter: UnknownFilter;
}

interface HeldText {
  readonly index: CheckedText;
  readonly detected: Variety | undefined;
  variety?: Variety | undefined;
  reader?: Proofreader | undefined;
}

/** A thread serves one language, and holds the texts in it that have been looked at. */
let language: string;
let dictionary: () => Speller;
/** There are none with the user's own dictionary. */
let varieties: Variety[];
let ownWords: ProjectWords = { listed: [], ignored: [] };
const projects = new Map<Speller, ProjectSpeller>();
const texts = new Map<string, HeldText>();
/** The varieties that the user has chosen, by text. */
const chosen = new Map<string, string | undefined>();

function projectOver(speller: Speller): ProjectSpeller {
  if (!projects.has(speller)) {
    projects.set(speller, new ProjectSpeller(speller));
    projects.get(speller)!.update(ownWords);
  }
  return projects.get(speller)!;
}

function readerOf(text: string): Proofreader {
  const held = texts.get(text)!;
  const variety = varieties.find(({ id }) => id === chosen.get(text)) ?? held.detected;
  if (!held.reader || held.variety !== variety) {
    const speller = variety?.speller() ?? dictionary();
    held.variety = variety;
    held.reader = new Proofreader(
      held.index,
      projectOver(speller),
      loadLexicon(language, speller, varieties),
    );
  }
  return held.reader;
}

/** Answers once a text's words are ranked. Meanwhile the thread answers other questions, and the text may change. */
function ranked<Asked extends { text: string }, Answer>(
  answer: (reader: Proofreader, asked: Asked) => Answer,
): (asked: Asked) => Promise<Answer> {
  return async (asked) => {
    while (!readerOf(asked.text).study(WORDS_AT_ONCE)) await setImmediate();
    return answer(readerOf(asked.text), asked);
  };
}

function unknownAt(reader: Proofreader, asked: Listing & { index: number; occurrence: number }): UnknownAt {
  const { index, total, row: unknown } = nearestRow(reader.words(asked.filter), asked.index);
  if (!unknown) return { index, total, word: null };
  const occurrence = Math.min(asked.occurrence, unknown.count - 1);
  const found = reader.occurrences(unknown.key)[occurrence]!;
  const corrections = reader
    .corrections(unknown, found)
    .map((correction) => ({ ...correction, marks: differences(unknown.word, correction.text).b }));
  const isSuspect = unknown.group === 'typos' || unknown.group === 'scanning';
  return { index, total, word: { ...unknown, occurrence, sentence: found.sentence, isSuspect, corrections } };
}

export const tasks = {
  startChecker(asked: { language: string; own: OwnMorphology }): void {
    language = asked.language;
    const own = asked.own && loadSpeller(language, hunspellFiles(asked.own));
    dictionary = () => own ?? loadSpeller(language)!;
    varieties = own ? [] : varietiesOf(language);
  },
  setOwnWords(own: ProjectWords): void {
    ownWords = { ...ownWords, ...own };
    for (const project of projects.values()) project.update(own);
    for (const { reader } of texts.values()) reader?.refresh('words');
  },
  updateText({ text, change }: { text: string; change: TextChange }): void {
    const held = texts.get(text);
    const index = held?.index ?? new CheckedText();
    index.update(change);
    if (held) return held.reader?.refresh('text');
    const fitting = varieties.filter((variety) => fitsCode(variety, language));
    const detected = detectVariety(index.spellings, fitting, profileOf(language).spellings?.differences);
    texts.set(text, { index, detected });
  },
  chooseVariety: ({ text, variety }: { text: string; variety: string | undefined }): void =>
    void chosen.set(text, variety),
  spellingSummary: ranked((reader, { text }: { text: string }): SpellingSummary => {
    const { detected, variety } = texts.get(text)!;
    const counts = WORD_GROUPS.map((group) => [group, reader.words({ group }).length]);
    return {
      groups: Object.fromEntries(counts),
      varieties: varieties.map(({ id }) => id),
      detected: detected?.id,
      variety: variety?.id,
    };
  }),
  unknownWords: ranked(
    (reader, asked: Listing & { offset: number; limit: number }): { total: number; items: ListedUnknown[] } =>
      pageOf(reader.words(asked.filter), asked, (unknown) => ({
        ...unknown,
        best:
          unknown.group === 'names' || unknown.group === 'foreign'
            ? undefined
            : reader.corrections(unknown)[0]?.text,
      })),
  ),
  unknownKeys: ranked((reader, { filter }: Listing) => reader.words(filter)),
  placeOfUnknown: ranked((reader, asked: Listing & { key: string }) =>
    locateRow(reader.words(asked.filter), ({ key }) => key === asked.key),
  ),
  unknownAt: ranked(unknownAt),
  unknownOccurrences: (asked: {
    text: string;
    key: string;
    offset: number;
    limit: number;
  }): {
    total: number;
    items: Occurrence[];
  } => pageOf(readerOf(asked.text).occurrences(asked.key), asked, (found) => found),
  replaceUnknown: ranked(
    (
      reader,
      { key, replacement }: { text: string; key: string; replacement: Replacement },
    ): { word: string; rewritten: Rewritten[] } => {
      const word = reader.shown(key);
      return { word, rewritten: replaceWord(reader.speller, word, reader.occurrences(key), replacement) };
    },
  ),
  misspellings(phrases: readonly string[]): Misspelling[][] {
    const project = projectOver(dictionary());
    // A dictionary gathers words from texts in any spelling, such as both `honour` and `honor`.
    const fitting = varieties.filter((variety) => fitsCode(variety, language));
    return phrases.map((phrase) =>
      wordsToCheck(phrase).flatMap((span) => {
        const word = phrase.slice(span.start, span.end);
        if (project.isKnown(word) || fitting.some(({ speller }) => speller().accepts(word))) return [];
        const corrections = project.correct(word).slice(0, HINTED_CORRECTIONS);
        return { ...span, corrections: corrections.map(({ text }) => text) };
      }),
    );
  },
};
