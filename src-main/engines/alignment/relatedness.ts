import { splitText } from '../sentences/index.ts';
import { isTwoSided } from './edits.ts';
import { align, type Side, type Text } from './index.ts';

/** As much of a text as it takes to tell whether another is its translation. */
export interface Sketch {
  /** From its start, its middle and its end; or the whole of a short text. */
  readonly passages: readonly string[];
}

export type Relation = 'identical' | 'unrelated' | 'plausible';

const PASSAGE_LENGTH = 16_000;
const FEWEST_SENTENCES = 10;
const SURE_LINK = 0.9;
/** Lengths agree by chance often enough to give unrelated texts a tenth to a quarter of sure links. */
const LEAST_SURE_SHARE = 0.3;

export function sketchOf(text: string): Sketch {
  const spare = text.length - PASSAGE_LENGTH;
  const starts = spare > 0 ? [0, spare >> 1, spare] : [0];
  return { passages: starts.map((start) => text.slice(start, start + PASSAGE_LENGTH)) };
}

/** One passage that aligns is enough, since a preface or notes may stand in either text alone. */
export function relationOf(texts: Record<Side, { sketch: Sketch; language: string }>): Relation {
  const { source, target } = texts;
  if (source.sketch.passages.some((passage, at) => isSame(passage, target.sketch.passages[at] ?? '')))
    return 'identical';
  const split = ({ sketch: { passages }, language }: typeof source, at: number): Text => ({
    language,
    sentences: splitText(passages[at] ?? passages[0]!, language),
  });
  const count = Math.max(source.sketch.passages.length, target.sketch.passages.length);
  for (let at = 0; at < count; at++) {
    const [one, other] = [split(source, at), split(target, at)];
    if (mayAlign(trimmed(one, other, at / 2), trimmed(other, one, at / 2))) return 'plausible';
  }
  return 'unrelated';
}

/** The same number of characters holds three times as much Chinese as English. `place` runs from 0 to 1. */
function trimmed({ language, sentences }: Text, other: Text, place: number): Text {
  const kept = Math.min(sentences.length, Math.ceil(other.sentences.length * 1.3));
  const start = Math.round((sentences.length - kept) * place);
  return { language, sentences: sentences.slice(start, start + kept) };
}

/** The same text saved as another kind of file differs in its spaces and marks, and may lack a heading. */
function isSame(one: string, other: string): boolean {
  const [first, second] = [one, other].map((text) => text.toLowerCase().replace(/\P{L}+/gu, '')) as [
    string,
    string,
  ];
  const middle = first.slice(first.length >> 2, first.length - (first.length >> 2));
  return middle !== '' && second.length < first.length * 1.2 && second.includes(middle);
}

function mayAlign(source: Text, target: Text): boolean {
  const fewer = Math.min(source.sentences.length, target.sentences.length);
  if (fewer < FEWEST_SENTENCES) return true;
  const sure = align(source, target, {}).filter((link) => link.confidence >= SURE_LINK && isTwoSided(link));
  return sure.length >= LEAST_SURE_SHARE * fewer;
}
