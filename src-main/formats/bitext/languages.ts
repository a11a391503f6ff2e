import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { canonicalCode } from '../../engines/languages/names.ts';
import { Problem } from '../../engines/problem.ts';
import { listLanguages, matchLanguages, orUnknown, type GivenLanguages } from '../file-languages.ts';

const SOURCE = /<(?:\w+:)?(?:header|xliff|file)\s[^<>]*?\b(?:srclang|source-language)\s*=\s*["']([\w-]+)/gi;
const OTHERS = /<(?:\w+:)?(?:tuv|xliff|file)\s[^<>]*?\b(?:lang|trgLang|target-language)\s*=\s*["']([\w-]+)/g;

/** The languages in which to read a TMX or XLIFF file: those given, and otherwise the file's own. */
export function bitextLanguages(file: string, text: string, given: GivenLanguages): Languages {
  if (given.from && given.to) return orUnknown(given);
  const codesAt = (pattern: RegExp): string[] =>
    [...new Set(text.matchAll(pattern).map((match) => match[1]!))].flatMap(
      (code) => canonicalCode(code) ?? [],
    );
  const spellings = [...new Set([...codesAt(SOURCE), ...codesAt(OTHERS)])];
  const bases = Map.groupBy(spellings, baseLanguage);
  // Regions tell languages apart only in a file that has nothing else, such as one from en-GB into en-US.
  const codes = bases.size > 1 ? Array.from(bases.values(), (group) => group[0]!) : spellings;

  const [source, target] = matchLanguages(codes, orUnknown(given));
  const from = given.from ?? codes.find((_, index) => index !== target);
  const rest = codes.filter((code, index) => index !== source && code !== from);
  if (!given.to && rest.length > 1)
    throw new Problem('file.manyLanguages', { file, found: listLanguages(codes) });
  return orUnknown({ from, to: given.to ?? rest[0] });
}
