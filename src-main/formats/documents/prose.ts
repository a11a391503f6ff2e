import { collapseSpaces } from '../bytes/spaces.ts';
import { LeftOut } from './left-out.ts';
import { shifted, type Position } from './raised.ts';
import { inFont } from './symbol-fonts.ts';

export interface Paragraph {
  readonly text: string;
  /** For a heading. */
  readonly level?: number | undefined;
}

/** A paragraph that is being gathered. */
interface Draft {
  text: string;
  /** The end of the text while it stands above or below the line. It may come in several pieces. */
  shift?: { readonly position: Position; text: string } | undefined;
  /** Where the open parts of fractions begin. */
  operands?: number[];
  label?: string | undefined;
  level?: number | undefined;
}

interface OpenTable {
  readonly rows: string[][][];
  /** The index of the open cell's first paragraph. */
  cellStart: number;
  /** For each column, the number of the last row that a cell from above reaches. */
  readonly coveredUntil: number[];
  /** The tables inside its cells. */
  readonly inner: string[][][][];
}

const MOST_COLUMNS = 64;
/** A table with more of its text than this in one inner table is a frame around that one. */
const LAYOUT_SHARE = 2 / 3;

export function textLength(table: readonly string[][][]): number {
  return table.flat(2).reduce((sum, paragraph) => sum + paragraph.length, 0);
}

/** Gathers paragraphs. What interrupts them, such as a footnote or a text box, is set aside to follow them all. */
export class Prose {
  readonly leftOut = new LeftOut();
  /** The tables of the text: rows of cells, each with its paragraphs. They are among the paragraphs too. */
  readonly tables: string[][][][] = [];
  /** The open tables. One inside a cell is also text of that cell. */
  readonly #openTables: OpenTable[] = [];
  readonly #body: Paragraph[] = [];
  readonly #notes: Paragraph[] = [];
  /** The paragraphs that wait for an aside to end. */
  readonly #interrupted: Draft[] = [];
  #open: Draft = { text: '' };

  /** White space in the text, line ends included, only separates words. */
  add(text: string, position?: Position, font?: string): void {
    const shown = font ? inFont(text, font, () => this.leftOut.add('symbols')) : text;
    const [open, line] = [this.#open, shown.replaceAll('\n', ' ')];
    if (open.shift?.position !== position) this.#endShift();
    if (position) (open.shift ??= { position, text: '' }).text += line;
    else open.text += line;
  }

  breakLine(): void {
    this.#endShift();
    this.#open.text += '\n';
  }

  /** Begins a numerator, a denominator or what stands under a root. */
  beginOperand(): void {
    this.#endShift();
    (this.#open.operands ??= []).push(this.#open.text.length);
  }

  /** On one line, a sum or a product needs brackets that it does not need above a bar. */
  endOperand(): void {
    this.#endShift();
    const { text, operands } = this.#open;
    const start = operands?.pop() ?? text.length;
    const operand = text.slice(start).trim();
    this.#open.text =
      text.slice(0, start) + (/^([\d.,]*|\p{L}\p{No}*)$/u.test(operand) ? operand : `(${operand})`);
  }

  /** Makes the open paragraph a heading. */
  setLevel(level: number | undefined): void {
    this.#open.level = level;
  }

  /** Gives the open paragraph its automatic number, which is shown only if it has text. */
  setLabel(label: string | undefined): void {
    this.#open.label = label;
  }

  /** Ends the paragraph, and keeps it unless `isWanted` refuses its text. */
  endParagraph(isWanted?: (text: string) => boolean): void {
    this.#endShift();
    const { text: written, label, level } = this.#open;
    this.#open = { text: '' };
    if (!written) return;
    const lines = written.split('\n').map(collapseSpaces);
    const text = lines
      .join('\n')
      .replace(/\n{3,}/g, '\n\n')
      .trim();
    if (!text || isWanted?.(text) === false) return;
    const labelled = label?.trim() ? `${collapseSpaces(label)} ${text}` : text;
    if (this.#interrupted.length > 0) this.#notes.push({ text: labelled });
    else this.#body.push({ text: labelled, level });
  }

  /** Adds a whole paragraph. */
  addParagraph(text: string, level?: number): void {
    this.add(text);
    this.setLevel(level);
    this.endParagraph();
  }

  beginTable(): void {
    this.endParagraph();
    this.#openTables.push({ rows: [], cellStart: this.#body.length, coveredUntil: [], inner: [] });
  }

  beginRow(): void {
    const table = this.#openTables.at(-1);
    table?.rows.push([]);
    if (table) table.cellStart = this.#body.length;
  }

  /** `columns` and `rows` are how many the cell covers. */
  endCell(columns = 1, rows = 1): void {
    this.endParagraph();
    const table = this.#openTables.at(-1);
    if (!table) return;
    if (table.rows.length === 0) table.rows.push([]);
    const covered = Array.from({ length: Math.min(columns || 1, MOST_COLUMNS) - 1 }, () => []);
    const row = table.rows.at(-1)!;
    while ((table.coveredUntil[row.length] ?? 0) >= table.rows.length) row.push([]);
    for (let column = 0; rows > 1 && column <= covered.length; column++)
      table.coveredUntil[row.length + column] = table.rows.length + rows - 1;
    row.push(
      this.#body.slice(table.cellStart).map(({ text }) => text),
      ...covered,
    );
    table.cellStart = this.#body.length;
  }

  endTable(): void {
    const table = this.#openTables.pop();
    if (!table) return;
    // Either the outer table only lays out the page, or the inner ones are text of its cells. No text is in two tables.
    const most = LAYOUT_SHARE * textLength(table.rows);
    const isLayout = table.inner.some((inner) => textLength(inner) > most);
    const tables = this.#openTables.at(-1)?.inner ?? this.tables;
    for (const rows of isLayout ? table.inner : [table.rows]) tables.push(rows);
  }

  beginAside(): void {
    this.#interrupted.push(this.#open);
    this.#open = { text: '' };
  }

  endAside(): void {
    this.endParagraph();
    this.#open = this.#interrupted.pop() ?? { text: '' };
  }

  paragraphs(): Paragraph[] {
    this.endParagraph();
    return [...this.#body, ...this.#notes];
  }

  #endShift(): void {
    const open = this.#open;
    if (open.shift) open.text += shifted(open.shift.text, open.shift.position, open.text.slice(-4));
    open.shift = undefined;
  }
}

/** Whether the text stops where a sentence can. */
export function isFinished(text: string): boolean {
  return /[\p{Sentence_Terminal}…][\s\p{Pe}\p{Pf}\p{Pi}"']*$/u.test(text.slice(-8));
}

const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\u2e80-\u2fd5\ufe10-\ufe48\uff01-\uff60]/u;
/** Marks that Chinese and Japanese share with scripts that have spaces. */
const SHARED_MARK = /[“”‘’—―…‥]/;

/** The separator between two lines of a paragraph: a space, except in scripts that have none. */
export function spaceBetween(line: string, next: string): string {
  const ends = [line.slice(-1), next.charAt(0)];
  const isUnspaced =
    ends.some((end) => UNSPACED.test(end)) &&
    ends.every((end) => UNSPACED.test(end) || SHARED_MARK.test(end));
  return isUnspaced || /[。、，！？：；]/.test(ends[0]!) ? '' : ' ';
}
