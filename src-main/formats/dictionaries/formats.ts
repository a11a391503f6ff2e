/** The formats in which a dictionary can be written. */
export const DICTIONARY_FORMATS = [
  'tsv',
  'csv',
  'xlsx',
  'dsl',
  'stardict',
  'lift',
  'tbx',
  'tei',
  'wn-lmf',
  'html',
  'toolbox',
  'docx',
] as const;

export type DictionaryFormat = (typeof DICTIONARY_FORMATS)[number];
