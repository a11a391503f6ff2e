import type { Article, Dictionary, Grammar, Sense, Translation } from '../../../engines/dictionary/model.ts';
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
  const subentries = (article.subentries ?? [])
    .map((subentry) => ({ ...tidyArticle(subentry), kind: subentry.kind }))
    .filter((subentry) => subentry.headword);
  return {
    ...field('id', article.id),
    headword,
    ...field('lexeme', article.lexeme),
    ...(article.homograph && { homograph: article.homograph }),
    ...(variants.length > 0 && { variants }),
    ...field('pronunciation', article.pronunciation),
    ...tidyAnnotations(article),
    senses: article.senses.map(tidySense),
    ...(subentries.length > 0 && { subentries }),
  };
}

function tidySense(sense: Sense): Sense {
  return {
    ...field('id', sense.id),
    translations: sense.translations.map(tidyTranslation).filter(({ text }) => text),
    ...field('definition', sense.definition),
    ...tidyAnnotations(sense),
    examples: sense.examples
      .map(({ source, target, quotedFrom }) => ({
        source: plainText(source),
        target: plainText(target),
        ...field('quotedFrom', quotedFrom),
      }))
      .filter(({ source }) => source),
    ...field('synset', sense.synset),
  };
}

/** What an article and a sense both have. */
export type Annotations = Pick<
  Sense,
  'partOfSpeech' | 'grammar' | 'labels' | 'notes' | 'references' | 'doNotPublish' | 'otherFields'
>;

function tidyAnnotations(holder: Annotations): Annotations {
  const references = (holder.references ?? [])
    .map(({ type, targetId, headword }) => ({
      type: plainText(type) || 'see',
      ...field('targetId', targetId),
      headword: plainText(headword),
    }))
    .filter(({ targetId, headword }) => targetId || headword);
  const otherFields = (holder.otherFields ?? [])
    .map(({ name, language, text }) => ({
      name: plainText(name),
      ...field('language', language),
      text: plainText(text),
    }))
    .filter(({ name, text }) => name && text);
  return {
    ...field('partOfSpeech', holder.partOfSpeech),
    ...tidyGrammar(holder.grammar),
    labels: distinct(holder.labels),
    notes: tidyNotes(holder.notes),
    ...(references.length > 0 && { references }),
    ...(holder.doNotPublish && { doNotPublish: true }),
    ...(otherFields.length > 0 && { otherFields }),
  };
}

function tidyGrammar(grammar: Grammar | undefined): { grammar?: Grammar } {
  const features = Object.entries(grammar ?? {})
    .map((feature) => feature.map(plainText))
    .filter((feature) => feature.every(Boolean));
  return features.length > 0 ? { grammar: Object.fromEntries(features) } : {};
}

function tidyTranslation(translation: Translation): Translation {
  const labels = distinct(translation.labels ?? []);
  return {
    text: plainText(translation.text),
    ...field('partOfSpeech', translation.partOfSpeech),
    ...tidyGrammar(translation.grammar),
    ...(labels.length > 0 && { labels }),
  };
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
