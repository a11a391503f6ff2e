import { termPairs } from '../../engines/dictionary/articles.ts';
import { decodeText } from '../../formats/bytes/decode.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { readDictionaryAs } from '../../formats/dictionaries/read.ts';
import { parseWordnet } from '../../formats/dictionaries/wn-lmf/read-wordnet.ts';
import { importPairs } from '../alignment/import-pairs.ts';
import { inBatches } from '../batches.ts';
import { planExport, writeExport } from './export.ts';
import { importSummary, planImport, type ReadRequest } from './import.ts';

export const tasks = {
  importPairs,
  planImport,
  planExport,
  writeExport,
  async readReference({ files, options, reading }: ReadRequest) {
    const { dictionary, format, skipped } = await readDictionaryAs(files, options, reading);
    const { title, from, to, articles } = dictionary;
    const terms = termPairs(articles).map(({ source, target }) => [source, target]);
    return {
      from,
      to,
      glossary: { title: title || files[0]!.name, size: terms.length, terms: JSON.stringify(terms) },
      summary: importSummary(files[0]!.name, format, articles),
      skipped,
    };
  },
  readWordnet({ file, language }: { file: InputFile; language: string }) {
    const { wordnet, skipped } = parseWordnet(file.name, decodeText(file), language);
    const { synsets, ...header } = wordnet;
    return { header, synsets: inBatches(synsets), skipped };
  },
};
