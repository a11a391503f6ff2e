import { posix } from 'node:path';
import { Problem } from '../../engines/problem.ts';
import { decodeText } from '../bytes/decode.ts';
import { asBuffer, type InputFile } from '../bytes/input.ts';
import { MAX_COLUMNS } from '../bytes/limits.ts';
import { walkXml, type Attributes, type XmlVisitor } from '../bytes/xml.ts';
import { isZip, unzipFiles } from '../bytes/zip.ts';
import type { Row } from './rows.ts';

type Walk = (path: string, visitor: Partial<XmlVisitor>) => void;

export function isXlsx(file: InputFile): boolean {
  if (!isZip(file)) return false;
  const bytes = asBuffer(file.bytes);
  return (
    bytes.includes('xl/workbook.xml') && bytes.includes('[Content_Types].xml') && !bytes.includes('.xlsx')
  );
}

/** The rows of each visible sheet of an Excel workbook. */
export function xlsxSheets(file: InputFile): Row[][] {
  const members = new Map(
    unzipFiles(file, (path) => /^xl\/((_rels|worksheets)\/)?[^/]+\.(xml|rels)$/.test(path)).map((member) => [
      member.name,
      member,
    ]),
  );
  const walk: Walk = (path, visitor) => {
    const member = members.get(path);
    if (!member) throw new Problem('file.damagedZip', { file: file.name });
    const name = `${file.name}/${path}`;
    walkXml(name, decodeText({ name, bytes: member.bytes }), {
      open() {},
      text() {},
      close() {},
      ...visitor,
    });
  };
  const elements = (path: string, wanted: string): Attributes[] => {
    const found: Attributes[] = [];
    walk(path, { open: (name, attributes) => void (name === wanted && found.push(attributes)) });
    return found;
  };

  const parts = elements('xl/_rels/workbook.xml.rels', 'Relationship').map(
    ({ Id, Type = '', Target = '' }) => ({
      id: Id,
      type: posix.basename(Type),
      path: posix.resolve('/xl', Target).slice(1),
    }),
  );
  const sheets = elements('xl/workbook.xml', 'sheet').filter(({ state = 'visible' }) => state === 'visible');
  const worksheets = new Map(
    parts.filter(({ type }) => type === 'worksheet').map(({ id, path }) => [id, path]),
  );
  const paths = new Set(
    sheets.flatMap((sheet) => {
      const id = Object.entries(sheet).find(([name]) => name.endsWith(':id'))?.[1];
      return worksheets.get(id) ?? [];
    }),
  );
  const shared = parts.find(({ type }) => type === 'sharedStrings');
  const strings = shared ? sharedStrings(walk, shared.path) : [];
  return Array.from(paths, (path) => sheetRows(walk, path, strings));
}

/** Collects the text of each `holder` element, without formulas and the readings that Excel adds to Japanese. */
function collect(holder: string, onText: (text: string, attributes: Attributes) => void): XmlVisitor {
  let [text, isValue, isReading] = ['', false, false];
  let own: Attributes = {};
  return {
    open(name, attributes) {
      if (name === holder) [text, own] = ['', attributes];
      else if (name === 'rPh') isReading = true;
      isValue = name === 't' || name === 'v';
    },
    text(part) {
      if (isValue && !isReading) text += part;
    },
    close(name) {
      isValue = false;
      if (name === 'rPh') isReading = false;
      else if (name === holder) onText(unescape(text), own);
    },
  };
}

function unescape(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)).replace(/\p{Cc}/u, ' '),
    )
    .normalize('NFC');
}

function sharedStrings(walk: Walk, path: string): string[] {
  const strings: string[] = [];
  walk(
    path,
    collect('si', (text) => strings.push(text)),
  );
  return strings;
}

function sheetRows(walk: Walk, path: string, strings: readonly string[]): Row[] {
  const rows: string[][] = [];
  let column = -1;
  const cells = collect('c', (text, { r: place, t: type }) => {
    column = place ? columnOf(place) : column + 1;
    const row = rows.at(-1);
    if (!row || !text || type === 'e' || column < 0 || column >= MAX_COLUMNS) return;
    while (row.length < Math.max(column, 2)) row.push('');
    // Excel turns the words `true` and `false` into truth values as they are typed.
    row[column] = type === 's' ? (strings[Number(text)] ?? '') : type === 'b' ? String(text === '1') : text;
  });
  walk(path, {
    ...cells,
    open(name, attributes) {
      if (name !== 'row') return cells.open(name, attributes);
      rows.push([]);
      column = -1;
    },
  });
  return rows;
}

/** `A7` is in column 0 and `AB7` in column 27. */
function columnOf(place: string): number {
  let column = 0;
  for (let at = 0; place.charCodeAt(at) >= 65; at++) column = column * 26 + place.charCodeAt(at) - 64;
  return column - 1;
}
