import { namedLanguage, namesOf } from '../../src-messages/languages.ts';
import { baseLanguage, scriptOf, type Languages } from '../engines/languages/codes.ts';

/** The code of a language that nobody has named. */
export const UNKNOWN = 'und';

/** Languages as a user or a file gives them: either may be omitted. */
export interface GivenLanguages {
  readonly from?: string | undefined;
  readonly to?: string | undefined;
}

export function orUnknown({ from = UNKNOWN, to = UNKNOWN }: GivenLanguages): Languages {
  return { from, to };
}

/**
 * Which of a file's language codes stand for the source and the target, as indexes or -1. An exact match is
 * taken first, so that `pt-BR` and `pt-PT` can be told apart; then `ru` also matches `RU-ru`.
 */
export function matchLanguages(
  codes: readonly string[],
  { from, to }: Languages,
  isClose = (code: string, wanted: string): boolean => baseLanguage(code) === baseLanguage(wanted),
): [number, number] {
  const exact = (wanted: string, taken: number): number =>
    codes.findIndex((code, index) => index !== taken && spelling(code) === spelling(wanted));
  const loose = (wanted: string, taken: number): number =>
    codes.findIndex((code, index) => index !== taken && isClose(code, wanted));

  let source = exact(from, -1);
  const target = exact(to, source);
  if (source < 0) source = loose(from, target);
  return [source, target < 0 ? loose(to, source) : target];
}

export function listLanguages(codes: Iterable<string>): string {
  return [...new Set(Array.from(codes, spelling))].filter(Boolean).sort().join(', ');
}

function spelling(code: string): string {
  return code.toLowerCase().replaceAll('_', '-');
}

/** What a column of this language may be headed, in lower case: its code, or its name in English, Russian or itself. */
export function languageNames(code: string): string[] {
  const base = baseLanguage(code);
  const language = base === UNKNOWN ? undefined : namedLanguage(base);
  return [spelling(code), base, ...(language ? namesOf(language) : []).map((name) => name.toLowerCase())];
}

/** Whether the scripts show that the first text is in the target language and the second in the source language. */
export function isInReverse(first: string, second: string, { from, to }: Languages): boolean {
  return isInScriptOf(first, to) && isInScriptOf(second, from) && !isInScriptOf(first, from);
}

/** Whether most letters of the text are in the language's usual script. */
export function isInScriptOf(text: string, language: string): boolean {
  try {
    const script = scriptOf(language);
    const name = /^(Han[st]|Jpan)$/.test(script) ? 'Han' : script.replace('Kore', 'Hangul');
    const letters = text.match(new RegExp(`\\p{Script=${name}}`, 'gu')) ?? [];
    return letters.length * 2 > (text.match(/\p{L}/gu) ?? []).length;
  } catch {
    return false;
  }
}
