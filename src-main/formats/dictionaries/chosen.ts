import { decodeText } from '../bytes/decode.ts';
import type { InputFile } from '../bytes/input.ts';
import { orUnknown } from '../file-languages.ts';
import { readTable, withColumns, type Reading } from '../tables/reading.ts';
import { isWorkbook } from '../tables/workbook.ts';
import { orient } from './direction.ts';
import type { ReadOptions } from './model.ts';
import { readDictionary } from './read.ts';
import { parseRows } from './table-reader.ts';

/** A dictionary in the encoding and the columns that the user chose for its file. */
export async function readDictionaryAs(
  files: readonly InputFile[],
  options: ReadOptions,
  { encoding, columns }: Reading = {},
): ReturnType<typeof readDictionary> {
  const [file] = files;
  if (!file || files.length > 1 || !(encoding || columns)) return readDictionary(files, options);
  const hints = { language: options.to, encoding };
  if (!columns) {
    // A byte-order mark overrules whatever encoding the text itself declares.
    const bytes = Buffer.from(`\ufeff${decodeText(file, hints)}`);
    return readDictionary([{ name: file.name, bytes }], options);
  }
  const languages = orUnknown(options);
  const format = isWorkbook(file) ? 'XLSX' : /\.csv(\.gz)?$/i.test(file.name) ? 'CSV' : 'TSV';
  const draft = parseRows(
    file.name,
    format,
    withColumns(readTable(file, hints), languages, columns),
    languages,
  );
  return { ...orient(file.name, { ...draft, declared: languages, suggested: undefined }, options), format };
}
