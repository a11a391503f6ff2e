import { termPairs } from '../../engines/dictionary/articles.ts';
import { decodeText } from '../../formats/bytes/decode.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { readDictionaryAs } from '../../formats/dictionaries/read.ts';
import { parseWordnet } from '../../formats/dictionaries/wn-lmf/read-wordnet.ts';
import { importPairs } from '../alignment/import-pairs.ts';
import { planExport, writeExport } from './export.ts';
import { importSummary, planImport, type ReadRequest } from './import.ts';

export const tasks = {
  importPairs,
  planImport,
  planExport,
  writeExport,
  readReference: ({ files, options, reading }: ReadRequest) =>
    readDictionaryAs(files, options, reading).then(
      ({ dictionary: { title, from, to, articles }, format, skipped }) => ({
        title,
        from,
        to,
        terms: termPairs(articles),
        summary: importSummary(files[0]!.name, format, articles),
        skipped,
      }),
    ),
  readWordnet: ({ file, language }: { file: InputFile; language: string }) =>
    parseWordnet(file.name, decodeText(file), language),
};
