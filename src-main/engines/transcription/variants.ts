import type { Branch } from './branch.ts';
import type { Lattice } from './lattice.ts';
import { COST_STEPS } from './selection.ts';

/** A way from the start of the lattice, held as its last step. */
export interface Path {
  readonly previous: Path | undefined;
  readonly branch: Branch | undefined;
  readonly output: string;
  readonly end: number;
  readonly text: string;
  /** Equal for equal texts, and cheap to compare however long they are. */
  readonly textId: number;
  /** Whether the next output takes the capital of a silent letter. */
  readonly owed: boolean;
}

/** A path's departure from the preferred branch, not yet followed. */
interface Detour {
  readonly from: Path;
  readonly branch: Branch;
  /** Every departure since the start, this one included. */
  readonly turns: readonly { readonly position: number; readonly rank: number }[];
}

const START: Path = {
  previous: undefined,
  branch: undefined,
  output: '',
  end: 0,
  text: '',
  textId: 0,
  owed: false,
};

/** The first branch at every place costs nothing, so the best variant needs no search. */
export function bestText(lattice: Lattice): string {
  let text = '';
  let owed = false;
  for (let position = 0; position < lattice.end;) {
    const branch = lattice.branches(position)[0]!;
    text += lattice.output(branch, position, owed);
    owed = lattice.owesCapital(branch, position, owed);
    position += branch.length;
  }
  return text;
}

/** The best `limit` distinct texts. Most names have one branch at every place, and so need no search either. */
export function rankedTexts(lattice: Lattice, limit: number): string[] {
  let position = 0;
  while (limit > 1 && position < lattice.end && lattice.branches(position).length === 1)
    position += lattice.branches(position)[0]!.length;
  if (limit === 1 || (limit > 1 && position >= lattice.end)) return [bestText(lattice)];
  const texts: string[] = [];
  for (const { text } of rankedPaths(lattice)) {
    if (texts.length < limit) texts.push(text);
    if (texts.length >= limit) break;
  }
  return texts;
}

/**
 * Lazy k-shortest paths: yields the best path to each distinct text, cheapest first. A path is dropped on reaching
 * a node with a text that a better one brought there, so k variants of n letters take about k·n steps even when
 * countless paths spell the same thing.
 */
export function* rankedPaths(lattice: Lattice): Generator<Path, void> {
  const textIds = new Map<number, number>();
  const visited = new Set<number>();
  const detoursByCost = new Map<number, Detour[]>();

  function extend(previous: Path, branch: Branch): Path | undefined {
    const output = lattice.output(branch, previous.end, previous.owed);
    const end = previous.end + branch.length;
    const owed = end < lattice.end && lattice.owesCapital(branch, previous.end, previous.owed);
    const textId = appendText(textIds, previous.textId, output);
    const state = (textId * (lattice.end + 1) + end) * 2 + Number(owed);
    if (visited.has(state)) return undefined;
    visited.add(state);
    return { previous, branch, output, end, text: previous.text + output, textId, owed };
  }

  function finish(start: Path | undefined, cost: number, turns: Detour['turns']): Path | undefined {
    let path = start;
    while (path && path.end < lattice.end) {
      const branches = lattice.branches(path.end);
      for (let rank = 1; rank < branches.length; rank++) {
        const branch = branches[rank]!;
        const detour = { from: path, branch, turns: [...turns, { position: path.end, rank }] };
        const total = cost + Math.round(branch.cost * COST_STEPS);
        const waiting = detoursByCost.get(total);
        if (waiting) waiting.push(detour);
        else detoursByCost.set(total, [detour]);
      }
      path = extend(path, branches[0]!);
    }
    return path;
  }

  yield finish(START, 0, [])!;
  while (detoursByCost.size > 0) {
    let cost = Infinity;
    for (const total of detoursByCost.keys()) cost = Math.min(cost, total);
    const cheapest = detoursByCost.get(cost)!.sort(byPreference);
    detoursByCost.delete(cost);
    for (const { from, branch, turns } of cheapest) {
      const path = finish(extend(from, branch), cost, turns);
      if (path) yield path;
    }
  }
}

/** Of two paths that cost the same, the better takes the better branch where they first differ. */
function byPreference(a: Detour, b: Detour): number {
  for (const [index, turn] of a.turns.entries()) {
    const other = b.turns[index]!;
    const order = other.position - turn.position || turn.rank - other.rank;
    if (order !== 0) return order;
  }
  return 0;
}

/** Walks a tree of texts, whose edges are keyed by parent and code unit. */
function appendText(ids: Map<number, number>, start: number, text: string): number {
  let id = start;
  for (let index = 0; index < text.length; index++) {
    const edge = id * 0x10000 + text.charCodeAt(index);
    id = ids.get(edge) ?? ids.size + 1;
    ids.set(edge, id);
  }
  return id;
}
