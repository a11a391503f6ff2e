import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { canonicalCode } from '../../engines/languages/names.ts';
import { Problem } from '../../engines/problem.ts';
import { listLanguages, matchLanguages, orUnknown, type GivenLanguages } from '../file-languages.ts';

const SOURCE = /<(?:\w+:)?(?:header|xliff|file)\s[^<>]*?\b(?:srclang|source-language)\s*=\s*["']([\w-]+)/gi;
const OTHERS = /<(?:\w+:)?(?:tuv|xliff|file)\s[^<>]*?\b(?:lang|trgLang|target-language)\s*=\s*["']([\w-]+)/g;
const ON_SOURCE = /<(?:\w+:)?source\s[^<>]*?\bxml:lang\s*=\s*["']([\w-]+)/g;
const ON_TARGET = /<(?:\w+:)?target\s[^<>]*?\bxml:lang\s*=\s*["']([\w-]+)/g;

/** Whether text labelled with one code may be taken for the other: `pt` may for `pt-BR`, but `pt-PT` may not. */
export function mayStandFor(code: string, wanted: string): boolean {
  if (baseLanguage(code) !== baseLanguage(wanted)) return false;
  try {
    const [one, other] = [new Intl.Locale(canonicalCode(code)!), new Intl.Locale(canonicalCode(wanted)!)];
    if (one.region && other.region && one.region !== other.region) return false;
    const areNarrow = [one, other].every(({ region, script }) => region ?? script);
    return !areNarrow || one.maximize().script === other.maximize().script;
  } catch {
    return true;
  }
}

/** Finds the source and the target among the codes of a unit, as indexes or -1. Units nearly all list the same codes. */
export function sideFinder(languages: Languages): (codes: readonly string[]) => [number, number] {
  const known = new Map<string, [number, number]>();
  return (codes) => {
    const key = codes.join(' ');
    if (!known.has(key)) known.set(key, matchLanguages(codes, languages, mayStandFor));
    return known.get(key)!;
  };
}

/** The codes that an XML memory names, those of its sources first. */
export function codesInXml(text: string): string[] {
  const codesAt = (pattern: RegExp): string[] =>
    [...new Set(text.matchAll(pattern).map((match) => match[1]!))].flatMap(
      (code) => canonicalCode(code) ?? [],
    );
  const [sources, others] = [codesAt(SOURCE), codesAt(OTHERS)];
  return others.length > 0
    ? [...sources, ...others]
    : [...sources, ...codesAt(ON_SOURCE), ...codesAt(ON_TARGET)];
}

/** The languages in which to read a memory: those given, and otherwise the ones that it names, source first. With `takesAny`, the first two of many will do. */
export function bitextLanguages(
  file: string,
  named: readonly string[],
  given: GivenLanguages,
  takesAny = false,
): Languages {
  if (given.from && given.to) return orUnknown(given);
  const spellings = [...new Set(named)];
  const bases = Map.groupBy(spellings, baseLanguage);
  // Regions tell languages apart only in a file that has nothing else, such as one from en-GB into en-US.
  const shared = ([base, [first, ...rest]]: [string, string[]]): string =>
    [first!, ...rest].every((code) => rest.every((other) => mayStandFor(code, other))) ? first! : base;
  const codes = bases.size > 1 ? Array.from(bases, shared) : spellings;

  const [source, target] = matchLanguages(codes, orUnknown(given));
  const from = given.from ?? codes.find((_, index) => index !== target);
  const rest = codes.filter((code, index) => index !== source && code !== from);
  if (!given.to && !takesAny && rest.length > 1)
    throw new Problem('file.manyLanguages', { file, found: listLanguages(codes) });
  return orUnknown({ from, to: given.to ?? rest[0] });
}
