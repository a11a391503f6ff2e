/** First bytes of files that people mistake for text, as Latin-1. The first match wins. */
const SIGNATURES = {
  pdf: /^%PDF-/,
  sqlite: /^SQLite format 3/,
  rtf: /^\{\\rtf/,
  document: /^PK\cC\cD.*(word\/|opendocument\.text|epub\+zip)/s,
  spreadsheet: /^PK\cC\cD.*(xl\/|opendocument\.spreadsheet)/s,
  office: /^\xd0\xcf\cQ\xe0/,
  archive: /^(PK(\cC\cD|\cE\cF)|Rar!\cZ|7z\xbc\xaf|\xfd7zXZ|BZh\d1AY|\(\xb5\/\xfd)/,
  image: /^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/,
} as const;

export type ForeignKind = keyof typeof SIGNATURES;

const PROBE = 4096;

/** What a file is, if it is of a known kind that is not plain text. */
export function foreignKind(bytes: Buffer): ForeignKind | undefined {
  // A zip file lists its members at its end.
  const ends = bytes.toString('latin1', 0, PROBE) + bytes.subarray(-PROBE).toString('latin1');
  return (Object.keys(SIGNATURES) as ForeignKind[]).find((kind) => SIGNATURES[kind].test(ends));
}
