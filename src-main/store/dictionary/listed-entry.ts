import { searchKey } from '../../engines/dictionary/texts.ts';
import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { isSpacedBySyllable } from '../../engines/text/word-finder.ts';
import type { EntryState } from '../records.ts';
import type { ExtractedRow } from './extractions.ts';

/** What was extracted under a key, overlaid with what the editor made of it. */
export interface ListedEntry {
  readonly key: string;
  extracted: ExtractedRow | undefined;
  status: EntryState['status'];
  hasArticle: boolean;
  isImported: boolean;
  headword: string;
  homograph: number | null;
  /** Its variants, lexeme form, plural and subentries, separated by tabs. */
  otherForms: string | null;
  partOfSpeech: string;
  translations: string;
  /** Worked out when first needed. */
  searchText: string | undefined;
}

export function blank(key: string, extracted?: ExtractedRow): ListedEntry {
  return {
    key,
    extracted,
    status: 'open',
    hasArticle: false,
    isImported: false,
    headword: extracted?.headword ?? key,
    homograph: null,
    otherForms: null,
    partOfSpeech: extracted?.partOfSpeech ?? '',
    translations: extracted?.translation ?? '',
    searchText: undefined,
  };
}

/** A decision on a word that is no longer extracted is still listed; a row left by a withdrawn decision is not. */
export function isListed({ status, extracted, hasArticle }: ListedEntry): boolean {
  return status !== 'merged' && (status !== 'open' || hasArticle || extracted !== undefined);
}

export function isDecided({ status, hasArticle }: ListedEntry): boolean {
  return hasArticle || status !== 'open';
}

/** An article's own part of speech overrules the extraction, unless it may be a name's too. */
export function isName({ hasArticle, partOfSpeech, extracted }: ListedEntry): boolean {
  if (!hasArticle) return extracted?.isName ?? false;
  return partOfSpeech === 'name' || (Boolean(extracted?.isName) && ['', 'noun'].includes(partOfSpeech));
}

/** An entry is weak only until it has an article. */
export function isWeak({ hasArticle, extracted }: ListedEntry): boolean {
  return !hasArticle && Boolean(extracted?.isWeak);
}

/** Whether an entry is part of the user's own dictionary, and did not come from reviewing what was extracted. */
export function isOwn({ status, hasArticle, isImported, extracted }: ListedEntry): boolean {
  return hasArticle && status !== 'rejected' && (isImported || !extracted);
}

/** The search keys of the headword and the translations, on a line each. */
export function searchText(entry: ListedEntry): string {
  return (entry.searchText ??= searchKey(`${entry.headword}\n${entry.translations}`));
}

export function isPhrase(
  { extracted, hasArticle, headword, translations }: ListedEntry,
  { from, to }: Languages,
): boolean {
  const hasWords = (text: string, language: string): boolean =>
    text.includes(' ') && !isSpacedBySyllable(baseLanguage(language));
  return hasArticle || !extracted
    ? hasWords(headword, from) || hasWords(translations.split(';', 1)[0]!, to)
    : extracted.isPhrase;
}
