import { Problem } from '../../engines/problem.ts';
import { MAX_SHEET_ROWS } from '../bytes/limits.ts';
import {
  contentType,
  contentTypes,
  DECLARATION,
  partFiles,
  RELATIONS,
  relationships,
  SCHEMAS,
} from '../bytes/office-package.ts';
import type { OutputFile } from '../bytes/output.ts';
import { escapeXml } from '../bytes/xml.ts';
import { zipFiles } from '../bytes/zip.ts';
import type { Cell } from './tsv.ts';

const MAX_CELL_LENGTH = 32_767;
const ROWS_PER_CHUNK = 1000;

const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;

/** Style 1 is the Text format, in which a cell stays text even when it is edited. Style 2 is that in bold. */
const STYLES =
  `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>` +
  '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts><fills count="2"><fill><patternFill patternType="none"/>' +
  '</fill><fill><patternFill patternType="gray125"/></fill></fills><borders count="1"><border/></borders>' +
  '<cellStyleXfs count="1"><xf/></cellStyleXfs><cellXfs count="3"><xf xfId="0"/>' +
  '<xf numFmtId="49" xfId="0" applyNumberFormat="1"/><xf numFmtId="49" fontId="1" xfId="0" applyFont="1"/></cellXfs>' +
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

const SHEET_START =
  `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">` +
  '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>' +
  '<cols><col min="1" max="2" width="36" style="1" customWidth="1"/>' +
  '<col min="3" max="52" width="18" style="1" customWidth="1"/></cols><sheetData>';

/** A workbook of one sheet, with at most 52 columns, whose first row is a header. No cell is a formula. */
export function writeXlsx(name: string, rows: readonly (readonly Cell[])[]): OutputFile {
  if (rows.length > MAX_SHEET_ROWS)
    throw new Problem('file.tooManyRows', { file: name, limit: MAX_SHEET_ROWS });
  const long = rows.find((row) => row.some((cell) => String(cell).length > MAX_CELL_LENGTH));
  if (long) {
    throw new Problem('file.cellTooLong', {
      file: name,
      row: String(long[0]).slice(0, 40),
      limit: MAX_CELL_LENGTH,
    });
  }
  const files = partFiles({
    '[Content_Types].xml': contentTypes([
      contentType('xl/workbook', 'officedocument.spreadsheetml.sheet.main'),
      contentType('xl/worksheets/sheet1', 'officedocument.spreadsheetml.worksheet'),
      contentType('xl/styles', 'officedocument.spreadsheetml.styles'),
    ]),
    '_rels/.rels': relationships([['rId1', `${RELATIONS}/officeDocument`, 'xl/workbook.xml']]),
    'xl/workbook.xml':
      `<workbook ${MAIN} xmlns:r="${RELATIONS}">` +
      '<sheets><sheet name="Slovnik" sheetId="1" r:id="rId1"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': relationships([
      ['rId1', `${RELATIONS}/worksheet`, 'worksheets/sheet1.xml'],
      ['rId2', `${RELATIONS}/styles`, 'styles.xml'],
    ]),
    'xl/styles.xml': STYLES,
  });
  return { name, bytes: zipFiles([...files, { name: 'xl/worksheets/sheet1.xml', bytes: sheetBytes(rows) }]) };
}

/** A large sheet is longer than a string may be, so it is encoded some rows at a time. */
function sheetBytes(rows: readonly (readonly Cell[])[]): Buffer {
  const chunks = [Buffer.from(DECLARATION + SHEET_START)];
  for (let start = 0; start < rows.length; start += ROWS_PER_CHUNK) {
    const xml = rows.slice(start, start + ROWS_PER_CHUNK).map((cells, index) => rowXml(cells, start + index));
    chunks.push(Buffer.from(xml.join('')));
  }
  return Buffer.concat([...chunks, Buffer.from('</sheetData></worksheet>')]);
}

function rowXml(cells: readonly Cell[], index: number): string {
  const xml = cells.map((cell, column) => {
    if (cell === '') return '';
    const place = `r="${column < 26 ? '' : 'A'}${String.fromCharCode(65 + (column % 26))}${index + 1}"`;
    if (typeof cell === 'number') return `<c ${place}><v>${cell}</v></c>`;
    // Excel reads `_x0041_` as a character, unless its first underscore is itself written so.
    const text = escapeXml(cell).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_');
    return `<c ${place} s="${index === 0 ? 2 : 1}" t="inlineStr"><is><t>${text}</t></is></c>`;
  });
  return `<row r="${index + 1}">${xml.join('')}</row>`;
}
