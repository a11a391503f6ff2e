import type { Languages } from '../../src-main/api/contract.ts';

const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export function languageName(code: string): string {
  try {
    return names.of(code) ?? code;
  } catch {
    return code;
  }
}

export function languagePair({ from, to }: Languages): string {
  return `${languageName(from)} → ${languageName(to)}`;
}

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/** Every language that has a two-letter code, by name. Retired codes, which stand for others, are left out. */
export const LISTED_LANGUAGES: readonly string[] = LETTERS.flatMap((a) => LETTERS.map((b) => a + b))
  .filter((code) => names.of(code) !== undefined && new Intl.Locale(code).baseName === code)
  .sort((a, b) => languageName(a).localeCompare(languageName(b)));
