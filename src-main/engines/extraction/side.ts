import type { Grammar, Morphology } from '../morphology/index.ts';
import type { Span } from '../text/span.ts';
import type { Analysis, Form } from './form.ts';
import { AFTER_MARK, AFTER_WORD, scan } from './scan.ts';
import { readVocabulary, type Vocabulary } from './vocabulary.ts';
import { tokenizerFor } from './words.ts';

/** One language's half of a corpus. A position counts words and numbers through all its texts; marks have none. */
export interface Side extends Pick<Vocabulary, 'forms' | 'analyses' | 'lemmas' | 'stemCount' | 'findLemma'> {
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
  /** Whether the word may, so that a capital says nothing about it. */
  opensSentence(position: number): boolean;
  /** Where the word lies in its own text. */
  spanAt(position: number): Span;
  /** Whether no mark parts the word from the one before. */
  followsWord(position: number): boolean;
  /** The stems of a term's words, or nothing if the corpus lacks one of them. */
  stemsOf(term: string): number[] | undefined;
}

export function readSide(
  texts: readonly string[],
  language: string,
  morphology: Morphology | undefined,
): Side {
  const tokenize = tokenizerFor(language);
  const { spellings, spellingAt, starts, gaps, textStarts } = scan(texts, tokenize);
  const { forms, formOfSpelling, analyses, lemmas, stemCount, findLemma, findStem } = readVocabulary(
    spellings,
    language,
    morphology,
  );
  const [stemOfForm, likeliest, choices] = [
    new Int32Array(forms.length),
    new Int32Array(forms.length),
    new Int32Array(forms.length),
  ];
  forms.forEach((form, number) => {
    stemOfForm[number] = form.stem;
    likeliest[number] = form.analyses[0]!.number;
    choices[number] = form.analyses.length;
  });
  const { length } = spellingAt;
  const [formAt, stemAt, analysisAt] = [
    new Int32Array(length),
    new Int32Array(length),
    new Int32Array(length),
  ];
  for (let position = 0; position < length; position++) {
    const form = (formAt[position] = formOfSpelling[spellingAt[position]!]!);
    stemAt[position] = stemOfForm[form]!;
    analysisAt[position] = likeliest[form]!;
  }
  const formOf = (position: number): Form => forms[formAt[position]!]!;
  const written = (position: number): string => spellings[spellingAt[position]!]!.text;

  return {
    grammar: morphology?.grammar,
    texts,
    forms,
    lemmas,
    stemCount,
    findLemma,
    formAt,
    stemAt,
    analysisAt,
    analyses,
    textStarts,
    formOf,
    isAmbiguous: (position) => choices[formAt[position]!]! > 1,
    analysisOf: (position) => analyses[analysisAt[position]!]!,
    spellingOf: written,
    opensSentence: (position) => gaps[position] === AFTER_MARK,
    spanAt: (position) => ({ start: starts[position]!, end: starts[position]! + written(position).length }),
    followsWord: (position) => gaps[position] === AFTER_WORD,
    stemsOf(term) {
      const found = tokenize(term)
        .filter((token) => token.kind !== 'mark')
        .map((token) => findStem(token.text));
      return found.every((number) => number !== undefined) ? found : undefined;
    },
  };
}
