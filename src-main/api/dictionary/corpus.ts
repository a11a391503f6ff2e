import type { WorkingLink } from '../../engines/alignment/edits.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Alignment } from '../../store/alignment/alignments.ts';
import type { CorpusPair } from '../../store/dictionary/extractions.ts';
import type { Titled } from '../../store/records.ts';
import { segmentOf, trusted } from '../../engines/alignment/segments.ts';

/** A link as a pair for a dictionary from the language `from`, whichever way round its texts were added. */
export function corpusPair(
  pair: Titled & Languages,
  { texts }: Alignment,
  link: WorkingLink,
  from: string,
): CorpusPair & { confidence: number } {
  const { source, target, confidence } = segmentOf(texts, trusted(link));
  const side = link.source.end > link.source.start ? 'source' : 'target';
  return {
    title: pair.title,
    pair: pair.id,
    sentence: texts[side].sentences[link[side].start]!.id,
    confidence,
    ...(pair.from === from ? { source, target } : { source: target, target: source }),
  };
}
