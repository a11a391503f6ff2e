import {
  align,
  type AlignOptions,
  type ScoredLink,
  type Sentence,
  type Side,
  type Text,
} from '../../engines/alignment/index.ts';
import { markHeadings, type HeadingSpan } from '../../engines/alignment/chapters.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { OnProgress } from '../../engines/progress.ts';
import { splitText, type SplitOptions } from '../../engines/sentences/index.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { readDocument, type DocumentText } from '../../formats/documents/read.ts';
import { fold } from '../../engines/text/fold.ts';
import type { Span } from '../../engines/text/span.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';
import { inBatches, type Batches } from '../batches.ts';

/** A short list, such as a few accepted entries, says nothing about the words that it lacks. */
const GENERAL_DICTIONARY_SIZE = 10_000;

/** Many documents are split with one dictionary. */
const wordsOfDictionary = new WeakMap<readonly TermPair[], Partial<Record<Side, Set<string>>>>();

/** One side of the user's dictionary as the general dictionary that the sentence splitter consults. */
function knownWords(
  dictionary: readonly TermPair[] | undefined,
  side: Side,
): ((word: string) => boolean) | undefined {
  if (!dictionary || dictionary.length < GENERAL_DICTIONARY_SIZE) return undefined;
  const sides = wordsOfDictionary.get(dictionary) ?? {};
  wordsOfDictionary.set(dictionary, sides);
  const words = (sides[side] ??= new Set(dictionary.map((term) => fold(term[side]))));
  return (word) => words.has(fold(word));
}

interface TextFile {
  readonly file: InputFile;
  readonly language: string;
  /** Where the user names it. */
  readonly encoding?: string | undefined;
}

export interface FilePair extends Record<Side, TextFile> {
  /** Each line is one sentence. */
  readonly presplit: boolean;
  readonly options: AlignOptions;
}

export interface AlignedTexts extends Record<Side, Text> {
  readonly links: readonly ScoredLink[];
}

/** Aligned texts as a job hands them over. */
export interface BatchedTexts extends Record<Side, { language: string; sentences: Batches<Sentence> }> {
  readonly links: Batches<ScoredLink>;
}

export function batchTexts({ source, target, links }: AlignedTexts): BatchedTexts {
  const batch = ({ language, sentences }: Text): BatchedTexts[Side] => ({
    language,
    sentences: inBatches(sentences),
  });
  return { source: batch(source), target: batch(target), links: inBatches(links) };
}

/** What is kept of a document that has been read. */
export interface Content {
  readonly text: string;
  readonly headings: readonly HeadingSpan[];
}

export async function readTexts(files: FilePair): Promise<Record<Side, DocumentText>> {
  const read = ({ file, ...hints }: TextFile): Promise<DocumentText> => readDocument(file, hints);
  return { source: await read(files.source), target: await read(files.target) };
}

export function splitDocument(
  { text, headings }: Content,
  language: string,
  presplit: boolean,
  options?: SplitOptions,
): Text {
  const sentences = presplit ? splitLines(text) : splitText(text, language, options);
  return { language, sentences: markHeadings(sentences, sentences, headings) };
}

/** Splits a text and its translation, each with the help of the other. */
export function splitPair(
  contents: Record<Side, Content>,
  { from, to }: Languages,
  presplit: boolean,
  dictionary: readonly TermPair[] | undefined,
): Record<Side, Text> {
  const split = (side: Side, other: Side, language: string): Text =>
    splitDocument(contents[side], language, presplit, {
      translation: contents[other].text,
      isWord: knownWords(dictionary, side),
    });
  return { source: split('source', 'target', from), target: split('target', 'source', to) };
}

/** The whole way from the texts of two files to links, shared by the screens and the command line. */
export function alignFiles(
  files: FilePair,
  contents: Record<Side, Content>,
  onProgress?: OnProgress,
  aligner = align,
): AlignedTexts {
  const languages = { from: files.source.language, to: files.target.language };
  const { source, target } = splitPair(contents, languages, files.presplit, files.options.dictionary);
  return { source, target, links: aligner(source, target, { ...files.options, onProgress }) };
}

/**
 * Reads a text that is already split. Every line is a sentence, an empty one too, so that sentence numbers
 * are line numbers.
 */
function splitLines(text: string): (Sentence & Span)[] {
  let end = -1;
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line, index) => ({
      text: line.trim(),
      startsParagraph: index === 0,
      start: end + 1,
      end: (end += line.length + 1),
    }));
}
