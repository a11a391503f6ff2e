import type { Dictionary } from '../../engines/dictionary/model.ts';
import { decodeText } from '../../formats/bytes/decode.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import type { DictionaryFormat } from '../../formats/dictionaries/formats.ts';
import { writeDictionary } from '../../formats/dictionaries/index.ts';
import type { ReadOptions, WriteOptions } from '../../formats/dictionaries/model.ts';
import { readDictionaryAs } from '../../formats/dictionaries/read.ts';
import { parseWordnet } from '../../formats/dictionaries/wn-lmf/read-wordnet.ts';
import type { FileSettings } from '../../formats/tables/index.ts';
import { importPairs } from '../alignment/import-pairs.ts';

export const tasks = {
  importPairs,
  readDictionary: ({
    files,
    options,
    reading,
  }: {
    files: readonly InputFile[];
    options: ReadOptions;
    reading?: FileSettings | undefined;
  }) => readDictionaryAs(files, options, reading),
  writeDictionary: ({
    format,
    name,
    dictionary,
    options,
  }: {
    format: DictionaryFormat;
    name: string;
    dictionary: Dictionary;
    options: WriteOptions;
  }) => writeDictionary(format, name, dictionary, options),
  readWordnet: ({ file, language }: { file: InputFile; language: string }) =>
    parseWordnet(file.name, decodeText(file), language),
};
