import { baseLanguage, isLanguageCode } from './codes.ts';
import { profileOf } from './index.ts';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';

let codesByName: Map<string, string> | undefined;

/** The code of a language with two-letter code, from its name in English, Russian or itself. */
function languageNamed(name: string): string | undefined {
  codesByName ??= listNames();
  return codesByName.get(name.toLowerCase().replaceAll(' ', ''));
}

/** The language's name in English, if it has one. */
export function englishName(code: string): string | undefined {
  const base = baseLanguage(code);
  return /^[a-z]{2,3}$/.test(base) && base !== 'und'
    ? (profileOf(base).name ?? displayNames('en').of(base))
    : undefined;
}

/** A code as BCP 47 spells it: `RU_ru` gives `ru-RU`, and `eng` gives `en`. */
export function canonicalCode(code: string): string | undefined {
  const spelt = code.replaceAll('_', '-');
  if (!isLanguageCode(spelt)) return undefined;
  try {
    return Intl.getCanonicalLocales(spelt)[0];
  } catch {
    return spelt;
  }
}

/** The code of a known language, from its name or from any spelling of its code. */
export function knownLanguage(text: string): string | undefined {
  const code = canonicalCode(text);
  return code && englishName(code) ? code : languageNamed(text);
}

function displayNames(locale: string): Intl.DisplayNames {
  return new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });
}

function listNames(): Map<string, string> {
  const [english, russian] = [displayNames('en'), displayNames('ru')];
  const codes = [...ALPHABET]
    .flatMap((first) => [...ALPHABET].map((second) => first + second))
    .filter((code) => english.of(code) && baseLanguage(code) === code);
  return new Map(
    codes.flatMap((code) =>
      [displayNames(code), russian, english].map((names): [string, string] => [
        (names.of(code) ?? code).toLowerCase().replaceAll(' ', ''),
        code,
      ]),
    ),
  );
}
