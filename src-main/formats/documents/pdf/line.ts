import type { getResolvedPDFJS } from 'unpdf';

export type PdfJs = Awaited<ReturnType<typeof getResolvedPDFJS>>;
export type PdfPage = Awaited<ReturnType<Awaited<ReturnType<PdfJs['getDocument']>['promise']>['getPage']>>;

/** A piece of text as the file draws it. */
export interface Placed {
  readonly text: string;
  /** From the text's own space to the page as it is shown. */
  readonly matrix: number[];
  /** Its length in the direction of writing. */
  readonly width: number;
  readonly isArtifact: boolean;
  /** Whether its font is a vertical one. */
  readonly isVertical?: boolean;
}

/** Text on one baseline. Places are in points, from the corner of the page at which reading starts. */
export interface Line {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly y: number;
  /** The height of its type, which is also the unit of most distances here. */
  readonly size: number;
  /** Whether the file itself says that this is no part of the content. */
  readonly isArtifact?: boolean;
  /** The raised number or sign with which it opens, as a footnote does. */
  readonly mark?: string | undefined;
  /** How many marks of notes were dropped from it. */
  readonly noteMarks?: number;
  /** Whether it is a row of cells that stand far apart. */
  readonly isTabular?: boolean;
}

export interface Page {
  readonly height: number;
  readonly lines: readonly Line[];
}

export function isLevel(a: Line, b: Line): boolean {
  return Math.abs(a.y - b.y) < 0.55 * Math.max(a.size, b.size);
}

export function isSameSize(a: number, b: number): boolean {
  return Math.abs(a - b) <= 0.06 * Math.max(a, b);
}

/** Lines that stand side by side, row by row from the top. */
export function rowsOf(lines: readonly Line[]): Line[][] {
  const rows: Line[][] = [];
  for (const line of lines.toSorted((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    if (row && isLevel(row[0]!, line)) row.push(line);
    else rows.push([line]);
  }
  return rows.map((row) => row.sort((a, b) => a.left - b.left));
}

/** The items in runs, each as long as `continues` holds for every two neighbours. */
export function runsOf<T>(items: readonly T[], continues: (item: T, next: T) => boolean): T[][] {
  const runs: T[][] = [];
  for (const [index, item] of items.entries())
    if (index > 0 && continues(items[index - 1]!, item)) runs.at(-1)!.push(item);
    else runs.push([item]);
  return runs;
}

export function extent(lines: readonly Line[]): { left: number; right: number } {
  return {
    left: lines.reduce((least, { left }) => Math.min(least, left), Infinity),
    right: lines.reduce((most, { right }) => Math.max(most, right), -Infinity),
  };
}

/** The value that has the greatest weight in all. */
export function commonest<T>(
  items: Iterable<T>,
  value: (item: T) => number,
  weight: (item: T) => number,
): number {
  const weights = new Map<number, number>();
  for (const item of items) weights.set(value(item), (weights.get(value(item)) ?? 0) + weight(item));
  return weights.entries().reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0];
}

/** The size in which most of the text is set. */
export function usualSize(lines: Iterable<Line>): number {
  return commonest(
    lines,
    ({ size }) => Math.round(size * 10) / 10,
    ({ text }) => text.length,
  );
}
