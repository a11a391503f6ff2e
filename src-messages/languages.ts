/**
 * The names of languages. They ship with the app, because the `Intl` of Electron and of browsers names only some 150.
 * The tables are read when first needed, and ISO 639-3's long one only for a language that CLDR does not name.
 */
import { cldrLanguages, isoLanguages } from '#language-table';
import { currentLocale, t, type Message, type MessageId } from './index.ts';
import { RUSSIAN_NAMES } from './ru/language-names.ts';

export interface NamedLanguage {
  /** As BCP 47 spells it. */
  readonly code: string;
  /** This name and the next two are empty where none is known. */
  readonly en: string;
  readonly ru: string;
  readonly own: string;
  readonly otherNames: readonly string[];
}

type Table = ReadonlyMap<string, NamedLanguage>;

let common: Table | undefined;
let rare: Table | undefined;

function tableOf(lines: string, fieldsOf: (names: string[]) => string[]): Table {
  return new Map(
    lines.split('\n').map((line) => {
      const [code = '', ...names] = line.split('|');
      const [en = '', ru = '', own = '', ...others] = fieldsOf(names);
      const [russian = ru, itself = own, ...more] = RUSSIAN_NAMES[code]?.split('|') ?? [];
      const replaced = [ru, own].filter((name) => name && name !== russian && name !== itself);
      return [code, { code, en, ru: russian, own: itself, otherNames: [...others, ...more, ...replaced] }];
    }),
  );
}

/** The 650 or so languages and varieties that CLDR names. */
export function commonLanguages(): Table {
  return (common ??= tableOf(cldrLanguages(), (names) => names));
}

/** The rest of ISO 639-3. Its codes and names are so many that ordinary words spell them by chance. */
export function rareLanguages(): Table {
  return (rare ??= tableOf(isoLanguages(), ([en = '', ...others]) => [en, '', '', ...others]));
}

export function namedLanguage(code: string): NamedLanguage | undefined {
  return commonLanguages().get(code) ?? (/^[a-z]{3}$/.test(code) ? rareLanguages().get(code) : undefined);
}

/** Whether a language has a two-letter code, or is one of Russia or its neighbours. */
export function isFamiliar(code: string): boolean {
  return code.length === 2 ? commonLanguages().has(code) : Object.hasOwn(RUSSIAN_NAMES, code);
}

export function namesOf({ en, ru, own, otherNames }: NamedLanguage): string[] {
  return [en, ru, own, ...otherNames].filter(Boolean);
}

/** A name without its capitals and accents, for comparing. */
export function plainName(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
}

/** A code as BCP 47 spells it, where `Intl` takes it for one: `RU_ru` gives `ru-RU`, and `eng` gives `en`. */
export function standardCode(code: string): string {
  const spelt = code.replaceAll('_', '-');
  try {
    return Intl.getCanonicalLocales(spelt)[0]!;
  } catch {
    return spelt;
  }
}

/**
 * In the interface's language, or else in English, as it is written inside a sentence: in Russian, with a small
 * letter. A code that has no name stays as it is.
 */
export function languageName(code: string): string {
  const nameOf = (tag: string): string | undefined => {
    const language = namedLanguage(tag);
    return language?.[currentLocale()] || language?.en;
  };
  const tag = standardCode(code);
  const [base = '', ...subtags] = tag.split(/-(?=\w-)/, 1)[0]!.split('-');
  const [whole, name] = [nameOf(tag), nameOf(base)];
  if (whole || !name) return whole || code;
  const extension = tag.slice([base, ...subtags].join('-').length + 1);
  return `${name} (${[...subtags.map(subtagName), extension].filter(Boolean).join(', ')})`;
}

function subtagName(subtag: string): string {
  const type = /^[A-Z][a-z]{3}$/.test(subtag) ? 'script' : /^([A-Z]{2}|\d{3})$/.test(subtag) && 'region';
  return (type && new Intl.DisplayNames(currentLocale(), { type }).of(subtag)) || subtag;
}

/** The values of messages that hold language codes, alone or in a list such as `fr (39), de (2)`. */
const CODE_VALUES: Partial<Record<MessageId, readonly string[]>> = {
  'file.otherLanguages': ['from', 'to', 'found'],
  'removed.corrections': ['from', 'to'],
  'removed.extraction': ['from', 'to'],
  'xmlDictionary.otherLanguages': ['from', 'to', 'sources', 'targets'],
  'xmlSkipped.entriesInOtherLanguages': ['list'],
  'xmlSkipped.lexicons': ['list'],
  'xmlSkipped.textsInOtherLanguages': ['list'],
  'xmlSkipped.untranslated': ['list'],
};

/** As `say`, for a screen, where languages are chosen by name. The command line takes codes, and so shows them. */
export function sayWithLanguageNames({ id, values = {} }: Message): string {
  const named = (CODE_VALUES[id] ?? []).map((name) => [
    name,
    String(values[name]).replace(/[a-z][\w-]*/gi, (code) => languageName(code)),
  ]);
  return t(id, { ...values, ...Object.fromEntries(named) });
}
