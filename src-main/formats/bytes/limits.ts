export const MAX_MEGABYTES = 400;

/** The most that is read from one file, packed or not. It stays under the longest string that V8 holds. */
export const MAX_BYTES = MAX_MEGABYTES * 1024 * 1024;

export const MAX_XML_DEPTH = 200;

/** Old pages leave tags open, and so nest far deeper than XML does. */
export const MAX_HTML_DEPTH = 5000;

export const MAX_PDF_PAGES = 10_000;

/** Pages can share their content, so a small file can hold any amount of text. */
export const MAX_PDF_CHARACTERS = 50_000_000;

/** The pieces of text on one page of a PDF. A newspaper page that places each letter by itself has a tenth of this. */
export const MAX_PDF_PIECES = 300_000;

export const MAX_ZIP_MEMBERS = 100_000;

/** As many as a spreadsheet has. OpenDocument can repeat a row any number of times in a few bytes. */
export const MAX_SHEET_ROWS = 1_048_576;

/** How far to the right a table is looked at. A stray cell in a sheet would otherwise make its row that wide. */
export const MAX_COLUMNS = 256;
