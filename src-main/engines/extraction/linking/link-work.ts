/**
 * All that word alignment reads and writes, as numbers in shared memory, so that a second thread can take part.
 *
 * Each segment has a matrix with a row for each source word and a column for each target word. The matrices lie end
 * to end, row by row, in `cells`, which change their meaning twice in every round:
 *
 * - after the E-step (link-model.ts), a cell is the probability that its two words are linked;
 * - after the M-step (link-counts.ts), it is the expected number of links between their two stems in the whole corpus.
 *
 * The usual table of stem pairs would grow with the vocabulary and be read at random. Copying each count into the
 * cells that need it lets the E-step read memory in order.
 */
import { tabulate } from '../../collections/arrays.ts';
import { LONGEST_SEGMENT, type Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import { FIRST_CELL, FIRST_TARGET, ROW_FIELDS, SHARES, WIDTH } from './link-counts.ts';
import type { WordLinks } from './link-model.ts';
import type { Priors } from './priors.ts';

export interface LinkWork {
  readonly source: LinkSide;
  readonly target: LinkSide;
  /** Of each segment: the trust in it, and the first cell of its matrix. */
  readonly weights: Float64Array;
  readonly starts: Uint32Array;
  readonly cells: Float32Array;
  /** A record for every row, sorted by source stem: stem `s` has rows `firstRows[s]` up to `firstRows[s + 1]`. */
  readonly rows: Uint32Array;
  readonly firstRows: Int32Array;
  /** Before the first E-step all links of a row are equally probable: this much. */
  readonly uniform: Float32Array;
  /** The target's totals as each share of the M-step finds them, end to end. */
  readonly partialTotals: Float64Array;
  readonly priors: Priors;
  readonly rounds: number;
  /** The most words that a side of a segment has. */
  readonly longest: number;
  /** The threads' counters: see link-steps.ts. */
  readonly counters: Int32Array;
  readonly links: WordLinks;
}

export interface LinkSide {
  readonly stemAt: Int32Array;
  readonly classAt: Uint8Array;
  /** The first position of each segment, and the position after its last. */
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** Each stem's share of its text. */
  readonly shares: Float64Array;
  /** The expected number of links of each stem, smoothed. A count over a total is a translation probability. */
  readonly totals: Float64Array;
}

/** Added to a text's length, since in a few lines every word has a large share. */
const UNSEEN_WORDS = 1000;

/** The first round ignores word order. A third helps a short text, and adds little but time to one of this many words. */
const LONG_TEXT = 200_000;

export function prepareWork(corpus: Corpus, priors: Priors): LinkWork {
  const { source, target, segments } = corpus;
  const firstRows = shared(Int32Array, source.stemCount + 1);
  for (const { source: span } of segments) {
    for (let position = span.start; position < span.end; position++)
      firstRows[source.stemAt[position]! + 1]!++;
  }
  for (let stem = 0; stem < source.stemCount; stem++) firstRows[stem + 1]! += firstRows[stem]!;

  const nextRows = firstRows.slice();
  const uniform = shared(Float32Array, firstRows.at(-1)!);
  const rows = shared(Uint32Array, ROW_FIELDS * uniform.length);
  const [weights, starts] = [shared(Float64Array, segments.length), shared(Uint32Array, segments.length)];
  let cellCount = 0;
  for (const [index, { source: span, target: columns, weight }] of segments.entries()) {
    const width = columns.end - columns.start;
    weights[index] = weight;
    starts[index] = cellCount;
    for (let position = span.start; position < span.end; position++) {
      const row = nextRows[source.stemAt[position]!]!++;
      uniform[row] = weight / Math.max(span.end - span.start, width);
      rows[ROW_FIELDS * row + FIRST_CELL] = cellCount;
      rows[ROW_FIELDS * row + FIRST_TARGET] = columns.start;
      rows[ROW_FIELDS * row + WIDTH] = width;
      cellCount += width;
    }
  }
  const unlinked = (side: Side): Int32Array => shared(Int32Array, side.formAt.length).fill(-1);
  return {
    source: prepareSide(corpus, 'source'),
    target: prepareSide(corpus, 'target'),
    weights,
    starts,
    cells: shared(Float32Array, cellCount),
    rows,
    firstRows,
    uniform,
    partialTotals: shared(Float64Array, SHARES * target.stemCount),
    priors,
    rounds: source.formAt.length < LONG_TEXT ? 3 : 2,
    longest: LONGEST_SEGMENT,
    counters: shared(Int32Array, 2),
    links: {
      targetAt: unlinked(source),
      strengthAt: shared(Float32Array, source.formAt.length),
      sourceAt: unlinked(target),
      alignedToSource: unlinked(source),
      alignedToTarget: unlinked(target),
    },
  };
}

function prepareSide(corpus: Corpus, name: 'source' | 'target'): LinkSide {
  const { analyses, analysisAt, stemAt, stemCount } = corpus[name];
  const { segments } = corpus;
  const side = {
    stemAt: shared(Int32Array, stemAt.length),
    classAt: shared(Uint8Array, stemAt.length),
    starts: shared(Int32Array, segments.length),
    ends: shared(Int32Array, segments.length),
    shares: shared(Float64Array, stemCount),
    totals: shared(Float64Array, stemCount),
  };
  side.stemAt.set(stemAt);
  side.starts.set(tabulate(segments, (segment) => segment[name].start));
  side.ends.set(tabulate(segments, (segment) => segment[name].end));
  const classes = tabulate(analyses, (analysis) => analysis.wordClass);
  const share = 1 / (stemAt.length + UNSEEN_WORDS);
  for (let position = 0; position < stemAt.length; position++) {
    side.classAt[position] = classes[analysisAt[position]!]!;
    side.shares[stemAt[position]!]! += share;
  }
  return side;
}

function shared<Numbers>(
  Type: { new (buffer: SharedArrayBuffer): Numbers; readonly BYTES_PER_ELEMENT: number },
  length: number,
): Numbers {
  return new Type(new SharedArrayBuffer(length * Type.BYTES_PER_ELEMENT));
}
