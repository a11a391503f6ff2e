import type { ScoredLink, Sentence } from '../../engines/alignment/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Span } from '../../engines/text/span.ts';
import { readPairs } from '../../formats/bitext/read.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import type { FileSettings } from '../../formats/tables/index.ts';
import { packFile } from '../dictionary/packing.ts';
import { batchTexts, type BatchedTexts } from './align-files.ts';

/** Pairs that are already aligned, each segment a sentence. One that states no confidence is taken on trust. */
export function importPairs({
  file,
  languages,
  reading,
}: {
  file: InputFile;
  languages: Languages;
  reading?: FileSettings | undefined;
}): BatchedTexts & { memory: { name: string; format: string; parts: Uint8Array[] } | undefined } {
  const { pairs, original } = readPairs(file, languages, { ...reading, keeps: true });
  const source: Sentence[] = [];
  const target: Sentence[] = [];
  const append = (sentences: Sentence[], text: string, origin: number): Span => {
    const start = sentences.length;
    if (text) sentences.push({ text, startsParagraph: start === 0, ...(original && { origin }) });
    return { start, end: sentences.length };
  };
  const links = pairs.map((pair, index): ScoredLink => ({
    source: append(source, pair.source, index),
    target: append(target, pair.target, index),
    confidence: pair.confidence ?? 1,
  }));
  return {
    ...batchTexts({
      source: { language: languages.from, sentences: source },
      target: { language: languages.to, sentences: target },
      links,
    }),
    memory: original && { name: file.name, format: original.format, parts: packFile(pairs, original) },
  };
}
