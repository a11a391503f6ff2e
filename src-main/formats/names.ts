import { decodeText, type DecodeHints } from './decode.ts';
import type { InputFile } from './input.ts';
import { tidy } from './table.ts';
import { parseTsv } from './tsv.ts';

export interface ListedName {
  readonly name: string;
  /** How the name should come out, where the list says. */
  readonly expected?: string;
}

export function readNames(file: InputFile, hints?: DecodeHints): ListedName[] {
  return parseNames(decodeText(file, hints));
}

/** A name a line, then optionally a tab and its expected form. A comma is part of the name: `Dumas, Alexandre`. */
export function parseNames(text: string): ListedName[] {
  return tidy(parseTsv(text.replace(/\r\n?/g, '\n').normalize('NFC'))).map((row) => {
    // A line that begins with a tab is an indented name.
    const [name, expected] = row.slice(row.findIndex(Boolean));
    return expected ? { name: name!, expected } : { name: name! };
  });
}
