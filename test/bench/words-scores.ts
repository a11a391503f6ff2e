import { wordKey } from '../../src-main/engines/word-discovery/index.ts';

/** F1 over all tokens, punctuation included. A word is right when both its ends are. */
export function wordF1(gold: readonly string[], predicted: readonly string[]): number {
  let [right, total] = [0, 0];
  for (const [index, line] of gold.entries()) {
    const guess = predicted[index]!;
    if (guess.replaceAll('_', ' ') !== line.replaceAll('_', ' '))
      throw new Error(`Line ${index + 1} has changed.`);
    const [wanted, found] = [spans(line), spans(guess)];
    right += wanted.intersection(found).size;
    total += wanted.size + found.size;
  }
  return (2 * right) / total;
}

function spans(line: string): Set<string> {
  return new Set(Array.from(line.matchAll(/\S+/g), (match) => `${match.index} ${match[0].length}`));
}

/** The keys whose syllables stand in a row at least so often, whether or not they are a word there. */
export function frequentWords(
  keys: ReadonlySet<string>,
  lines: readonly string[],
  fewest: number,
): Set<string> {
  const beginnings = new Set(
    keys.values().flatMap((key) => key.matchAll(/ /g).map(({ index }) => key.slice(0, index))),
  );
  const counts = new Map<string, number>();
  for (const line of lines) {
    for (const phrase of line.split(/[^\p{L}\p{M} ]+/u)) {
      const syllables = wordKey(phrase).split(' ');
      for (let start = 0; start < syllables.length; start++) {
        for (let key = syllables[start]!, next = start + 1; ; key += ` ${syllables[next++]}`) {
          if (keys.has(key)) counts.set(key, (counts.get(key) ?? 0) + 1);
          if (next === syllables.length || !beginnings.has(key)) break;
        }
      }
    }
  }
  return new Set(counts.keys().filter((key) => counts.get(key)! >= fewest));
}
