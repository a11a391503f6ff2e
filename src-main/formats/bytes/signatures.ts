/** How files that people mistake for text begin, as Latin-1. The first match wins. */
const SIGNATURES = {
  pdf: /^(\xef\xbb\xbf)?\s*%PDF-|^.{1,1000}%PDF-\d\.\d[\r\n].*startxref\s+\d+\s+%%EOF\s*$/s,
  sqlite: /^SQLite format 3/,
  rtf: /^\{\\rtf/,
  slides: /^PK\cC\cD.*(ppt\/slide|opendocument\.presentation)/s,
  document: /^PK\cC\cD.*(word\/|opendocument\.text|epub\+zip)/s,
  spreadsheet: /^PK\cC\cD.*(xl\/|opendocument\.spreadsheet)/s,
  iwork: /^PK\cC\cD.*Index\/[\w-]+\.iwa/s,
  office: /^\xd0\xcf\cQ\xe0/,
  kindle: /^.{60}(BOOKMOBI|TEXtREAd)/s,
  djvu: /^AT&TFORM/,
  webArchive: /^(From: <Saved by|MIME-Version: 1\.0\s+Content-Type: multipart\/related|bplist00)/,
  archive: /^(PK(\cC\cD|\cE\cF)|Rar!\cZ|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY|\(\xb5\/\xfd)/,
  image: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*)/,
} as const;

/** Old Office files and encrypted new ones share a container, and differ in the names of its streams. */
const OFFICE_STREAMS = { locked: 'EncryptedPackage', doc: 'WordDocument', xls: 'Workbook' } as const;

export type ForeignKind = keyof typeof SIGNATURES | keyof typeof OFFICE_STREAMS;

const PROBE = 4096;

/** What a file is, if it is of a known kind that is not plain text. */
export function foreignKind(bytes: Buffer): ForeignKind | undefined {
  // A zip file lists its members at its end.
  const ends = bytes.toString('latin1', 0, PROBE) + bytes.subarray(-PROBE).toString('latin1');
  const kind = Object.entries(SIGNATURES).find(([, signature]) => signature.test(ends))?.[0];
  const office =
    kind === 'office'
      ? Object.entries(OFFICE_STREAMS).find(([, stream]) =>
          bytes.includes(Buffer.from(`${stream}\0`, 'utf16le')),
        )?.[0]
      : undefined;
  return (office ?? kind) as ForeignKind | undefined;
}

const PROLOGUE = /^(\s*(<\?.*?\?>|<!--.*?-->))*\s*/s;
const PAGE = /^<(!doctype\s+html|html|head|body|meta|title)[\s>]/i;
/** A piece of a page must close its tag, since aligners mark paragraphs in plain text with a bare `<p>`. */
const PIECE_OF_PAGE = /^<(p|div|h[1-6]|article|section|main|table|[ou]l|pre|style|script)[\s>].*<\/\1>/is;

/** The start of a text, past any XML declaration and comments. */
export function opening(text: string): string {
  return text.slice(0, 1 << 16).replace(PROLOGUE, '');
}

export function isHtml(text: string): boolean {
  const start = opening(text);
  return PAGE.test(start) || PIECE_OF_PAGE.test(start) || /^<table[\s>]\s*[^\t]*<t[dh][\s>]/i.test(start);
}
