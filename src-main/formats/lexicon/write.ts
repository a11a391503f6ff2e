import type { Lexicon } from '../../engines/lexicon/model.ts';
import { textFile } from '../output.ts';
import { writeCsv, writeSpreadsheetTsv } from '../tsv.ts';
import type { LexiconFormat } from './formats.ts';
import type { OutputFile, WriteOptions } from './model.ts';
import { lexiconRows } from './table-writer.ts';

/** The files of a dictionary, the one to open first. `name` has no extension. */
export async function writeLexicon(
  format: LexiconFormat,
  name: string,
  lexicon: Lexicon,
  options: WriteOptions,
): Promise<OutputFile[]> {
  const text = (extension: string, content: string): OutputFile[] => [
    textFile(`${name}.${extension}`, content),
  ];
  switch (format) {
    case 'tsv':
      return text('tsv', writeSpreadsheetTsv(lexiconRows(lexicon)));
    case 'csv':
      return text('csv', writeCsv(lexiconRows(lexicon)));
    case 'xlsx':
      return [(await import('../xlsx-writer.ts')).writeXlsx(`${name}.xlsx`, lexiconRows(lexicon))];
    case 'dsl':
      return [{ name: `${name}.dsl`, bytes: (await import('./dsl-writer.ts')).writeDsl(lexicon) }];
    case 'stardict':
      return (await import('./stardict-writer.ts')).writeStarDict(name, lexicon);
    case 'lift':
      return text('lift', (await import('./lift.ts')).writeLift(lexicon, options));
    case 'tbx':
      return text('tbx', (await import('./tbx.ts')).writeTbx(lexicon, options));
    case 'tei':
      return text('tei.xml', (await import('./tei.ts')).writeTei(lexicon, options));
    case 'wn-lmf':
      return text('lmf.xml', (await import('./wn-lmf.ts')).writeWnLmf(lexicon, options));
    case 'html':
      return text('html', (await import('./html.ts')).writeHtml(lexicon, options));
  }
}
