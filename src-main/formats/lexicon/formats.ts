/** The formats in which a dictionary can be written. */
export const LEXICON_FORMATS = [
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
] as const;

export type LexiconFormat = (typeof LEXICON_FORMATS)[number];
