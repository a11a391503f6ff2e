import type { Languages } from '../../../src-main/api/contract.ts';
import { currentLocale } from '../../../src-messages/index.ts';
import { usePreferences } from '../../state/preferences.ts';

const namesNow = (): Intl.DisplayNames =>
  new Intl.DisplayNames(currentLocale(), { type: 'language', fallback: 'none' });
let names = namesNow();

/** As it is written inside a sentence, which in Russian is with a small letter. */
export function languageName(code: string): string {
  try {
    return names.of(code) ?? code;
  } catch {
    return code;
  }
}

export function capitalised(text: string): string {
  return text.replace(/^./, (letter) => letter.toUpperCase());
}

/** As it is written on its own. A code that has no name stays as it is. */
export function languageTitle(code: string): string {
  const name = languageName(code);
  return name === code ? code : capitalised(name);
}

export function languagePair({ from, to }: Languages): string {
  return `${languageTitle(from)} → ${languageName(to)}`;
}

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

const byName = (a: string, b: string): number =>
  languageName(a).localeCompare(languageName(b), currentLocale());
const listed = LETTERS.flatMap((a) => LETTERS.map((b) => a + b))
  .filter((code) => names.of(code) !== undefined && new Intl.Locale(code).baseName === code)
  .sort(byName);

/** Every language that has a two-letter code, by name. Retired codes, which stand for others, are left out. */
export const LISTED_LANGUAGES: readonly string[] = listed;

usePreferences.subscribe(({ locale }, before) => {
  if (locale === before.locale) return;
  names = namesNow();
  listed.sort(byName);
});

/** Whether enough of a code has been typed to name a language. */
export function isWholeCode(code: string): boolean {
  return /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(code);
}

export function sameLanguage(one: string, other: string): boolean {
  return one.toLowerCase().split('-')[0] === other.toLowerCase().split('-')[0];
}
