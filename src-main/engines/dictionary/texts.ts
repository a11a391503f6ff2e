/** The texts of an article, field by field: what searching, replacing and tidying go through. */
import type { TextField } from '../../../src-messages/text-fields.ts';
import { fold } from '../text/fold.ts';
import { literally } from '../text/literally.ts';
import type { Article, Sense } from './model.ts';

type Change = (text: string, field: TextField) => string;

/** Stress marks, the vowel points of Hebrew, Arabic and Syriac, and the stroke that stretches an Arabic word. */
const POINTS =
  /[\u0300\u0301\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u064b-\u065f\u0670\u0730-\u074a]|\u0640/g;

/** A word as it is ordinarily written: without stress marks and vowel points. */
export function unpointed(text: string): string {
  return /[^ -~а-я]/.test(text) ? text.normalize('NFC').replace(POINTS, '') : text;
}

/** The form under which a search finds a text. People also leave the hamza off an alef. */
export function searchKey(text: string): string {
  const folded = fold(text);
  return /[^ -~а-я\n]/.test(folded) ? folded.replace(POINTS, '').replace(/[آأإٱ]/g, 'ا') : folded;
}

/**
 * An article with `change` applied to each text that a user can edit. An item of a list or an optional field that it
 * empties is dropped, and a headword that it would empty stays.
 */
function mapTexts<Entry extends Article>(article: Entry, change: Change): Entry {
  const optional = (field: TextField) => (text: string) => (text && change(text, field)) || undefined;
  const list = (field: TextField) => (texts: readonly string[]) =>
    texts.flatMap((text) => (text ? change(text, field) || [] : text));
  const described = {
    labels: list('labels'),
    grammar: (grammar: NonNullable<Sense['grammar']>) =>
      Object.fromEntries(Object.entries(grammar).map(([name, value]) => [name, change(value, 'grammar')])),
  };
  const sense = (old: Sense): Sense =>
    mapFields(old, {
      translations: (all) =>
        all
          .map((one) => mapFields(one, { text: (text) => change(text, 'translations'), ...described }))
          .filter(({ text }) => text),
      ...described,
      definition: optional('definitions'),
      notes: list('notes'),
      examples: (all) =>
        all.map((example) =>
          mapFields(example, {
            source: (text) => change(text, 'examples'),
            target: (text) => change(text, 'examples'),
            quotedFrom: optional('examples'),
          }),
        ),
    });
  return mapFields<Article>(article, {
    headword: (text) => change(text, 'headwords') || text,
    lexeme: optional('headwords'),
    variants: list('headwords'),
    pronunciation: optional('pronunciations'),
    ...described,
    notes: list('notes'),
    senses: (all) => all.map(sense),
    subentries: (all) => all.map((subentry) => mapTexts(subentry, change)),
  }) as Entry;
}

function mapFields<Holder extends object>(
  holder: Holder,
  changes: { [Name in keyof Holder]?: (value: NonNullable<Holder[Name]>) => Holder[Name] },
): Holder {
  const changed = { ...holder };
  for (const name in changes) if (holder[name]) changed[name] = changes[name]!(holder[name]);
  return changed;
}

export function withSubentries<Entry extends { readonly subentries?: readonly Entry[] }>(
  entry: Entry,
): Entry[] {
  return entry.subentries ? [entry, ...entry.subentries] : [entry];
}

/** The spellings besides its headword under which an article gives a word. */
export function otherForms(article: Article): string[] {
  const forms = withSubentries(article).flatMap(({ headword, lexeme, variants = [], grammar, senses }) => [
    headword,
    lexeme,
    ...variants,
    ...[grammar, ...senses.map((sense) => sense.grammar)].flatMap(
      (one) => one?.plural?.split(/\s*[;,]\s*/) ?? [],
    ),
  ]);
  return forms.filter((form): form is string => Boolean(form) && form !== article.headword);
}

/** All of an article's text that its line in the list does not show. */
export function otherTexts(article: Article): string[] {
  const texts = new Set<string>();
  mapTexts(article, (text) => (texts.add(text), text));
  texts.delete(article.headword);
  for (const { translations } of article.senses) for (const { text } of translations) texts.delete(text);
  for (const entry of withSubentries(article)) {
    for (const { references = [], otherFields = [] } of [entry, ...entry.senses]) {
      for (const { headword } of references) texts.add(headword);
      for (const { text } of otherFields) texts.add(text);
    }
  }
  return [...texts];
}

/** Trims and normalises what was typed. A text that `stored` already has is left as it is, to the last code point. */
export function tidied(article: Article, stored?: Article): Article {
  const untouched = new Set<string>();
  if (stored) mapTexts(stored, (text) => (untouched.add(text), text));
  return mapTexts(article, (text, field) => {
    if (untouched.has(text)) return text;
    const isLine = field === 'headwords' || field === 'translations' || field === 'labels';
    return (isLine ? text.replace(/\s+/g, ' ') : text).normalize('NFC').trim();
  });
}

export interface Replacement {
  readonly find: string;
  readonly replacement: string;
  readonly field: TextField | 'any';
  readonly matchCase: boolean;
  readonly wholeWords: boolean;
}

export interface ReplacedText {
  readonly field: TextField;
  readonly before: string;
  readonly after: string;
}

/** Matches the text to find in either normal form, since imported text is stored as it came. */
export function findPattern({ find, matchCase, wholeWords }: Replacement): RegExp {
  const forms = [...new Set([find.normalize('NFC'), find.normalize('NFD'), find])].map(literally).join('|');
  const letter = String.raw`[\p{L}\p{M}\p{N}]`;
  return new RegExp(
    wholeWords ? `(?<!${letter})(?:${forms})(?!${letter})` : `(?:${forms})(?!\\p{M})`,
    matchCase ? 'gu' : 'giu',
  );
}

export function replaced(
  article: Article,
  request: Replacement,
): { article: Article; texts: ReplacedText[] } {
  const pattern = findPattern(request);
  const texts: ReplacedText[] = [];
  const result = mapTexts(article, (before, field) => {
    if (request.field !== 'any' && request.field !== field) return before;
    const raw = before.replace(pattern, () => request.replacement);
    const after = raw.replace(/ {2,}/g, ' ').normalize('NFC').trim();
    if (raw === before || (field === 'headwords' && !after)) return before;
    texts.push({ field, before, after });
    return after;
  });
  return { article: result, texts };
}
