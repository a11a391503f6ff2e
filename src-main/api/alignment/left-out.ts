import { listPairs } from '../../store/alignment/text-pairs.ts';
import { cacheByRevision } from '../../store/cache.ts';

/** The ids of the sentences in links that are left out. A search of the corpus must pass them over. */
export const leftOutSentences = cacheByRevision(
  ['sentences', 'link_decisions'],
  ({ db, alignments }): ReadonlySet<number> => {
    const ids = new Set<number>();
    for (const pair of listPairs(db)) {
      if (pair.leftOut === 0) continue;
      const { texts, links } = alignments.get(pair.id);
      for (const link of links) {
        if (link.status !== 'leftOut') continue;
        for (const side of ['source', 'target'] as const)
          for (let at = link[side].start; at < link[side].end; at++) ids.add(texts[side].sentences[at]!.id);
      }
    }
    return ids;
  },
);
