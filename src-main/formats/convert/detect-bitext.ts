import type { Languages } from '../../engines/languages/codes.ts';
import { bitextLanguages } from '../bitext/languages.ts';
import {
  memoryLanguages,
  readPairs,
  type BitextSettings,
  type ReadBitext,
  type Table,
} from '../bitext/read.ts';
import { decodeOnce } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { xmlRoot } from '../bytes/xml.ts';
import { isZip } from '../bytes/zip.ts';
import { isDsl, isToolbox, partOf } from '../dictionaries/file-set.ts';
import { isHunalign, isOmegaTGlossary } from '../dictionaries/table/glossary.ts';
import { orUnknown, type GivenLanguages } from '../file-languages.ts';
import { parseTable } from '../tables/delimiters.ts';
import { isExportHeading, type Columns } from '../tables/language-columns.ts';
import { endsSentence } from '../tables/rows.ts';
import { findPairColumns } from '../tables/unheaded-columns.ts';
import { isWorkbookOrDocument, readWorkbook } from '../tables/workbook.ts';
import type { Kind } from './output-formats.ts';

export type Bitext = ReadBitext & Languages;

interface Request extends GivenLanguages {
  readonly columns?: BitextSettings['columns'];
  /** The format of the output. A memory that is in it already is kept whole. */
  readonly format?: string;
}

/** The file as a bitext, or nothing if it is a dictionary. A table can be either: `kind` says which, or else its cells do. */
export function readIfBitext(file: InputFile, request: Request, asked: Kind | undefined): Bitext | undefined {
  const kind = request.columns ? 'bitext' : asked;
  if (isWorkbookOrDocument(file))
    return kind === 'dictionary' ? undefined : fromTable(file, readWorkbook(file), request, kind);
  if (isZip(file) || partOf(file.name)) return undefined;
  const textFile = decodeOnce(file, { language: request.to });
  const { text } = textFile.decoded;
  const root = xmlRoot(text);
  const named = memoryLanguages(file.name, text);
  if (named) {
    const keeps = root !== undefined && root === request.format;
    const languages = bitextLanguages(file.name, named, request, keeps);
    return { ...languages, ...readPairs(textFile, languages, { keeps }) };
  }
  if (root || kind === 'dictionary' || isDsl(file.name, text) || isToolbox(text) || isHunalign(text))
    return undefined;
  if (isOmegaTGlossary(text) || (!kind && isExportHeading(text))) return undefined;
  return fromTable(
    textFile,
    { format: text.includes('\t') ? 'TSV' : 'CSV', rows: parseTable(text) },
    request,
    kind,
  );
}

function fromTable(
  file: InputFile,
  table: Table,
  given: Request,
  kind: Kind | undefined,
): Bitext | undefined {
  const columns = findPairColumns(table.rows, orUnknown(given));
  const { named, header = [] } = columns;
  if (!given.columns && (header.some(isExportHeading) || !(kind || holdsSentences(columns))))
    return undefined;
  const own = given.columns ? undefined : named;
  return {
    ...readPairs(file, orUnknown(given), { columns: given.columns, table }),
    ...orUnknown({ from: given.from ?? own?.from, to: given.to ?? own?.to }),
  };
}

/** Headwords are short and have no closing punctuation. */
function holdsSentences({ rows, source }: Columns): boolean {
  const cells = rows.slice(0, 1000).flatMap((row) => (row.length > 1 && row[source]) || []);
  const sentences = cells.filter((cell) => cell.split(' ').length > 4 || endsSentence(cell));
  return sentences.length * 3 > cells.length;
}
