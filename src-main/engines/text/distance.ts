import type { Span } from './span.ts';

type Letters = ArrayLike<string>;

const SURROGATE = /[\ud800-\udfff]/;

/** Three rows of the table, kept between calls because most of them compare two short words. */
let rows = new Int32Array(3 * 64);

/**
 * The restricted Damerau–Levenshtein distance (optimal string alignment), computed in a band around the diagonal:
 * how many letters must be inserted, deleted, replaced or swapped with a neighbour to turn `a` into `b`, none of them
 * twice. A distance over `limit` is given as `limit + 1`, and found sooner.
 */
export function editDistance(a: string, b: string, limit: number = Infinity): number {
  return SURROGATE.test(a) || SURROGATE.test(b) ? measure([...a], [...b], limit) : measure(a, b, limit);
}

function measure(a: Letters, b: Letters, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1;
  const band = Math.min(limit, Math.max(a.length, b.length));
  const width = b.length + 2;
  if (rows.length < 3 * width) rows = new Int32Array(3 * width);
  let [older, above, row] = [0, width, 2 * width];
  for (let j = 0; j <= b.length; j++) rows[above + j] = j;
  for (let i = 1; i <= a.length; i++) {
    const first = Math.max(1, i - band);
    const last = Math.min(b.length, i + band);
    let least = (rows[row + first - 1] = first === 1 ? i : band + 1);
    for (let j = first; j <= last; j++) {
      let cost = rows[above + j - 1]!;
      if (a[i - 1] !== b[j - 1]) {
        cost = Math.min(cost, rows[above + j]!, rows[row + j - 1]!);
        if (isSwap(a, i, b, j)) cost = Math.min(cost, rows[older + j - 2]!);
        cost++;
      }
      rows[row + j] = cost;
      if (cost < least) least = cost;
    }
    if (least > limit) return limit + 1;
    rows[row + last + 1] = band + 1;
    const spare = older;
    older = above;
    above = row;
    row = spare;
  }
  return Math.min(rows[above + b.length]!, limit + 1);
}

/** Whether the first `i` letters of `a` and the first `j` of `b` end in the same two letters, crosswise. */
function isSwap(a: Letters, i: number, b: Letters, j: number): boolean {
  return i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
}

/** The letters of each word that the fewest edits touch. Neighbouring letters form one span. */
export function differences(a: string, b: string): { a: Span[]; b: Span[] } {
  const [one, other] = [[...a], [...b]];
  const cost = costTable(one, other);
  const [inOne, inOther] = [one.map(() => false), other.map(() => false)];
  for (let [i, j] = [one.length, other.length]; i > 0 || j > 0;) {
    const rest = cost(i, j) - 1;
    // Of a doubled letter the second is marked, as a reader would.
    if (i > 0 && cost(i - 1, j) === rest) inOne[--i] = true;
    else if (j > 0 && cost(i, j - 1) === rest) inOther[--j] = true;
    else if (one[i - 1] === other[j - 1]) [i, j] = [i - 1, j - 1];
    else {
      const touched = isSwap(one, i, other, j) && cost(i - 2, j - 2) === rest ? 2 : 1;
      inOne.fill(true, i - touched, i);
      inOther.fill(true, j - touched, j);
      [i, j] = [i - touched, j - touched];
    }
  }
  return { a: spansOf(one, inOne), b: spansOf(other, inOther) };
}

/** The distance between the first `i` letters of `a` and the first `j` of `b`. */
function costTable(a: Letters, b: Letters): (i: number, j: number) => number {
  const width = b.length + 1;
  const table = new Int32Array((a.length + 1) * width);
  const cost = (i: number, j: number): number => table[i * width + j]!;
  for (let i = 0; i <= a.length; i++) {
    for (let j = 0; j <= b.length; j++) {
      table[i * width + j] =
        i === 0 || j === 0
          ? i + j
          : Math.min(
              cost(i - 1, j) + 1,
              cost(i, j - 1) + 1,
              cost(i - 1, j - 1) + Number(a[i - 1] !== b[j - 1]),
              isSwap(a, i, b, j) ? cost(i - 2, j - 2) + 1 : Infinity,
            );
    }
  }
  return cost;
}

function spansOf(letters: readonly string[], isMarked: readonly boolean[]): Span[] {
  const spans: Span[] = [];
  let end = 0;
  for (const [at, letter] of letters.entries()) {
    const start = end;
    end += letter.length;
    if (isMarked[at]) spans.push({ start: isMarked[at - 1] ? spans.pop()!.start : start, end });
  }
  return spans;
}
