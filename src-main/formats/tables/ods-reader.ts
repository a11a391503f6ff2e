import { Problem } from '../../engines/problem.ts';
import { asBuffer, type InputFile } from '../bytes/input.ts';
import { MAX_COLUMNS, MAX_SHEET_ROWS } from '../bytes/limits.ts';
import { walkXml, type Attributes } from '../bytes/xml.ts';
import { Archive } from '../documents/archive.ts';
import { attribute } from '../documents/xml-prose.ts';
import type { Row } from './rows.ts';

/** An OpenDocument archive opens with its media type, unpacked. */
export function isOds({ bytes }: InputFile): boolean {
  return /^PK.{28}mimetype.*opendocument\.spreadsheet/s.test(asBuffer(bytes).toString('latin1', 0, 200));
}

/** The rows of each visible sheet of an OpenDocument spreadsheet, with the text that its cells show. */
export function odsSheets(file: InputFile): Row[][] {
  const sheets: { rows: Row[]; isHidden: boolean }[] = [];
  const hidden = new Set<string | undefined>();
  const repeats = { row: 1, cell: 1 };
  let row: string[] = [];
  let [style, text, paragraphs, comments, total] = ['', '', 0, 0, 0];
  const count = (attributes: Attributes, name: string): number => Number(attribute(attributes, name)) || 1;

  walkXml(...new Archive(file).openDocument(), {
    open(name, attributes) {
      if (name === 'style') style = attribute(attributes, 'name') ?? '';
      else if (name === 'table-properties' && attribute(attributes, 'display') === 'false') hidden.add(style);
      else if (name === 'table')
        sheets.push({ rows: [], isHidden: hidden.has(attribute(attributes, 'style-name')) });
      else if (name === 'table-row') [row, repeats.row] = [[], count(attributes, 'number-rows-repeated')];
      else if (name.endsWith('table-cell'))
        [text, repeats.cell] = ['', count(attributes, 'number-columns-repeated')];
      else if (name === 'annotation') comments++;
      else if (/^(p|s|tab|line-break)$/.test(name)) text += ' ';
      if (name === 'p') paragraphs++;
    },
    text(part) {
      if (paragraphs > 0 && comments === 0) text += part;
    },
    close(name) {
      if (name === 'p') paragraphs--;
      else if (name === 'annotation') comments--;
      else if (name.endsWith('table-cell')) {
        const cell = text.trim().normalize('NFC');
        for (let copy = 0; copy < repeats.cell && row.length < MAX_COLUMNS; copy++) row.push(cell);
      } else if (name === 'table-row' && row.some(Boolean)) {
        total += Math.max(repeats.row, 1);
        if (total > MAX_SHEET_ROWS)
          throw new Problem('file.longSheet', { file: file.name, limit: MAX_SHEET_ROWS });
        const cells = row.slice(0, Math.max(row.findLastIndex(Boolean) + 1, 2));
        for (let copy = 0; copy < repeats.row; copy++) sheets.at(-1)?.rows.push(cells);
      }
    },
  });
  return sheets.filter(({ isHidden }) => !isHidden).map(({ rows }) => rows);
}
