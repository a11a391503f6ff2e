import { isFinished } from '../prose.ts';
import { PLAIN_MARK } from './footnotes.ts';
import { rowsOf, type Line, type Page } from './line.ts';

const PAGE_NUMBER =
  /^[-–—[( ]*((page|p\.|стр\.?|страница|с\.|seite) ?)?(\d{1,4}|[ivxl]{1,7})( ?(\/|of|из|von) ?\d{1,4})?[-–—\]) ]*$/iu;

/** How many rows at the head or foot of a page may be a header or footer, and the shares of the page in which they lie. */
const EDGE = { rows: 3, share: 0.2, header: 0.1, margin: 0.05 };

/** A row near the head or foot of a page that stands apart from the text. */
interface EdgeRow {
  readonly row: readonly Line[];
  /** Its height on the page, rounded. */
  readonly place: number;
  readonly isInMargin: boolean;
  readonly isPageNumber: boolean;
  /** The line above, if this row follows it as closely as a paragraph's lines do. */
  readonly above: Line | undefined;
  /** What it has in common with the same header on another page: its words, or a number that keeps step with the pages. */
  readonly keys: readonly string[];
}

/** The pages without their running heads, footers and page numbers. */
export function withoutHeadersAndFooters(pages: readonly Page[], bodySize: number): Page[] {
  const edgeRows = pages.flatMap((page, index) => edgeRowsOf(page, index, bodySize));
  const keyed = Map.groupBy(
    edgeRows.flatMap(({ keys }) => keys),
    (key) => key,
  );
  // A note such as “Ibid.” repeats too, so a row that ends as a sentence does must be on most pages.
  const repeats = (row: readonly Line[]): number =>
    Math.max(pages.length > 5 ? 3 : 2, isFinished(row.at(-1)!.text) ? 0.45 * pages.length : 0);
  const isSure = ({ row, keys, isInMargin, isPageNumber }: EdgeRow): boolean =>
    row.every(({ isArtifact }) => isArtifact) ||
    isPageNumber ||
    (isInMargin && row.every(({ size }) => size < 0.9 * bodySize)) ||
    keys.some((key) => keyed.get(key)!.length >= repeats(row));
  // The head of a short chapter repeats too seldom to be known, except by standing where the others do.
  const places = Map.groupBy(edgeRows.filter(isSure), ({ place }) => place);
  const isInPlace = ({ place, row }: EdgeRow): boolean =>
    (places.get(place)?.length ?? 0) >= Math.max(2, pages.length / 3) && !isFinished(row.at(-1)!.text);
  const found = edgeRows.filter((one) => isSure(one) || isInPlace(one));
  const suspects = new Set(found.flatMap(({ row }) => row));
  const endsNote = ({ above, row, isPageNumber }: EdgeRow): boolean =>
    !!above && !suspects.has(above) && !isPageNumber && !row[0]!.isArtifact;
  const dropped = new Set(found.filter((one) => !endsNote(one)).flatMap(({ row }) => row));
  return pages.map((page) => ({ ...page, lines: page.lines.filter((line) => !dropped.has(line)) }));
}

function edgeRowsOf({ lines, height }: Page, page: number, bodySize: number): EdgeRow[] {
  const rows = rowsOf(lines);
  const found = new Set([...rowsBeforeGap(rows, bodySize), ...rowsBeforeGap(rows.toReversed(), bodySize)]);
  return [...found].flatMap((row) => {
    const { y } = row[0]!;
    const fromEdge = Math.min(y, height - y) / height;
    const isHeading = row.some(({ size, isArtifact }) => size > 1.25 * bodySize && !isArtifact);
    if (fromEdge > EDGE.share || isHeading || row[0]!.mark) return [];
    const place = Math.round(y / 3);
    const text = row.map((line) => line.text).join(' ');
    // With a note to each page, their numbers keep step with the pages too.
    const isNote = y > height / 2 && PLAIN_MARK.test(text) && (isFinished(text) || text.length > 60);
    const numbers = text.length < 120 && !isNote ? (text.match(/\d+/g) ?? []) : [];
    const keys = new Set(
      [text, ...numbers.map((number) => Number(number) - page)].map((key) => `${place} ${key}`),
    );
    // A chapter's number is lower on its page, or in Roman capitals.
    const isOutermost = row === rows.at(-1) || (row === rows[0] && fromEdge < EDGE.header);
    const isPageNumber = isOutermost && PAGE_NUMBER.test(text) && !/^[IVXL]+$/.test(text);
    const above = rows[rows.indexOf(row) - 1]?.find((line) => y - line.y < 1.5 * line.size);
    return { row, place, above, isPageNumber, isInMargin: fromEdge < EDGE.margin, keys: [...keys] };
  });
}

/** The rows at the start that a gap wider than the lines' own separates from the rest, or that the file marks. */
function rowsBeforeGap(rows: readonly Line[][], bodySize: number): Line[][] {
  const gaps = rows.slice(1).map((row, index) => Math.abs(row[0]!.y - rows[index]![0]!.y));
  const leading = Math.min(gaps.toSorted((a, b) => a - b)[gaps.length >> 2] ?? 0, 2.4 * bodySize);
  const end = rows
    .slice(0, EDGE.rows)
    .findLastIndex(
      (row, index) =>
        (gaps[index] ?? Infinity) > 1.25 * leading ||
        row.every(({ isArtifact }) => isArtifact) ||
        (index === 0 && row.length === 1 && /^\d+$/.test(row[0]!.text)),
    );
  return rows.slice(0, end + 1);
}
