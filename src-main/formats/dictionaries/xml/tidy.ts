import type { Article, Dictionary, Sense, Translation } from '../../../engines/dictionary/model.ts';
import { isLanguageCode } from '../../../engines/languages/codes.ts';
import { collapseSpaces } from '../../bytes/spaces.ts';
import { UNKNOWN } from '../../file-languages.ts';

/** Most text is common Latin or Cyrillic with single spaces, and is plain as it stands. */
const UNUSUAL = /[^ -~\u00c0-\u02af\u0400-\u0482]|^ | $|  /;

/** Text on one line, in NFC, with nothing that XML cannot hold. */
export function plainText(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  const printable = text.replace(/[\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, ' ');
  return collapseSpaces(printable.replace(/[\u00ad\ufeff]/g, '')).normalize('NFC');
}

/** A code in the form that `xml:lang` requires: `RU_ru` gives `ru-ru`, and what is no code gives `und`. */
export function languageTag(code: string | undefined): string {
  const tag = (code ?? '').trim().replaceAll('_', '-');
  return isLanguageCode(tag) ? tag.replace(/^[A-Z]+/i, (base) => base.toLowerCase()) : UNKNOWN;
}

/** A dictionary ready for a writer: valid language tags, plain text, and no entry without a headword. */
export function tidyDictionary({ title, from, to, articles }: Dictionary): Dictionary {
  return {
    title: plainText(title),
    from: languageTag(from),
    to: languageTag(to),
    articles: articles.map(tidyArticle).filter(({ headword }) => headword),
  };
}

/** The entry in plain text, without blank fields or repeated labels. Each line of a note is a note. */
export function tidyArticle(article: Article): Article {
  const headword = plainText(article.headword);
  const variants = distinct(article.variants ?? []).filter((variant) => variant !== headword);
  return {
    ...field('id', article.id),
    headword,
    ...(variants.length > 0 && { variants }),
    ...field('pronunciation', article.pronunciation),
    ...field('partOfSpeech', article.partOfSpeech),
    labels: distinct(article.labels),
    notes: tidyNotes(article.notes),
    senses: article.senses.map(tidySense),
  };
}

function tidySense(sense: Sense): Sense {
  return {
    ...field('id', sense.id),
    translations: sense.translations.map(tidyTranslation).filter(({ text }) => text),
    ...field('definition', sense.definition),
    labels: distinct(sense.labels),
    notes: tidyNotes(sense.notes),
    examples: sense.examples
      .map(({ source, target }) => ({ source: plainText(source), target: plainText(target) }))
      .filter(({ source }) => source),
    ...field('synset', sense.synset),
  };
}

function tidyTranslation(translation: Translation): Translation {
  const labels = distinct(translation.labels ?? []);
  return { text: plainText(translation.text), ...(labels.length > 0 && { labels }) };
}

function tidyNotes(notes: readonly string[]): string[] {
  return distinct(notes.flatMap((note) => note.split('\n')));
}

function distinct(texts: readonly string[]): string[] {
  return texts.length === 0 ? [] : [...new Set(texts.map(plainText))].filter(Boolean);
}

function field<Name extends string>(name: Name, value: string | undefined): { [Key in Name]?: string } {
  const text = value && plainText(value);
  return text ? ({ [name]: text } as Record<Name, string>) : {};
}

export function isBlankSense({ translations, definition, labels, notes, examples, synset }: Sense): boolean {
  return !definition && !synset && [translations, labels, notes, examples].every((list) => list.length === 0);
}
