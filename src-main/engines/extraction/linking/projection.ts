import type { Corpus, Occurrence } from '../corpus/corpus.ts';
import type { WordLinks } from './word-links.ts';

/** A link of this strength decides where a word belongs. */
const STRONG_LINK = 0.3;

const LONGEST_TRANSLATION = 6;

const NOUNS = new Set(['noun', 'name']);

/**
 * Phrase extraction from word alignments: the target words that translate a run of source words, if they are a run
 * too and translate nothing else.
 */
export function project(
  corpus: Corpus,
  links: WordLinks,
  start: number,
  length: number,
): Occurrence | undefined {
  const { source, target, segments, segmentAt } = corpus;
  const end = start + length;
  const segment = segments[segmentAt[start]!];
  if (!segment || end > segment.source.end) return undefined;

  let first = segment.target.end;
  let last = -1;
  let strength = 0;
  let linked = 0;
  for (let position = start; position < end; position++) {
    if (links.strengthAt[position]! < STRONG_LINK) continue;
    first = Math.min(first, links.targetAt[position]!);
    last = Math.max(last, links.targetAt[position]!);
    strength += links.strengthAt[position]!;
    linked++;
  }
  if (linked === 0) return undefined;

  const isInside = (position: number): boolean => position >= start && position < end;
  const isTaken = (other: number): boolean =>
    links.sourceAt[other]! >= 0 && !isInside(links.sourceAt[other]!);
  const belongs = (other: number): boolean => isInside(links.alignedToTarget[other]!) && !isTaken(other);
  const isContent = (other: number): boolean => target.analysisOf(other).kind === 'content';
  while (first > segment.target.start && target.followsWord(first) && belongs(first - 1)) first--;
  while (
    last + 1 < segment.target.end &&
    target.followsWord(last + 1) &&
    belongs(last + 1) &&
    (isContent(last + 1) || target.analysisOf(last).reading.partOfSpeech === 'preposition')
  )
    last++;
  if (length === 1 && first === last) {
    // A noun may stand for two words, of which the model links only one: `железная дорога`, `New Zealand`.
    const classAt = (other: number): string => target.analysisOf(other).reading.partOfSpeech ?? '';
    const isFree = (other: number): boolean => links.sourceAt[other] === -1;
    const own = source.analysisOf(start).reading.partOfSpeech ?? 'noun';
    const isNoun = own === 'noun' || own === 'name';
    const isModifier = (other: number): boolean =>
      classAt(other) === 'adjective' || (isNoun && NOUNS.has(classAt(other)));
    if (NOUNS.has(classAt(first)) && target.followsWord(first) && isFree(first - 1) && isModifier(first - 1))
      first--;
    else if (
      isNoun &&
      isModifier(last) &&
      target.followsWord(last + 1) &&
      isFree(last + 1) &&
      NOUNS.has(classAt(last + 1))
    )
      last++;
  }
  if (last - first >= LONGEST_TRANSLATION) return undefined;

  for (let other = first; other <= last; other++) {
    if (isTaken(other) && isContent(other)) return undefined;
  }
  for (let position = start; position < end; position++) {
    // A word with no link of its own must at least be aligned into the translation, or the translation is partial.
    const aligned = links.alignedToSource[position]!;
    const isCovered = links.strengthAt[position]! >= STRONG_LINK || (aligned >= first && aligned <= last);
    if (!isCovered && source.analysisOf(position).kind === 'content') return undefined;
  }
  return {
    source: start,
    sourceLength: length,
    target: first,
    targetLength: last - first + 1,
    strength: strength / linked,
  };
}
