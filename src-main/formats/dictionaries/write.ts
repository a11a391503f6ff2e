import type { Dictionary } from '../../engines/dictionary/model.ts';
import { textFile, type OutputFile } from '../bytes/output.ts';
import { tableFile } from '../tables/index.ts';
import type { DictionaryFormat } from './formats.ts';
import type { WriteOptions } from './model.ts';
import { dictionaryRows } from './table/write.ts';
import { xmlFiles } from './xml/companions.ts';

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
  const xml = (extension: string, content: string): OutputFile[] =>
    xmlFiles(
      `${name}.${extension}`,
      content,
      options.original?.format === format ? options.original : undefined,
    );
  switch (format) {
    case 'tsv':
    case 'csv':
    case 'xlsx':
      return [tableFile(name, format, dictionaryRows(dictionary))];
    case 'dsl':
      return [{ name: `${name}.dsl`, bytes: (await import('./dsl/write.ts')).writeDsl(dictionary, options) }];
    case 'toolbox': {
      const extension = /\.(db|lex|sfm|txt)$/i.exec(
        options.original?.format === format ? options.original.name : '',
      );
      const bytes = (await import('./toolbox/write.ts')).writeToolbox(dictionary, options);
      return [{ name: name + (extension?.[0] ?? '.db'), bytes }];
    }
    case 'docx':
      return [{ name: `${name}.docx`, bytes: (await import('./docx/write.ts')).writeDocx(dictionary) }];
    case 'stardict':
      return (await import('./stardict/write.ts')).writeStarDict(name, dictionary);
    case 'lift':
      return xml('lift', (await import('./lift/write.ts')).writeLift(dictionary, options));
    case 'tbx':
      return xml('tbx', (await import('./tbx/write.ts')).writeTbx(dictionary, options));
    case 'tei':
      return xml('tei.xml', (await import('./tei/write.ts')).writeTei(dictionary, options));
    case 'wn-lmf':
      return xml('lmf.xml', (await import('./wn-lmf/write.ts')).writeWnLmf(dictionary, options));
    case 'html':
      return text('html', (await import('./html/write.ts')).writeHtml(dictionary, options));
  }
}
