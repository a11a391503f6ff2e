import { findChapters, type Chapter } from '../../engines/alignment/chapters.ts';
import { SIDES, type Sentence } from '../../engines/alignment/model.ts';
import { withHeadings } from '../../formats/documents/headings.ts';
import { linkHolding, type Alignment } from '../../store/alignment/alignments.ts';

interface Marked {
  readonly sentences: readonly Sentence[];
  /** The numbers of the sentences that are in headings. */
  readonly headed: readonly number[];
}

const marked = new WeakMap<readonly Sentence[], Marked>();

function markedOf(stored: readonly Sentence[]): Marked {
  if (!marked.has(stored)) {
    const sentences = withHeadings(stored);
    const headed = [...sentences.keys()].filter((number) => sentences[number]!.heading !== undefined);
    marked.set(stored, { sentences, headed });
  }
  return marked.get(stored)!;
}

/** The screen asks after every edit of the links, so only the links that hold a heading are looked at. */
export function chaptersIn({ texts, links }: Alignment): Chapter[] {
  const sides = { source: markedOf(texts.source.sentences), target: markedOf(texts.target.sentences) };
  const places = SIDES.flatMap((side) =>
    sides[side].headed.map((number) => linkHolding(links, side, number)),
  );
  return findChapters(sides, links, Int32Array.from(new Set(places)).sort());
}
