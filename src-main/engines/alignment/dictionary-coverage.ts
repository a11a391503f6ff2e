/**
 * The `dictionary` method. A cell of the sentence matrix scores the share of its words that the dictionary translates
 * on the other side (matrix/coefficient.ts), and Viterbi finds the monotonic chain of cells with the greatest sum.
 */
import { lowerBound } from '../collections/arrays.ts';
import type { Bead, Box } from './bead.ts';
import { lengthOf } from './evidence/length.ts';
import type { Bitext } from './evidence/terms.ts';
import { Comparison } from './matrix/coefficient.ts';
import type { Glossary } from './matrix/glossary.ts';
import type { Text } from './model.ts';
import { type Band, bandAlong, bandAround, widen } from './search/band.ts';
import { bestPath } from './search/viterbi.ts';
import type { Scorer } from './search/scorer.ts';

/** The coefficient that a cell must exceed. */
export const DEFAULT_THRESHOLD = 0.3;
/** How many times longer than expected either side of a link may be. */
export const DEFAULT_LENGTH_RATIO = 2;

export interface CoverageSettings {
  readonly threshold: number;
  readonly lengthRatio: number;
}

/** The matrix has a row for each sentence and for each two in a row; leaving one out costs nothing. */
const SHAPES = [
  [1, 1],
  [2, 1],
  [1, 2],
  [2, 2],
  [1, 0],
  [0, 1],
].map(([height, width]) => ({ height: height!, width: width!, prior: 0 }));

/** How far from the diagonal cells are computed, in sentences. */
const DIAGONAL_REACH = 30;
/** Paragraphs are aligned first if both texts have some, and in numbers that differ by at most this factor. */
const PARAGRAPH_BALANCE = 1.5;
/** Fewer or longer paragraphs than these mean that a text has lost its paragraph marks. */
const LEAST_PARAGRAPHS = 3;
const LONGEST_MEAN_PARAGRAPH = 30;

export class CoverageMethod {
  private readonly source: Text;
  private readonly target: Text;
  private readonly bitext: Bitext;
  private readonly settings: CoverageSettings;
  private readonly comparisons: Comparison[];
  private readonly ratio: number;

  constructor(
    source: Text,
    target: Text,
    bitext: Bitext,
    glossary: Glossary,
    ratio: number,
    settings: CoverageSettings,
  ) {
    this.source = source;
    this.target = target;
    this.bitext = bitext;
    this.settings = settings;
    this.ratio = ratio;
    this.comparisons = [new Comparison(glossary), new Comparison(glossary)];
  }

  /** `diagonal` is a path near which the chain is sought; a straight line would miss it after a lost passage. */
  align(region: Box, diagonal: readonly Box[]): Bead[] {
    const near = widen(bandAround(region, diagonal), DIAGONAL_REACH);
    const paragraphs = this.alignParagraphs(near);
    const band = paragraphs
      ? widen(
          bandAlong(region, paragraphs, () => 0),
          DIAGONAL_REACH,
        )
      : near;
    return this.chain(
      band,
      (row) => row,
      (column) => column,
    );
  }

  /** The same chain with paragraphs for sentences, as boxes of sentences. */
  private alignParagraphs({ region, first, last }: Band): Box[] | undefined {
    const rows = paragraphStarts(this.source, region.row, region.height);
    const columns = paragraphStarts(this.target, region.column, region.width);
    const fewer = Math.min(rows.length, columns.length) - 1;
    const more = Math.max(rows.length, columns.length) - 1;
    if (fewer < Math.max(LEAST_PARAGRAPHS, more / PARAGRAPH_BALANCE, region.height / LONGEST_MEAN_PARAGRAPH))
      return undefined;

    const paragraphAt = (column: number): number => lowerBound(columns, column, 0, columns.length);
    const cells = rows.slice(0, -1).map((start, row) => {
      const column = Math.max(0, paragraphAt(first[start - region.row]!) - 1);
      return { row, column, height: 1, width: paragraphAt(last[rows[row + 1]! - region.row]!) - column };
    });
    const band = bandAround({ row: 0, column: 0, height: rows.length - 1, width: columns.length - 1 }, cells);
    return this.chain(
      band,
      (row) => rows[row]!,
      (column) => columns[column]!,
    ).map(({ row, column, height, width }) => ({
      row: rows[row]!,
      column: columns[column]!,
      height: rows[row + height]! - rows[row]!,
      width: columns[column + width]! - columns[column]!,
    }));
  }

  /** The two functions give the first sentence of a row and of a column of the band. */
  private chain(
    band: Band,
    rowStart: (row: number) => number,
    columnStart: (column: number) => number,
  ): Bead[] {
    const { bitext, comparisons, ratio } = this;
    const { threshold, lengthRatio } = this.settings;
    const scorer: Scorer = {
      shapes: SHAPES,
      passageStart: -Infinity,
      passageStep: -Infinity,
      score(row, column, height, width) {
        const top = rowStart(row);
        const left = columnStart(column);
        const right = columnStart(column + width);
        const expected = ratio * lengthOf(bitext.source, top, rowStart(row + height) - top);
        const actual = lengthOf(bitext.target, left, right - left);
        if (actual > lengthRatio * expected || expected > lengthRatio * actual) return -Infinity;
        const coefficient = comparisons[height - 1]!.coefficient(left, right);
        return coefficient > threshold ? coefficient : -Infinity;
      },
    };
    return bestPath(band, scorer, (row) => {
      comparisons[0]!.setSource(rowStart(row), rowStart(row + 1));
      if (row > band.region.row) comparisons[1]!.setSource(rowStart(row - 1), rowStart(row + 1));
    }).path;
  }
}

/** Where paragraphs start among `count` sentences, and where the last one ends. */
function paragraphStarts({ sentences }: Text, start: number, count: number): number[] {
  const starts = [start];
  for (let k = start + 1; k < start + count; k++) if (sentences[k]!.startsParagraph) starts.push(k);
  return [...starts, start + count];
}
