import { NameIndex, type IndexOptions, type MatchedPart } from '../../engines/names/index.ts';
import { nameFinder, namesIn, type Block, type NumberedName } from '../../engines/names/list-blocks.ts';
import { completions, type ScannedBlock } from './completions.ts';
import { explainMatch, searchOptions, type Matching } from './matching.ts';

const MOST_COMPLETIONS = 20;
/** Names that only begin as the query does are listed after the hits within this distance, and before the others. */
const CLOSE = 1;

/** A name that only begins as the query does has no distance. */
interface Hit {
  readonly id: number;
  readonly distance?: number;
}

interface Search {
  readonly query: string;
  readonly matching: Matching;
}

/** A thread keeps one list for as long as it lives. */
let index: NameIndex | undefined;
const blocks = new Map<number, ScannedBlock>();
let last: { key: string; hits: readonly Hit[] } | undefined;

/** Takes in new blocks and new texts of known ones. Only the names that differ touch the index. */
function indexBlocks({ changed, tuning }: { changed: readonly Block[]; tuning: IndexOptions }): void {
  index ??= new NameIndex(tuning);
  last = undefined;
  for (const block of changed) {
    const earlier = blocks.get(block.position);
    const gone = new Map(earlier ? namesIn(earlier).map(({ id, name }) => [id, name]) : []);
    for (const { id, name } of namesIn(block)) {
      if (gone.get(id) !== name) index.add(id, name);
      gone.delete(id);
    }
    for (const id of gone.keys()) index.remove(id);
    blocks.set(block.position, { ...block, lower: block.lines.toLowerCase() });
  }
}

function findHits({ query, matching }: Search): readonly Hit[] {
  const hits = index?.find(query, searchOptions(matching)) ?? [];
  if (matching.by !== 'spelling' && matching.by !== 'people') return hits;
  const found = new Set(hits.map(({ id }) => id));
  const completed = completions(blocks.values(), query)
    .filter(({ id }) => !found.has(id))
    .take(MOST_COMPLETIONS);
  const close = hits.findLastIndex(({ distance }) => distance <= CLOSE) + 1;
  return [...hits.slice(0, close), ...completed, ...hits.slice(close)];
}

/** A page of the hits, explained, or without `range` all of them, unexplained. */
function searchNames({ range, ...search }: Search & { range?: { offset: number; limit: number } }): {
  total: number;
  items: (NumberedName & Hit & { parts?: MatchedPart[] })[];
} {
  const key = JSON.stringify(search);
  if (last?.key !== key) last = { key, hits: findHits(search) };
  const nameOf = nameFinder((position) => blocks.get(position)!.lines);
  const shown = range ? last.hits.slice(range.offset, range.offset + range.limit) : last.hits;
  const items = shown.map(({ id, distance }) => {
    const name = nameOf(id)!;
    if (distance === undefined) return name;
    return { ...name, distance, parts: range && explainMatch(search.query, name.name, search.matching) };
  });
  return { total: last.hits.length, items };
}

export const tasks = { indexBlocks, searchNames };
