import { currentLocale } from '../../../src-messages/index.ts';
import {
  commonLanguages,
  isFamiliar,
  namedLanguage,
  namesOf,
  plainName,
  rareLanguages,
  standardCode,
  type NamedLanguage,
} from '../../../src-messages/languages.ts';
import { isWholeCode, languageTitle } from './languages.ts';

export interface FoundLanguage {
  readonly code: string;
  readonly title: string;
  /** The name by which it was found, or else its own, where that differs from the title. */
  readonly otherName: string;
}

const MOST_FOUND = 50;

/** Lower is earlier. A familiar language's name comes before a rare one's code, so that `jap` finds Japanese. */
const RANKS = {
  code: 0,
  name: 1,
  titleStart: 2,
  nameStart: 3,
  rareCode: 4,
  wordStart: 5,
  inside: 6,
  unnamedCode: 30,
};
/** Added for a language outside the short list, and twice for one that CLDR does not name. */
const UNFAMILIAR = 4;

const keyOf = (text: string): string =>
  plainName(text)
    .replace(/[^\p{L}\p{M}\d]+/gu, ' ')
    .trim();

let keys: Map<NamedLanguage, string[]> | undefined;

function allLanguages(): NamedLanguage[] {
  return [...commonLanguages().values(), ...rareLanguages().values()];
}

function found(code: string, name = namedLanguage(code)?.own ?? ''): FoundLanguage {
  const title = languageTitle(code);
  return { code, title, otherName: keyOf(name) === keyOf(title) ? '' : name };
}

/** The familiar languages and the chosen one, by name. */
export function listLanguages(chosen: string): FoundLanguage[] {
  const { compare } = new Intl.Collator(currentLocale());
  const familiar = allLanguages().flatMap(({ code }) => (isFamiliar(code) ? code : []));
  return [...new Set([...familiar, chosen])]
    .flatMap((code) => (code ? found(code) : []))
    .sort((a, b) => compare(a.title, b.title));
}

/** The languages that a name, a part of one or a code may mean, the likeliest first. */
export function searchLanguages(query: string): FoundLanguage[] {
  const { compare } = new Intl.Collator(currentLocale());
  const matches = [...byCode(query.trim().replaceAll('_', '-')), ...byName(keyOf(query))];
  const best = Map.groupBy(
    matches.sort((a, b) => a.rank - b.rank),
    ({ code }) => code,
  );
  return Array.from(best.values(), ([first]) => first!)
    .sort((a, b) => a.rank - b.rank || compare(a.name ?? '', b.name ?? ''))
    .slice(0, MOST_FOUND)
    .map(({ code, name }) => {
      const language = found(code, name);
      return language.otherName ? language : found(code);
    });
}

interface Match {
  readonly code: string;
  readonly rank: number;
  readonly name?: string;
}

function byCode(typed: string): Match[] {
  if (!isWholeCode(typed)) return [];
  const code = standardCode(typed.toLowerCase());
  const base = code.split('-', 1)[0]!;
  const isPrivate = /^(q[a-t][a-z]|x)$/.test(base);
  const isCommon = commonLanguages().has(base) || isFamiliar(base);
  const rank = isCommon ? RANKS.code : isPrivate || namedLanguage(base) ? RANKS.rareCode : RANKS.unnamedCode;
  // A project may already use a code that BCP 47 replaces, as it does `mhr` by `chm`.
  const asTyped =
    code.toLowerCase() === typed.toLowerCase()
      ? []
      : [{ code: typed.toLowerCase(), rank: RANKS.unnamedCode }];
  return [{ code, rank }, ...asTyped];
}

function byName(wanted: string): Match[] {
  if (!wanted) return [];
  keys ??= new Map(allLanguages().map((language) => [language, namesOf(language).map(keyOf)]));
  return [...keys].flatMap(([language, own]) =>
    own.flatMap((key, index): Match[] => {
      if (!key.includes(wanted)) return [];
      const { code } = language;
      const name = namesOf(language)[index]!;
      const start = name === language[currentLocale()] ? RANKS.titleStart : RANKS.nameStart;
      const later = key.includes(` ${wanted}`) ? RANKS.wordStart : RANKS.inside;
      const rarity = isFamiliar(code) ? 0 : commonLanguages().has(code) ? 1 : 2;
      // A whole name outranks every part of one but the start of a familiar name.
      if (key === wanted) return [{ code, name, rank: rarity === 0 ? RANKS.name : RANKS.rareCode }];
      return [{ code, name, rank: (key.startsWith(wanted) ? start : later) + rarity * UNFAMILIAR }];
    }),
  );
}
