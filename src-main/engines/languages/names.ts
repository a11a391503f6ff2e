import {
  commonLanguages,
  namedLanguage,
  namesOf,
  plainName,
  rareLanguages,
  standardCode,
  type NamedLanguage,
} from '../../../src-messages/languages.ts';
import { RUSSIAN_NAMES } from '../../../src-messages/ru/language-names.ts';
import { baseLanguage, isLanguageCode } from './codes.ts';

let commonCodes: Map<string, string> | undefined;
let rareCodes: Map<string, string> | undefined;

const keyOf = (name: string): string => plainName(name).replaceAll(' ', '');

/** Where languages share a name, it goes to the one that has it for its English name, and then to the shorter code. */
function codesByName(languages: Iterable<NamedLanguage>): Map<string, string> {
  const all = [...languages]
    .filter(({ code }) => code !== 'und')
    .sort((a, b) => b.code.length - a.code.length);
  return new Map([
    ...all.flatMap((language) => namesOf(language).map((name) => [keyOf(name), language.code] as const)),
    ...all.flatMap(({ en, code }) => (en ? [[keyOf(en), code] as const] : [])),
  ]);
}

/** The language's name in English, if it has one. */
export function englishName(code: string): string | undefined {
  const base = baseLanguage(code);
  return base === 'und' ? undefined : namedLanguage(base)?.en;
}

/** A code as BCP 47 spells it: `RU_ru` gives `ru-RU`, and `eng` gives `en`. */
export function canonicalCode(code: string): string | undefined {
  return isLanguageCode(code.replaceAll('_', '-')) ? standardCode(code) : undefined;
}

/**
 * The code of a well-known language, from any spelling of its code or from its name in English, Russian or itself.
 * It suits a text that may be anything, such as a column's heading: `pos` and `Even` are languages too, but rare ones.
 */
export function knownLanguage(text: string): string | undefined {
  const code = canonicalCode(text);
  if (code && baseLanguage(code) !== 'und' && commonLanguages().has(baseLanguage(code))) return code;
  commonCodes ??= new Map([
    ...Object.entries(RUSSIAN_NAMES).flatMap(([named, names]) =>
      names.split('|').map((name) => [keyOf(name), named] as const),
    ),
    ...codesByName(commonLanguages().values()),
  ]);
  return commonCodes.get(keyOf(text));
}

/** The code of any language, from a text that is sure to name one. */
export function statedLanguage(text: string): string | undefined {
  const known = knownLanguage(text);
  if (known) return known;
  const code = canonicalCode(text);
  const byCode = code && englishName(code) ? code : undefined;
  rareCodes ??= codesByName(rareLanguages().values());
  // Many names of three letters are the code of another language, so a capital marks a name.
  const byName = rareCodes.get(keyOf(text));
  return /^\p{Lu}\p{Ll}/u.test(text) ? (byName ?? byCode) : (byCode ?? byName);
}
