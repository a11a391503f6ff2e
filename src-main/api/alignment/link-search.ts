import type { Side } from '../../engines/alignment/model.ts';
import { fold } from '../../engines/text/fold.ts';
import type { Alignment, StoredTexts } from '../../store/alignment/alignments.ts';

/** Folding takes far longer than searching, and a search is repeated at each keystroke. */
const folded = new WeakMap<StoredTexts, Record<Side, string[]>>();

/** The places of the links that have the query in one of their sentences, ignoring case, ё and stress marks. */
export function searchLinks({ texts, links }: Alignment, query: string): number[] {
  const foldSide = (side: Side): string[] => texts[side].sentences.map(({ text }) => fold(text));
  const sentences = folded.get(texts) ?? { source: foldSide('source'), target: foldSide('target') };
  folded.set(texts, sentences);
  const wanted = fold(query);
  const holds = (index: number, side: Side): boolean => {
    const { start, end } = links[index]![side];
    return sentences[side].slice(start, end).some((text) => text.includes(wanted));
  };
  return links
    .keys()
    .filter((index) => holds(index, 'source') || holds(index, 'target'))
    .toArray();
}
