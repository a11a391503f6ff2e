import type { Message } from '../../src-messages/index.ts';
import type { Span } from '../engines/text/span.ts';

export interface Languages {
  readonly from: string;
  readonly to: string;
}

/** Where an edit was made, so that undoing it can show the place. */
export type Place =
  | { readonly screen: 'rules'; readonly id: number }
  | { readonly screen: 'alignment'; readonly id: number; readonly link?: number }
  | { readonly screen: 'dictionary'; readonly languages: Languages; readonly headword?: string };

export interface EditRecord {
  readonly label: Message;
  readonly place: Place;
}

export interface Titled {
  readonly id: number;
  readonly title: string;
}

export interface Name {
  readonly name: string;
  readonly expected?: string;
}

export interface PairSummary extends Titled, Languages {
  readonly links: number;
  readonly confirmed: number;
}

export interface Glossary extends Titled {
  readonly size: number;
}

export type EntryStatus = 'open' | 'accepted' | 'rejected';

export interface Decision {
  readonly status: 'accepted' | 'rejected';
  readonly translations: readonly string[];
  readonly correctedHeadword?: string | undefined;
}

export interface EntryFilter {
  readonly status: EntryStatus | 'all';
  readonly search: string;
}

export interface Example {
  readonly title: string;
  readonly source: string;
  readonly target: string;
  readonly sourceMarks: readonly Span[];
  readonly targetMarks: readonly Span[];
}

export interface Entry {
  /** As extracted: the key of the decision, whatever correction is shown in its place. */
  readonly headword: string;
  readonly frequency: number;
  readonly candidates: readonly { translation: string; score: number; count: number }[];
  readonly decision: Decision | null;
}

export interface Page<Item> {
  readonly total: number;
  readonly items: readonly Item[];
}

export interface Range {
  readonly offset: number;
  readonly limit: number;
}
