import type {
  Article,
  CrossReference,
  Dictionary,
  Grammar,
  OtherField,
  Sense,
  Translation,
  UsageExample,
} from '../../../engines/dictionary/model.ts';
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

/** Whether anything is left of a text once it is plain. */
export function hasText(text: string): boolean {
  return /[!-~\u00c0-\u167f]/.test(text) || plainText(text) !== '';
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

/** An object while it is filled. Its fields are assigned one by one, since spreading takes several times as long. */
type Filling<Value> = { -readonly [Key in keyof Value]?: Value[Key] };

/** The entry in plain text, without blank fields or repeated labels. Each line of a note is a note. */
export function tidyArticle(article: Article): Article {
  const tidy: Filling<Article> = {};
  setText(tidy, 'id', article.id);
  tidy.headword = plainText(article.headword);
  setText(tidy, 'lexeme', article.lexeme);
  if (article.homograph) tidy.homograph = article.homograph;
  const variants = distinct(article.variants).filter((variant) => variant !== tidy.headword);
  if (variants.length > 0) tidy.variants = variants;
  setText(tidy, 'pronunciation', article.pronunciation);
  setAnnotations(tidy, article);
  tidy.senses = article.senses.map(tidySense);
  const subentries = article.subentries
    ?.map((subentry) => ({ ...tidyArticle(subentry), kind: subentry.kind }))
    .filter((subentry) => subentry.headword);
  if (subentries?.length) tidy.subentries = subentries;
  return tidy as Article;
}

function tidySense(sense: Sense): Sense {
  const tidy: Filling<Sense> = {};
  setText(tidy, 'id', sense.id);
  tidy.translations = filled(sense.translations.map(tidyTranslation), ({ text }) => text);
  setText(tidy, 'definition', sense.definition);
  setAnnotations(tidy, sense);
  tidy.examples = filled(sense.examples.map(tidyExample), ({ source }) => source);
  setText(tidy, 'synset', sense.synset);
  return tidy as Sense;
}

function tidyExample({ source, target, quotedFrom }: UsageExample): UsageExample {
  const tidy: Filling<UsageExample> = { source: plainText(source), target: plainText(target) };
  setText(tidy, 'quotedFrom', quotedFrom);
  return tidy as UsageExample;
}

/** What an article and a sense both have. */
export type Annotations = Pick<
  Sense,
  'partOfSpeech' | 'grammar' | 'labels' | 'notes' | 'references' | 'doNotPublish' | 'otherFields'
>;

function setAnnotations(tidy: Filling<Annotations>, holder: Annotations): void {
  setText(tidy, 'partOfSpeech', holder.partOfSpeech);
  setGrammar(tidy, holder.grammar);
  tidy.labels = distinct(holder.labels);
  tidy.notes = holder.notes.length > 0 ? distinct(holder.notes.join('\n').split('\n')) : [];
  const references = filled(holder.references?.map(tidyReference), (each) => each.targetId || each.headword);
  if (references.length > 0) tidy.references = references;
  if (holder.doNotPublish) tidy.doNotPublish = true;
  const otherFields = filled(holder.otherFields?.map(tidyOtherField), ({ name, text }) => name && text);
  if (otherFields.length > 0) tidy.otherFields = otherFields;
}

function tidyReference(reference: CrossReference): CrossReference {
  const type = plainText(reference.type) || 'see';
  const targetId = plainText(reference.targetId ?? '');
  const headword = plainText(reference.headword);
  return targetId ? { type, targetId, headword } : { type, headword };
}

function tidyOtherField(field: OtherField): OtherField {
  const name = plainText(field.name);
  const language = plainText(field.language ?? '');
  const text = plainText(field.text);
  return language ? { name, language, text } : { name, text };
}

function setGrammar(tidy: { grammar?: Grammar }, grammar: Grammar | undefined): void {
  if (!grammar) return;
  const features = Object.entries(grammar)
    .map((feature) => feature.map(plainText))
    .filter((feature) => feature.every(Boolean));
  if (features.length > 0) tidy.grammar = Object.fromEntries(features);
}

function tidyTranslation(translation: Translation): Translation {
  const tidy: Filling<Translation> = { text: plainText(translation.text) };
  setText(tidy, 'partOfSpeech', translation.partOfSpeech);
  setGrammar(tidy, translation.grammar);
  const labels = distinct(translation.labels);
  if (labels.length > 0) tidy.labels = labels;
  return tidy as Translation;
}

function distinct(texts: readonly string[] | undefined): string[] {
  return texts?.length ? filled([...new Set(texts.map(plainText))], Boolean) : [];
}

/** The members that are not blank. A filtered array keeps room for 17, so one is made only where it is needed. */
function filled<Member>(members: Member[] | undefined, content: (member: Member) => unknown): Member[] {
  return members?.every(content) ? members : (members?.filter(content) ?? []);
}

function setText<Name extends string>(
  tidy: { [Key in NoInfer<Name>]?: string },
  name: Name,
  value: string | undefined,
): void {
  const text = value && plainText(value);
  if (text) tidy[name] = text;
}

export function isBlankSense({ translations, definition, labels, notes, examples, synset }: Sense): boolean {
  return !definition && !synset && [translations, labels, notes, examples].every((list) => list.length === 0);
}
