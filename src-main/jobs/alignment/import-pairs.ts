import type { ScoredLink, Sentence } from '../../engines/alignment/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Span } from '../../engines/text/span.ts';
import { readBitext } from '../../formats/bitext/read.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import type { FileSettings } from '../../formats/tables/index.ts';
import type { AlignedTexts } from './align-files.ts';

/** Pairs that are already aligned, each segment a sentence. One that states no confidence is taken on trust. */
export function importPairs({
  file,
  languages,
  reading,
}: {
  file: InputFile;
  languages: Languages;
  reading?: FileSettings | undefined;
}): AlignedTexts {
  const source: Sentence[] = [];
  const target: Sentence[] = [];
  const append = (sentences: Sentence[], text: string): Span => {
    const start = sentences.length;
    if (text) sentences.push({ text, startsParagraph: start === 0 });
    return { start, end: sentences.length };
  };
  const links = readBitext(file, languages, reading)
    .filter((pair) => pair.source || pair.target)
    .map((pair): ScoredLink => ({
      source: append(source, pair.source),
      target: append(target, pair.target),
      confidence: pair.confidence ?? 1,
    }));
  return {
    source: { language: languages.from, sentences: source },
    target: { language: languages.to, sentences: target },
    links,
  };
}
