/** The values of a message that may end in "Did you mean …?". */
export interface Hint {
  readonly hinted: 'yes' | 'no';
  readonly suggestion: string;
}

/** Nobody misspells a longer name, and comparing two of them takes quadratic time. */
const LONGEST = 60;

/** The known name that a slip or two, or a wrong case, would explain. */
export function hint(typed: string, known: Iterable<string>): Hint {
  let best: Hint = { hinted: 'no', suggestion: '' };
  if (typed.length > LONGEST) return best;
  let allowed = Math.min(2, Math.floor(typed.length / 3));
  for (const suggestion of known) {
    if (Math.abs(suggestion.length - typed.length) > allowed) continue;
    const slips = countSlips(typed.toLowerCase(), suggestion.toLowerCase());
    if (slips > allowed) continue;
    best = { hinted: 'yes', suggestion };
    allowed = slips - 1;
  }
  return best;
}

/** Edit distance, with a swap of neighbours as one slip. */
function countSlips(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const above = rows[i - 1]!;
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row.push(
        Math.min(above[j]! + 1, row[j - 1]! + 1, replaced, swap ? rows[i - 2]![j - 2]! + 1 : Infinity),
      );
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}
