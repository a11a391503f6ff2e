import { createHash } from 'node:crypto';
import type { Message } from '../../../src-messages/index.ts';
import { Problem } from '../../engines/problem.ts';
import { wordKey } from '../../engines/word-discovery/index.ts';
import type { DecodeHints } from '../../formats/bytes/decode.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import type { OutputFile } from '../../formats/bytes/output.ts';
import { leftOutOf } from '../../formats/documents/left-out.ts';
import { readDocument } from '../../formats/documents/read.ts';
import { readWordList } from '../../formats/lists/word-list.ts';
import { tableFile, type TableFormat } from '../../formats/tables/index.ts';
import type { Cell } from '../../formats/tables/tsv.ts';
import { onProgress } from '../progress.ts';
import { packText } from './packing.ts';

/** In characters: long enough to pack well, and short enough to unpack in a moment. */
const PASSAGE = 500_000;

export interface PackedText {
  readonly title: string;
  /** In syllables. */
  readonly size: number;
  readonly digest: string;
  readonly passages: readonly Uint8Array[];
}

/** Cuts at the end of a line, or failing that of a sentence, so that no word is cut. */
function* passagesOf(text: string): Generator<string> {
  for (let start = 0; start < text.length;) {
    const most = text.slice(start, start + PASSAGE);
    const cuts = most.length < PASSAGE ? [] : ['\n', '. ', ' '].map((mark) => most.lastIndexOf(mark) + 1);
    const length = cuts.find((cut) => cut > 0) ?? most.length;
    yield most.slice(0, length);
    start += length;
  }
}

function countSyllables(text: string): number {
  const syllable = /[\p{L}\p{M}]+/gu;
  let count = 0;
  while (syllable.test(text)) count++;
  return count;
}

async function readRawTexts({
  files,
  hints,
}: {
  files: readonly InputFile[];
  hints: DecodeHints;
}): Promise<{ texts: PackedText[]; leftOut: Message[] }> {
  const texts: PackedText[] = [];
  const leftOut: Message[] = [];
  for (const file of files) {
    const { text, leftOut: own } = await readDocument(file, hints);
    leftOut.push(...leftOutOf(file.name, own));
    const hash = createHash('sha256');
    let [size, read] = [0, 0];
    const passages = Array.from(passagesOf(text), (passage) => {
      hash.update(passage, 'utf16le');
      size += countSyllables(passage);
      onProgress((texts.length + (read += passage.length) / text.length) / files.length);
      return packText(passage);
    });
    if (size === 0) throw new Problem('words.problem.noWords', { file: file.name });
    texts.push({ title: file.name, size, digest: hash.digest('hex'), passages });
  }
  return { texts, leftOut };
}

function readKnownWords(
  files: readonly InputFile[],
): { title: string; keys: string[]; leftOut: Message[] }[] {
  return files.map((file) => {
    const leftOut: Message[] = [];
    const keys = [...new Set(readWordList(file, (sentence) => leftOut.push(sentence)).map(wordKey))];
    if (keys.length === 0) throw new Problem('words.problem.noWords', { file: file.name });
    return { title: file.name, keys, leftOut };
  });
}

function writeWordTable({
  name,
  format,
  rows,
}: {
  name: string;
  format: TableFormat;
  rows: readonly (readonly Cell[])[];
}): OutputFile {
  return tableFile(name, format, rows);
}

export const tasks = { readRawTexts, readKnownWords, writeWordTable };
