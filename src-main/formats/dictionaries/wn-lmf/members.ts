import { fromXmlName } from '../ids.ts';
import type { Concept, Lexicon, Word, WordSense } from './resource.ts';

export interface Member {
  readonly word: Word;
  readonly sense: WordSense;
}

/** The members that some lexicons give to each synset, by the synset's id and in its own order. */
export function membersBySynset(
  parts: readonly Lexicon[],
  concepts: ReadonlyMap<string, Concept>,
): Map<string, Member[]> {
  const all = parts.flatMap(({ words }) =>
    words.flatMap((word) => word.senses.map((sense) => ({ word, sense }))),
  );
  const groups = Map.groupBy(all, ({ sense }) => sense.synset);
  for (const [id, members] of groups) {
    const order = concepts.get(id)?.order;
    if (!order || members.length === 1) continue;
    // The standard lists senses there, and the Open English WordNet lists entries.
    const places = new Map(order.split(' ').map((name, place) => [fromXmlName(name), place]));
    const place = ({ word, sense }: Member): number =>
      places.get(sense.id) ?? places.get(word.id) ?? places.size;
    members.sort((a, b) => place(a) - place(b));
  }
  return groups;
}
