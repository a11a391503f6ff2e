import { isTwoSided, type WorkingLink } from '../../engines/alignment/edits.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Alignment } from '../../store/alignment/alignments.ts';
import { listPairs } from '../../store/alignment/text-pairs.ts';
import { cacheByRevision } from '../../store/cache.ts';
import { reversed, sameLanguages } from '../../store/dictionary/dictionaries.ts';
import type { CorpusPair } from '../../store/dictionary/extractions.ts';
import type { Titled } from '../../store/records.ts';
import { segmentOf, trusted } from '../../engines/alignment/segments.ts';

export const CORPUS_TABLES = ['text_pairs', 'sentences', 'links', 'link_decisions'] as const;

/** The text pairs in two languages, whichever way round they were added. */
export const textsOf = cacheByRevision(CORPUS_TABLES, ({ db }, languages: Languages) =>
  listPairs(db).filter((pair) => sameLanguages(pair, languages) || sameLanguages(pair, reversed(languages))),
);

export const isInCorpus = (link: WorkingLink): boolean => link.status !== 'leftOut' && isTwoSided(link);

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
