import { DICTIONARY_FORMATS } from '../dictionaries/formats.ts';

/** What `convert` writes: the dictionary formats, an OmegaT glossary, TMX, XLIFF, and two line-aligned files. */
export const CONVERT_FORMATS = [...DICTIONARY_FORMATS, 'omegat', 'tmx', 'xliff', 'lines'] as const;

export type ConvertFormat = (typeof CONVERT_FORMATS)[number];

export type Kind = 'bitext' | 'dictionary';

/** The first match wins. `txt` is two line-aligned files for a bitext and an OmegaT glossary for a dictionary, but Toolbox stays Toolbox. */
const EXTENSIONS: readonly (readonly [RegExp, ConvertFormat | 'txt'])[] = [
  [/\.(tsv|tab)$/i, 'tsv'],
  [/\.csv$/i, 'csv'],
  [/\.xlsx$/i, 'xlsx'],
  [/\.tmx$/i, 'tmx'],
  [/\.(xlf|(sdl|mq|m)?xliff)$/i, 'xliff'],
  [/\.dsl$/i, 'dsl'],
  [/\.(ifo|zip)$/i, 'stardict'],
  [/\.lift$/i, 'lift'],
  [/\.tbx$/i, 'tbx'],
  [/\.lmf$|[.-](lmf|wn)\.xml$/i, 'wn-lmf'],
  [/\.(tei|xml)$/i, 'tei'],
  [/\.html?$/i, 'html'],
  [/\.(db|lex|sfm)$/i, 'toolbox'],
  [/\.docx$/i, 'docx'],
  [/\.txt$/i, 'txt'],
];

export function formatOfName(path: string): ConvertFormat | 'txt' | undefined {
  return EXTENSIONS.find(([extension]) => extension.test(path))?.[1];
}

/** What a format holds, unless it can hold either. */
export function kindOfFormat(format: ConvertFormat | 'txt'): Kind | undefined {
  if (['tsv', 'csv', 'xlsx', 'txt'].includes(format)) return undefined;
  return ['tmx', 'xliff', 'lines'].includes(format) ? 'bitext' : 'dictionary';
}

export function needsLanguages(format: ConvertFormat): boolean {
  return ['tmx', 'xliff', 'dsl', 'lift', 'tbx', 'tei', 'wn-lmf'].includes(format);
}
