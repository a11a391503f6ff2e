import {
  align,
  type AlignOptions,
  type ScoredLink,
  type Sentence,
  type Side,
  type Text,
} from '../../engines/alignment/index.ts';
import type { OnProgress } from '../../engines/progress.ts';
import { splitText } from '../../engines/sentences/index.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { readDocument } from '../../formats/documents/read.ts';
import { fold } from '../../engines/text/fold.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';

/** A short list, such as a few accepted entries, says nothing about the words that it lacks. */
const GENERAL_DICTIONARY_SIZE = 10_000;

/** One side of the user's dictionary as the general dictionary that the sentence splitter consults. */
function knownWords(
  dictionary: readonly TermPair[] | undefined,
  side: Side,
): ((word: string) => boolean) | undefined {
  if (!dictionary || dictionary.length < GENERAL_DICTIONARY_SIZE) return undefined;
  const words = new Set(dictionary.map((term) => fold(term[side])));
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

export async function readTexts(files: FilePair): Promise<Record<Side, string>> {
  const read = async ({ file, ...hints }: TextFile): Promise<string> =>
    (await readDocument(file, hints)).text;
  return { source: await read(files.source), target: await read(files.target) };
}

/** The whole way from the texts of two files to links, shared by the screens and the command line. */
export function alignFiles(
  files: FilePair,
  texts: Record<Side, string>,
  onProgress?: OnProgress,
): AlignedTexts {
  const split = (side: Side, other: Side): Text => {
    const { language } = files[side];
    const sentences = files.presplit
      ? splitLines(texts[side])
      : splitText(texts[side], language, {
          translation: texts[other],
          isWord: knownWords(files.options.dictionary, side),
        });
    return { language, sentences };
  };
  const source = split('source', 'target');
  const target = split('target', 'source');
  return { source, target, links: align(source, target, { ...files.options, onProgress }) };
}

/**
 * Reads a text that is already split. Every line is a sentence, an empty one too, so that sentence numbers
 * are line numbers.
 */
function splitLines(text: string): Sentence[] {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line, index) => ({ text: line.trim(), startsParagraph: index === 0 }));
}
