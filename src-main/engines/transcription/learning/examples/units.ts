import { getOrAdd } from '../../../collections/maps.ts';
import { Tally } from '../tally.ts';
import type { Word } from './words.ts';

/** A letter, or a run of letters that is rewritten as one. Every beginning of a unit is a unit too. */
export interface Unit {
  readonly letters: readonly number[];
  /** By the letter that follows. */
  readonly longer: Map<number, Unit>;
}

const ROUNDS = 3;
const MAX_WORDS = 100_000;
/** How often two units must stand together to be joined: as a count, and as a share of the words. */
const MIN_COUNT = 2;
const MIN_SHARE = 0.0002;
/** The share of occurrences in which a pair must write one new output between them, to be a digraph. */
const SILENT_SHARE = 0.7;
/** The mutual information between their outputs that joins two units, in nats: for each occurrence, and in all. */
const DEPENDENCE = 0.25;
const TOTAL_DEPENDENCE = 4;

/** Calls `visit` for the longest unit at each place, from left to right, as the engine would take them. */
export function segment(
  root: Unit,
  letters: readonly number[],
  visit: (unit: Unit, start: number, end: number) => void,
): void {
  for (let start = 0, end = 0; start < letters.length; start = end) {
    let unit = root;
    for (let next; (next = unit.longer.get(letters[end]!)); end++) unit = next;
    visit(unit, start, end);
  }
}

export function joined(pieces: readonly string[], start: number, end: number): string {
  return end === start + 1 ? pieces[start]! : pieces.slice(start, end).join('');
}

/** Joins neighbouring units in rounds, as byte-pair encoding does. Returns the trie of units. */
export function findUnits(words: readonly Word[], size: number): Unit {
  const root: Unit = { letters: [], longer: new Map() };
  for (let letter = 1; letter < size; letter++) extend(root, [letter]);
  const stride = Math.ceil(words.length / MAX_WORDS);
  const sample = words.filter((_, index) => index % stride === 0);
  const least = Math.max(MIN_COUNT, MIN_SHARE * sample.length);
  for (let round = 0; round < ROUNDS; round++) {
    const alone = new Map<Unit, Tally<string>>();
    const together = new Map<Unit, Map<Unit, [string, string][]>>();
    for (const { letters, outputs } of sample) {
      let previous: Unit | undefined;
      let before = '';
      segment(root, letters, (unit, start, end) => {
        const output = joined(outputs, start, end);
        getOrAdd(alone, unit, () => new Tally()).add(output);
        if (previous) {
          const followers = getOrAdd(together, previous, () => new Map());
          getOrAdd(followers, unit, () => []).push([before, output]);
        }
        previous = unit;
        before = output;
      });
    }
    const usualOutputs = new Map(
      alone
        .entries()
        .map(([unit, outputs]) => [unit, { output: outputs.ranked()[0]!, count: outputs.total }]),
    );
    for (const [first, followers] of together) {
      for (const [second, outputs] of followers) {
        if (
          outputs.length >= least &&
          belongTogether(outputs, usualOutputs.get(first)!, usualOutputs.get(second)!)
        ) {
          extend(first, second.letters);
        }
      }
    }
  }
  return root;
}

function extend(unit: Unit, letters: readonly number[]): void {
  for (const letter of letters) {
    const shorter = unit;
    unit = getOrAdd(unit.longer, letter, () => ({
      letters: [...shorter.letters, letter],
      longer: new Map(),
    }));
  }
}

/** What a unit usually writes, and how often it occurs. */
interface UsualOutput {
  readonly output: string;
  readonly count: number;
}

/** True of a digraph, and of neighbours whose outputs vary together, since a variant changes only one place. */
function belongTogether(pairs: readonly [string, string][], one: UsualOutput, other: UsualOutput): boolean {
  const [firsts, seconds, both] = [new Tally<string>(), new Tally<string>(), new Tally<string>()];
  // A unit that hardly occurs outside this pair has no usual output of its own.
  const explains = (usual: UsualOutput, output: string): boolean =>
    output === usual.output && pairs.length < SILENT_SHARE * usual.count;
  let fused = 0;
  for (const [first, second] of pairs) {
    firsts.add(first);
    seconds.add(second);
    both.add(`${first}\t${second}`);
    if (
      (first === '') !== (second === '') &&
      !explains(one, first + second) &&
      !explains(other, first + second)
    )
      fused++;
  }
  if (fused >= SILENT_SHARE * pairs.length) return true;
  const chance = (both.size - Math.max(firsts.size, seconds.size)) / 2;
  const information = entropy(firsts) + entropy(seconds) - entropy(both) - chance;
  return information > Math.max(TOTAL_DEPENDENCE, DEPENDENCE * pairs.length);
}

function entropy(tally: Tally<string>): number {
  return tally.values().reduce((sum, count) => sum - count * Math.log(count / tally.total), 0);
}
