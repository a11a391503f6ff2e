import { splitText } from '../sentences/index.ts';
import { relatedStretches } from './collections/parts.ts';
import { isTwoSided } from './edits.ts';
import { align, type Side, type Text } from './index.ts';

/** As much of a text as it takes to tell whether another is its translation. */
export interface Sketch {
  /** The whole text; or the start, the middle and the end of a very long one. */
  readonly passages: readonly string[];
}

export type Relation = 'identical' | 'unrelated' | 'plausible';

const LONGEST_SKETCH = 1_500_000;
const PASSAGE_LENGTH = 16_000;
const FEWEST_SENTENCES = 10;
const SURE_LINK = 0.9;
/** Lengths agree by chance often enough to give short unrelated texts up to a quarter of sure links. */
const LEAST_SURE_SHARE = 0.3;
/** So many runs of so many sentences of the shorter text are looked for in the whole of the longer one. */
const PROBES = 10;
const PROBE_SENTENCES = 80;
const PROBING_ROUNDS = 3;
/** Unrelated books may share a licence or a quotation, so this share of the probes must be found. */
const LEAST_FOUND_SHARE = 0.15;

function passagesOf(text: string, length: number): string[] {
  const spare = text.length - length;
  return (spare > 0 ? [0, spare >> 1, spare] : [0]).map((start) => text.slice(start, start + length));
}

export function sketchOf(text: string): Sketch {
  return { passages: text.length > LONGEST_SKETCH ? passagesOf(text, LONGEST_SKETCH / 3) : [text] };
}

/** One passage that aligns is enough, since a preface or notes may stand in either text alone. */
export function relationOf(texts: Record<Side, { sketch: Sketch; language: string }>): Relation {
  const unfold = ({ sketch, language }: typeof texts.source): Sketched => {
    const text = sketch.passages.join('\n\n');
    return { text, language, passages: passagesOf(text, PASSAGE_LENGTH) };
  };
  const [source, target] = [unfold(texts.source), unfold(texts.target)];
  if (source.passages.some((passage, at) => isSame(passage, target.passages[at] ?? ''))) return 'identical';
  const split = ({ language }: Sketched, text: string): Text => ({
    language,
    sentences: splitText(text, language),
  });
  for (let at = 0; at < Math.max(source.passages.length, target.passages.length); at++) {
    const [one, other] = [source, target].map((own) => split(own, own.passages[at] ?? own.passages[0]!)) as [
      Text,
      Text,
    ];
    if (mayAlign(trimmed(one, other, at / 2), trimmed(other, one, at / 2))) return 'plausible';
  }
  return sharesPassages(split(source, source.text), split(target, target.text)) ? 'plausible' : 'unrelated';
}

interface Sketched {
  readonly text: string;
  readonly language: string;
  readonly passages: readonly string[];
}

/** An introduction, an abridgement or another order puts the same passage at different places in the two texts. */
function sharesPassages(one: Text, other: Text): boolean {
  const [shorter, longer] = one.sentences.length <= other.sentences.length ? [one, other] : [other, one];
  const step = Math.max(PROBE_SENTENCES, Math.ceil(shorter.sentences.length / PROBES));
  const sentences = shorter.sentences.filter((_, at) => at % step < PROBE_SENTENCES);
  const stretches = relatedStretches({ ...shorter, sentences }, longer, {}, PROBING_ROUNDS);
  return stretches.reduce((sum, { height }) => sum + height, 0) >= LEAST_FOUND_SHARE * sentences.length;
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
