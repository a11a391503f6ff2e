import { z } from 'zod';
import type { Message } from '../../../src-messages/index.ts';
import type { Article } from '../../engines/dictionary/model.ts';
import type { SynsetSuggestion } from '../../engines/dictionary/synsets.ts';
import { EXTRACTION_METHODS } from '../../engines/extraction/methods.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Span } from '../../engines/text/span.ts';
import { DICTIONARY_FORMATS } from '../../formats/dictionaries/formats.ts';
import {
  ENTRY_STATUSES,
  type EntryState,
  type EntryStatus,
  type EntrySummary,
  type Page,
  type Resource,
  type SentenceRef,
} from '../../store/records.ts';
import {
  id,
  index,
  language,
  languages,
  line,
  range,
  reading,
  returns,
  upload,
  type Download,
} from './common.ts';

/** An aligned pair with the words of interest marked. */
export interface Example extends SentenceRef {
  readonly title: string;
  readonly source: string;
  readonly target: string;
  readonly sourceMarks: readonly Span[];
  readonly targetMarks: readonly Span[];
}

export interface EntryCandidate {
  readonly translation: string;
  readonly score: number;
  readonly count: number;
  readonly examples: readonly Example[];
}

export interface Entry extends EntrySummary {
  readonly candidates: readonly EntryCandidate[];
  /** The editor's, if `isEdited`; otherwise what accepting the best candidate would make. */
  readonly article: Article;
  readonly isEdited: boolean;
}

/** A place in a filtered list, with the entry there. */
export interface EntryAt {
  readonly index: number;
  readonly total: number;
  readonly entry: Entry | null;
  /** The search found nothing as typed, and the list is of entries within one typo of it. */
  readonly isApproximate: boolean;
}

/** What an entry was before an edit. */
export interface PastEntry extends EntryState {
  readonly edit: number;
  readonly madeAt: number;
  readonly label: Message;
}

export interface ImportReport {
  readonly languages: Languages;
  readonly summary: Message;
  readonly skipped: readonly Message[];
}

/** What the user has added for a pair of languages. Morphologies are for the two languages in turn. */
export interface Resources {
  readonly glossaries: readonly Resource[];
  readonly morphologies: readonly (Resource | null)[];
  readonly wordnet: Resource | null;
}

const status = z.enum(ENTRY_STATUSES);
const key = z.string().min(1);
const filter = z.strictObject({
  status: z.union([z.literal('all'), status]),
  search: z.string(),
  order: z.enum(['usefulness', 'alphabet', 'frequency', 'score']),
  partOfSpeech: z.string(),
  kind: z.enum(['any', 'word', 'phrase']),
  score: z.tuple([z.number(), z.number()]).readonly(),
  onlyNew: z.boolean(),
});

const lines = z.array(line).readonly();
const text = z.string().trim().normalize('NFC');
const example = z.strictObject({ source: text, target: text, quotedFrom: text.optional() });
const described = { partOfSpeech: text.optional(), grammar: z.record(line, text).optional() };
const reference = z.strictObject({ type: text, targetId: key.optional(), headword: text });
const otherField = z.strictObject({ name: z.string(), language: z.string().optional(), text: z.string() });
const annotated = {
  ...described,
  id: key.optional(),
  labels: lines,
  notes: z.array(text).readonly(),
  references: z.array(reference).readonly().optional(),
  doNotPublish: z.boolean().optional(),
  otherFields: z.array(otherField).readonly().optional(),
};
const sense = z.strictObject({
  ...annotated,
  translations: z.array(z.strictObject({ ...described, text: line, labels: lines.optional() })).readonly(),
  definition: text.optional(),
  examples: z.array(example).readonly(),
  synset: key.optional(),
});
const subentry = z.strictObject({
  ...annotated,
  kind: z.enum(['idiom', 'derived']),
  headword: line,
  lexeme: text.optional(),
  homograph: z.int().positive().optional(),
  variants: lines.optional(),
  pronunciation: text.optional(),
  senses: z.array(sense).readonly(),
});
const article = subentry.omit({ kind: true }).extend({ subentries: z.array(subentry).readonly().optional() });
const files = z.array(upload).min(1);

export const dictionaryMethods = {
  'dictionary.languages': returns<Languages[]>().given({}),
  /** Returns the number of entries found. */
  'dictionary.extract': returns<number>().given({ languages, method: z.enum(EXTRACTION_METHODS).optional() }),
  'dictionary.counts': returns<Record<EntryStatus, number>>().given({ languages }),
  'dictionary.entries': returns<Page<EntrySummary>>().given({ languages, filter, ...range }),
  /** The entry at a place in the filtered list, or at the nearest place that there is. */
  'dictionary.at': returns<EntryAt>().given({
    languages,
    filter,
    index,
  }),
  'dictionary.locate': returns<number | null>().given({ languages, filter, key }),
  /** Returns the entry to review next. */
  'dictionary.decide': returns<EntryAt>().given({
    languages,
    filter,
    key,
    status,
    translations: lines.optional(),
  }),
  /** Returns the number of entries that changed. */
  'dictionary.decideAll': returns<number>().given({ languages, filter, status }),
  /** Accepts an entry as written, or without `key` adds it. Each of `splitOff` becomes an entry too. Returns the key. */
  'dictionary.save': returns<string>().given({
    languages,
    key: key.optional(),
    article,
    splitOff: z.array(article),
  }),
  /** `sense` is a sense's place, or a translation whose sense it is. */
  'dictionary.attach': returns().given({ languages, key, sense: z.union([index, line]), example }),
  'dictionary.merge': returns().given({ languages, key, into: key }),
  'dictionary.history': returns<PastEntry[]>().given({ languages, key }),
  'dictionary.restore': returns().given({ languages, key, edit: id }),
  /** Adds the accepted entries of the opposite direction, turned round, and returns how many were new. */
  'dictionary.addReversed': returns<number>().given({ languages }),
  'dictionary.synsets': returns<SynsetSuggestion[]>().given({
    languages,
    headword: line,
    partOfSpeech: text,
    translations: lines,
  }),
  'dictionary.export': returns<Download>().given({
    languages,
    format: z.enum(DICTIONARY_FORMATS),
    /** A filter stands for the entries that it shows. Rejected ones are never exported. */
    entries: z.union([z.literal('accepted'), filter]),
  }),

  'concordance.search': returns<Page<Example>>().given({ languages, query: line, ...range }),

  'resources.list': returns<Resources>().given({ languages }),
  /** As entries to edit, or as a reference that aligning and extracting draw on. */
  'resources.addDictionary': returns<ImportReport>().given({
    languages,
    files,
    as: z.enum(['entries', 'reference']),
    reading: reading.optional(),
  }),
  'resources.addWordnet': returns<ImportReport>().given({ languages, files }),
  'resources.addMorphology': returns<ImportReport>().given({ languages, language, files }),
  'resources.remove': returns().given({ languages, kind: z.enum(['glossary', 'morphology', 'wordnet']), id }),
};

export const dictionaryTopics = {
  dictionary: ['text_pairs', 'glossaries', 'wordnets', 'entries'],
  concordance: ['sentences', 'links', 'link_decisions', 'morphologies'],
  resources: ['glossaries', 'morphologies', 'wordnets'],
} as const;
