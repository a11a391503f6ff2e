import { lookUp, tabulate } from '../../collections/arrays.ts';
import type { Grammar, Morphology, Reading, ReadToken } from '../../morphology/index.ts';
import type { Span } from '../../text/span.ts';
import { tokenizerFor } from '../../text/tokens.ts';
import type { WordFinders } from '../../text/word-finder.ts';
import type { Analysis, Form } from '../lemmas/form.ts';
import { joiningWords } from './joined-words.ts';
import { respell } from './respelling.ts';
import { AFTER_MARK, AFTER_WORD, scan } from './scan.ts';
import { readVocabulary, type Vocabulary } from './vocabulary.ts';

/** One language's half of a corpus. A position counts words and numbers through all its texts; marks have none. */
export interface Side extends Pick<
  Vocabulary,
  'forms' | 'analyses' | 'lemmas' | 'stemCount' | 'keyOf' | 'findLemma'
> {
  readonly morphology: Morphology | undefined;
  readonly grammar: Grammar | undefined;
  readonly texts: readonly string[];
  readonly formAt: Int32Array;
  readonly stemAt: Int32Array;
  /** The number of each word's analysis. Tagging chooses it. */
  readonly analysisAt: Int32Array;
  /** The position at which each text starts, then the end of the last. */
  readonly textStarts: Int32Array;
  formOf(position: number): Form;
  isAmbiguous(position: number): boolean;
  analysisOf(position: number): Analysis;
  spellingOf(position: number): string;
  /** Whether the word may open a sentence, so that its capital says nothing about it. */
  opensSentence(position: number): boolean;
  /** Where the word lies in its own text, or so many words from it on. */
  spanAt(position: number, length?: number): Span;
  /** Whether no mark separates the word from the one before. */
  followsWord(position: number): boolean;
  /** The stems of a term's words, or nothing if the corpus lacks one of them. */
  stemsOf(term: string): number[] | undefined;
}

export function readSide(
  texts: readonly string[],
  language: string,
  morphology: Morphology | undefined,
  finders?: WordFinders,
): Side {
  const finder = finders?.(language, texts);
  const segmenter = morphology?.segment && rememberingReadings(morphology, morphology.segment);
  const tokenize =
    segmenter?.segment ?? (finder ? joiningWords(tokenizerFor(language), finder) : tokenizerFor(language));
  const {
    spellings: found,
    spellingAt,
    starts,
    gaps,
    textStarts,
  } = respell(scan(texts, tokenize, Boolean(finder ?? segmenter)), texts, language, morphology);
  // Whatever separates the syllables of a word in the text, it is shown with one plain space.
  const spellings = finder
    ? found.map((spelling) => ({ ...spelling, text: spelling.text.replace(/[\s_\u200b]+/g, ' ') }))
    : found;
  const { formOfSpelling, findStem, ...vocabulary } = readVocabulary(
    spellings,
    language,
    segmenter ?? morphology,
    finder?.key,
  );
  const { forms, analyses } = vocabulary;
  const formAt = lookUp(formOfSpelling, spellingAt);
  const stemAt = lookUp(
    tabulate(forms, (form) => form.stem),
    formAt,
  );
  const analysisAt = lookUp(
    tabulate(forms, (form) => form.analyses[0]!.number),
    formAt,
  );
  // The segmenter has read each word in its context, which leaves only names in doubt.
  for (const [position, reading] of segmenter?.readingAt.entries() ?? []) {
    const read = forms[formAt[position] ?? -1]?.analyses.find(
      (one) => reading && isSameWord(one.reading, reading),
    );
    if (read) analysisAt[position] = read.number;
  }
  const choices = tabulate(forms, (form) =>
    segmenter && !form.analyses.some(({ reading }) => reading.partOfSpeech === 'name')
      ? 1
      : form.analyses.length,
  );
  const lengths = tabulate(found, (spelling) => spelling.length ?? spelling.text.length);
  const formOf = (position: number): Form => forms[formAt[position]!]!;
  const written = spellings.map((spelling) => spelling.text);

  return {
    ...vocabulary,
    morphology,
    grammar: morphology?.grammar,
    texts,
    formAt,
    stemAt,
    analysisAt,
    textStarts,
    formOf,
    isAmbiguous: (position) => choices[formAt[position]!]! > 1,
    analysisOf: (position) => analyses[analysisAt[position]!]!,
    spellingOf: (position) => written[spellingAt[position]!]!,
    opensSentence: (position) => gaps[position] === AFTER_MARK,
    spanAt(position, length = 1) {
      const last = position + length - 1;
      return { start: starts[position]!, end: starts[last]! + lengths[spellingAt[last]!]! };
    },
    followsWord: (position) => gaps[position] === AFTER_WORD,
    stemsOf(term) {
      // Out of context, a word may be divided otherwise than it is in the corpus.
      const whole = finder && findStem(term);
      if (whole !== undefined) return [whole];
      const stems = tokenize(term)
        .filter((token) => token.kind !== 'mark')
        .map((token) => findStem(token.text));
      return stems.every((number) => number !== undefined) ? stems : undefined;
    },
  };
}

const isSameWord = (one: Reading, other: Reading): boolean =>
  one.lemma === other.lemma && one.partOfSpeech === other.partOfSpeech;

/**
 * A morphology that gives a word the readings which it had in the texts that were segmented, weighed by their counts.
 * `readingAt` has those of all their words and numbers in turn.
 */
function rememberingReadings(
  morphology: Morphology,
  segment: (text: string) => ReadToken[],
): Morphology & { segment: typeof segment; readingAt: (Reading | undefined)[] } {
  const readingAt: (Reading | undefined)[] = [];
  const seen = new Map<string, { reading: Reading; count: number }[]>();
  return {
    ...morphology,
    readingAt,
    segment(text) {
      const tokens = segment(text);
      for (const { text: word, kind, reading } of tokens) {
        if (!reading) {
          if (kind !== 'mark') readingAt.push(undefined);
          continue;
        }
        const known = seen.get(word) ?? [];
        const same = known.find((one) => isSameWord(one.reading, reading));
        readingAt.push(same?.reading ?? reading);
        if (same) same.count++;
        else seen.set(word, [...known, { reading, count: 1 }]);
      }
      return tokens;
    },
    readings(word) {
      const known = (seen.get(word) ?? []).toSorted((a, b) => b.count - a.count);
      const readings = known.map(({ reading, count }) => ({ ...reading, weight: count / known[0]!.count }));
      // The libraries take many common nouns for names, and the translation can tell.
      const isOnlyName = readings.length === 1 && readings[0]!.partOfSpeech === 'name';
      return isOnlyName ? [...readings, { lemma: word, partOfSpeech: 'noun', weight: 0.5 }] : readings;
    },
  };
}
