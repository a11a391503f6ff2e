import type { Message } from '../../src-messages/index.ts';
import type { Article } from '../engines/dictionary/model.ts';
import type { Languages } from '../engines/languages/codes.ts';
import type { NamesPlace } from './names/records.ts';
import type { SpellingPlace } from './spelling/records.ts';
import type { WordsPlace } from './word-discovery/records.ts';

/** Where an edit was made, so that undoing it can show the place. */
export type Place =
  | { readonly screen: 'rules'; readonly id: number }
  | { readonly screen: 'alignment'; readonly id: number; readonly link?: number; readonly inTable?: true }
  | { readonly screen: 'dictionary'; readonly languages: Languages; readonly key?: string }
  | NamesPlace
  | SpellingPlace
  | WordsPlace;

export interface EditRecord {
  readonly label: Message;
  readonly place: Place;
}

export interface Titled {
  readonly id: number;
  readonly title: string;
}

export interface PairSummary extends Titled, Languages {
  readonly links: number;
  readonly confirmed: number;
  readonly leftOut: number;
}

/** Something that the user has added to a project, with a count of what it holds. */
export interface Resource extends Titled {
  readonly size: number;
}

export const ENTRY_STATUSES = ['open', 'deferred', 'accepted', 'rejected'] as const;
export type EntryStatus = (typeof ENTRY_STATUSES)[number];

/** What the editor has made of an entry. One that was merged into another is no longer listed. */
export interface EntryState {
  readonly status: EntryStatus | 'merged';
  /** Null while the entry is only as it was extracted. */
  readonly article: Article | null;
  /** Left out for an article that a person wrote. One made only of accepted candidates is replaced by another choice. */
  readonly origin?: 'candidates' | 'imported' | undefined;
}

export interface EntryFilter {
  readonly status: EntryStatus | 'all';
  readonly search: string;
  readonly order: 'usefulness' | 'alphabet' | 'frequency' | 'score';
  /** Empty for any. */
  readonly partOfSpeech: string;
  readonly kind: 'any' | 'word' | 'phrase';
  /** The range of the best candidate's score. */
  readonly score: readonly [number, number];
  readonly onlyNew: boolean;
  /** Only the written and imported entries that lack a translation which the texts attest. */
  readonly onlyLacking?: boolean | undefined;
  /** `apart` hides the proper names that have no decision yet, except from a search. Default `any`. */
  readonly names?: 'any' | 'apart' | 'only' | undefined;
  /** Default `any`. */
  readonly strength?: 'any' | 'strong' | 'weak' | undefined;
}

/** An entry as a line of the list. */
export interface EntrySummary {
  /** The key of its decisions: the headword as it was first extracted or typed, whatever it is now. */
  readonly key: string;
  readonly status: EntryStatus;
  readonly headword: string;
  readonly homograph?: number | undefined;
  readonly partOfSpeech: string;
  /** The editor's translations, or else the best candidate. */
  readonly translations: string;
  readonly frequency: number;
  /** The user has added dictionaries, and none has this headword in any form. */
  readonly isNew: boolean;
  readonly isName?: boolean;
  /** It has no article, and even its best candidate is more likely wrong than right. */
  readonly isWeak?: boolean;
  /** The texts lack its headword, which was reconstructed from other forms and has not been accepted. */
  readonly isGuess?: boolean;
  /** The perfective that goes with the best candidate, while the entry has no article. */
  readonly aspectPartner?: string;
}

/** A sentence of the project. It may since have been removed. */
export interface SentenceRef {
  readonly pair: number;
  readonly sentence: number;
}

export interface Page<Item> {
  readonly total: number;
  readonly items: readonly Item[];
}

export interface Range {
  readonly offset: number;
  readonly limit: number;
}
