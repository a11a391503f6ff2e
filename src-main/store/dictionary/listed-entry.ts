import { baseLanguage, type Languages } from '../../engines/languages/codes.ts';
import { fold } from '../../engines/text/fold.ts';
import { isSpacedBySyllable } from '../../engines/text/word-finder.ts';
import type { EntryState } from '../records.ts';
import type { ExtractedRow } from './extractions.ts';

/** What was extracted under a key, overlaid with what the editor made of it. */
export interface ListedEntry {
  readonly key: string;
  readonly extracted: ExtractedRow | undefined;
  status: EntryState['status'];
  hasArticle: boolean;
  headword: string;
  partOfSpeech: string;
  translations: string;
  /** Worked out when first needed. */
  searchText: string | undefined;
  isNew: boolean | undefined;
}

export function blank(key: string, extracted?: ExtractedRow): ListedEntry {
  return {
    key,
    extracted,
    status: 'open',
    hasArticle: false,
    headword: key,
    partOfSpeech: extracted?.partOfSpeech ?? '',
    translations: extracted?.translation ?? '',
    searchText: undefined,
    isNew: undefined,
  };
}

/** A decision on a word that is no longer extracted is still listed; a row left by a withdrawn decision is not. */
export function isListed({ status, extracted, hasArticle }: ListedEntry): boolean {
  return status !== 'merged' && (status !== 'open' || hasArticle || extracted !== undefined);
}

export function searchText(entry: ListedEntry): string {
  return (entry.searchText ??= fold(`${entry.headword}\n${entry.translations}`));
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
