/** Chooses examples as a dictionary would: short whole sentences, with no names or stray quotes, and surely linked. */
import type { Corpus, Occurrence, Segment } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import type { Example } from '../model.ts';

/** An example of this many words shows the sense and is read at a glance. */
const IDEAL_LENGTH = 8;

/** What is left of an example's merit for each fault of either text. */
const FAULTS: readonly (readonly [fault: RegExp, left: number])[] = [
  // It begins or ends in the middle of a sentence.
  [/^[^\p{L}\p{N}]*\p{Ll}|^\s*[.,;:…]/u, 0.3],
  [/(?:[\p{Lu}\p{Ll}\p{N},;:—–-]|\.\.\.|…)["'”’»“)\s]*$/u, 0.3],
  // It has several sentences.
  [/\p{Ll}{2}[.!?…]["'”’»]*\s+\P{Ll}|[。！？]./u, 0.5],
  // It has direct speech, a remark or figures.
  [/["“”„«»「」]|^\s*[-–—'‘]/u, 0.6],
  [/[()[\];:]/, 0.7],
  [/\d/, 0.7],
];
const STRAY_QUOTE = 0.3;
const NAME = 0.6;

/** Returns what picks the best few of a translation's occurrences, each from a pair of its own. */
export function examplePicker(
  corpus: Corpus,
  strengthAt?: Float32Array,
): (occurrences: readonly Occurrence[]) => Example[] {
  const { source, target, segments, segmentAt, examples } = corpus;
  const merits = new Float32Array(segments.length);
  const meritAt = (position: number): number =>
    (merits[segmentAt[position]!] ||= meritOf(corpus, segments[segmentAt[position]!]!, strengthAt));

  return (occurrences) => {
    if (examples === 0) return [];
    const best: { occurrence: Occurrence; pair: number; score: number }[] = [];
    for (const occurrence of occurrences) {
      const score = occurrence.strength ** 2 * meritAt(occurrence.source);
      if (score <= (best[examples - 1]?.score ?? -1)) continue;
      const { pair } = segments[segmentAt[occurrence.source]!]!;
      // One sentence with two translations is one example.
      const twin = best.findIndex(
        (other) =>
          source.texts[other.pair] === source.texts[pair] || target.texts[other.pair] === target.texts[pair],
      );
      if (twin >= 0 && best[twin]!.score >= score) continue;
      if (twin >= 0) best.splice(twin, 1);
      best.push({ occurrence, pair, score });
      best.sort((a, b) => b.score - a.score).splice(examples);
    }
    return best.map(({ occurrence, pair }) => ({
      pair,
      source: [source.spanAt(occurrence.source, occurrence.sourceLength)],
      target: [target.spanAt(occurrence.target, occurrence.targetLength)],
    }));
  };
}

function meritOf({ source, target }: Corpus, segment: Segment, strengthAt: Float32Array | undefined): number {
  const { pair } = segment;
  const lengthOf = ({ textStarts }: Side): number => textStarts[pair + 1]! - textStarts[pair]!;
  let merit = segment.weight / (1 + 3 * Math.log(lengthOf(source) / IDEAL_LENGTH) ** 2);
  merit /= 1 + 2 * Math.log(lengthOf(target) / lengthOf(source)) ** 2;
  for (const text of [source.texts[pair]!, target.texts[pair]!]) {
    for (const [fault, left] of FAULTS) if (fault.test(text)) merit *= left;
    if ((text.match(/["“”„«»「」]/g)?.length ?? 0) % 2 === 1) merit *= STRAY_QUOTE;
  }
  // Where many words have no link, the translation is free, or is that of another sentence.
  let [words, linked] = [1, 1];
  for (let position = segment.source.start; position < segment.source.end; position++) {
    const { kind, reading } = source.analysisOf(position);
    if (kind !== 'content') continue;
    words++;
    linked += strengthAt?.[position] ?? 1;
    const other = !reading.partOfSpeech && !source.opensSentence(position);
    if (reading.partOfSpeech === 'name' || (other && /^\p{Lu}/u.test(source.spellingOf(position))))
      merit *= NAME;
  }
  return Math.max(1e-30, merit * (linked / words) ** 2);
}
