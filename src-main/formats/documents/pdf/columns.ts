import { extent, rowsOf, usualSize, type Line } from './line.ts';
import { GAP } from './pieces.ts';

/** In type sizes: the narrowest column of prose, and the gap that separates the cells of a table. */
const NARROWEST = 8;
const CELL_GAP = 4;
const MAX_CUTS = 6;
const GUTTERS_TRIED = 8;

/** Rows that follow one another, and either stand on both sides of a gutter or do not. */
interface Band {
  readonly lines: Line[];
  readonly isDivided: boolean;
}

/** A page as blocks in reading order: each column, and each stretch across the columns. A block has a line a row. */
export function blocksOf(lines: readonly Line[], cuts = 0): Line[][] {
  if (lines.length === 0) return [];
  const rows = rowsOf(lines);
  const size = usualSize(lines);
  let best = { gutter: 0, bands: [] as Band[], score: 0 };
  for (const gutter of cuts < MAX_CUTS ? gutters(lines, size) : []) {
    const bands = bandsAt(rows, gutter, size);
    const score = bands.reduce((sum, band) => sum + (band.isDivided ? band.lines.length : 0), 0);
    if (score > best.score) best = { gutter, bands, score };
  }
  if (best.score === 0) return [rows.map(merged)];
  return best.bands
    .flatMap((band) => (band.isDivided ? sides(band.lines, best.gutter) : [band.lines]))
    .flatMap((part) => blocksOf(part, cuts + 1));
}

/** Places just left of where many lines start. */
function gutters(lines: readonly Line[], size: number): number[] {
  const { left } = extent(lines);
  const inner = lines.filter((line) => line.left > left + NARROWEST * size);
  return [...Map.groupBy(inner, (line) => Math.round(line.left / size)).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, GUTTERS_TRIED)
    .map((group) => extent(group).left - 0.3 * size);
}

function sides(lines: readonly Line[], gutter: number): [Line[], Line[]] {
  return [lines.filter(({ left }) => left < gutter), lines.filter(({ left }) => left >= gutter)];
}

function bandsAt(rows: readonly Line[][], gutter: number, size: number): Band[] {
  const bands: Band[] = [];
  const add = (lines: Line[], isDivided: boolean): void => {
    const last = bands.at(-1);
    if (!isDivided && last?.isDivided === false) for (const line of lines) last.lines.push(line);
    else if (lines.length > 0) bands.push({ lines, isDivided });
  };
  let clear: Line[][] = [];
  for (const row of [...rows, undefined]) {
    if (row && !row.some(({ left, right }) => left < gutter && right > gutter)) {
      clear.push(row);
      continue;
    }
    // A short heading under the columns does not reach the gutter, and belongs to the wide text below it.
    const [above, last] = [clear.at(-2), clear.at(-1)];
    const isHeading = row && above && last!.length === 1 && last![0]!.y - above[0]!.y > 1.8 * size;
    const heading = isHeading ? clear.pop()! : [];
    const lines = clear.flat();
    add(lines, isProse(sides(lines, gutter), size));
    add([...heading, ...(row ?? [])], false);
    clear = [];
  }
  return bands;
}

/** Columns of prose have lines that fill them, and those of a table or a list of contents do not. */
function isProse([left, right]: [Line[], Line[]], size: number): boolean {
  const isWide = (line: Line): boolean => line.right - line.left > NARROWEST * size;
  const [wideLeft, wideRight] = [left.filter(isWide), right.filter(isWide)];
  if (wideLeft.length < 2 || wideLeft.length * 2 < left.length || wideRight.length === 0) return false;
  return right[0]!.y <= left.at(-1)!.y + size && left[0]!.y <= right.at(-1)!.y + size;
}

function merged(row: readonly Line[]): Line {
  if (row.length === 1) return row[0]!;
  const size = usualSize(row);
  return {
    ...extent(row),
    text: row
      .map(
        ({ text, left }, index) =>
          (index > 0 && left - row[index - 1]!.right > GAP.word * size ? ' ' : '') + text,
      )
      .join(''),
    y: row.at(-1)!.y,
    size,
    mark:
      row[0]!.mark ??
      (row[0]!.size < 0.9 * size && /^[\d*†‡]+$/.test(row[0]!.text) ? row[0]!.text : undefined),
    isTabular: row.some((line, index) => index > 0 && line.left - row[index - 1]!.right > CELL_GAP * size),
  };
}
