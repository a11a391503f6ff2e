import type { Dictionary } from '../../engines/dictionary/model.ts';
import { textFile } from '../bytes/output.ts';
import { writeCsv, writeSpreadsheetTsv } from '../tables/tsv.ts';
import type { DictionaryFormat } from './formats.ts';
import type { OutputFile, WriteOptions } from './model.ts';
import { dictionaryRows } from './table-writer.ts';

/** The files of a dictionary, the one to open first. `name` has no extension. */
export async function writeDictionary(
  format: DictionaryFormat,
  name: string,
  dictionary: Dictionary,
  options: WriteOptions,
): Promise<OutputFile[]> {
  const text = (extension: string, content: string): OutputFile[] => [
    textFile(`${name}.${extension}`, content),
  ];
  switch (format) {
    case 'tsv':
      return text('tsv', writeSpreadsheetTsv(dictionaryRows(dictionary)));
    case 'csv':
      return text('csv', writeCsv(dictionaryRows(dictionary)));
    case 'xlsx':
      return [
        (await import('../tables/xlsx-writer.ts')).writeXlsx(`${name}.xlsx`, dictionaryRows(dictionary)),
      ];
    case 'dsl':
      return [{ name: `${name}.dsl`, bytes: (await import('./dsl-writer.ts')).writeDsl(dictionary) }];
    case 'stardict':
      return (await import('./stardict-writer.ts')).writeStarDict(name, dictionary);
    case 'lift':
      return text('lift', (await import('./lift.ts')).writeLift(dictionary, options));
    case 'tbx':
      return text('tbx', (await import('./tbx.ts')).writeTbx(dictionary, options));
    case 'tei':
      return text('tei.xml', (await import('./tei.ts')).writeTei(dictionary, options));
    case 'wn-lmf':
      return text('lmf.xml', (await import('./wn-lmf.ts')).writeWnLmf(dictionary, options));
    case 'html':
      return text('html', (await import('./html.ts')).writeHtml(dictionary, options));
  }
}
