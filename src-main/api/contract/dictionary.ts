import { z } from 'zod';
import type { Message } from '../../../src-messages/index.ts';
import { TEXT_FIELDS } from '../../../src-messages/text-fields.ts';
import type { Article, Translation } from '../../engines/dictionary/model.ts';
import type { SynsetSuggestion } from '../../engines/dictionary/synsets.ts';
import type { ReplacedText } from '../../engines/dictionary/texts.ts';
import { EXTRACTION_METHODS } from '../../engines/extraction/methods.ts';
import type { WordForm } from '../../engines/extraction/model.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Span } from '../../engines/text/span.ts';
import { DICTIONARY_FORMATS } from '../../formats/dictionaries/formats.ts';
import type { ExportPlan } from '../../jobs/dictionary/export.ts';
import type { ImportedFile } from '../../store/dictionary/files.ts';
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

export type { ExportPlan };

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
  /** The headword's, where it is translated so. */
  readonly partOfSpeech?: string | undefined;
  /** The translation with its grammar, and then its aspect partner if it has one. */
  readonly inArticle: readonly Translation[];
  /** Whether the translation was reconstructed from its forms, and so may be no real word. */
  readonly isGuess?: boolean;
}

export interface Entry extends EntrySummary {
  /** Best first. */
  readonly candidates: readonly EntryCandidate[];
  /** The likely senses, by part of speech, each as places in `candidates`. A candidate in none has no real support. */
  readonly draft: readonly (readonly number[])[];
  /** The forms of its word in the texts, commonest first. */
  readonly forms: readonly WordForm[];
  /** The headword of its extracted line. An article keeps its own when a later extraction finds another. */
  readonly extractedAs?: string | undefined;
  /** Its forms were corrected after the last extraction. */
  readonly awaitsExtraction: boolean;
  /** The entries that were decided on or written under one of its forms, and are listed by themselves. */
  readonly decidedForms: readonly EntrySummary[];
  /** The editor's, if `isEdited`; otherwise what accepting the best candidate would make. */
  readonly article: Article;
  readonly isEdited: boolean;
  /** For an extracted word: the written or imported entries that already have it, in any form. */
  readonly knownAs: readonly EntrySummary[];
  /** For a written or imported entry: the candidates that the texts attest and it lacks. */
  readonly lacking: readonly string[];
}

/** Where a cross-reference leads. */
export type ReferenceTarget = Pick<EntrySummary, 'key' | 'headword' | 'homograph'>;

/** How many entries a replacement would change, and how the first of them would. */
export type ReplacementPreview = Page<{
  readonly key: string;
  readonly headword: string;
  readonly texts: readonly ReplacedText[];
}>;

/** A place in a filtered list, with the entry there. */
export interface EntryAt {
  readonly index: number;
  readonly total: number;
  readonly entry: Entry | null;
  /** The search found nothing as typed, and the list is of entries within one typo of it. */
  readonly isApproximate: boolean;
  /** How many of the dictionary's entries are proper names, whatever the filter. */
  readonly names: number;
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
  /** What became of the entries, if the file was merged with those that were there. */
  readonly merged?: Message;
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
  onlyLacking: z.boolean().optional(),
  names: z.enum(['any', 'apart', 'only']).optional(),
  strength: z.enum(['any', 'strong', 'weak']).optional(),
});

const lines = z.array(line).readonly();
const text = z.string().trim().normalize('NFC');
const example = z.strictObject({ source: text, target: text, quotedFrom: text.optional() });

// An article passes as it is. Its handler tidies what was typed, and leaves imported text alone.
const raw = z.string();
const list = <Item extends z.ZodType>(item: Item): z.ZodReadonly<z.ZodArray<Item>> =>
  z.array(item).readonly();
const described = { partOfSpeech: raw.optional(), grammar: z.record(raw, raw).optional() };
const reference = z.strictObject({ type: raw, targetId: raw.optional(), headword: raw });
const annotated = {
  ...described,
  id: key.optional(),
  labels: list(raw),
  notes: list(raw),
  references: list(reference).optional(),
  doNotPublish: z.boolean().optional(),
  otherFields: list(z.strictObject({ name: raw, language: raw.optional(), text: raw })).optional(),
};
const sense = z.strictObject({
  ...annotated,
  translations: list(z.strictObject({ ...described, text: raw, labels: list(raw).optional() })),
  definition: raw.optional(),
  examples: list(z.strictObject({ source: raw, target: raw, quotedFrom: raw.optional() })),
  synset: key.optional(),
});
const subentry = z.strictObject({
  ...annotated,
  kind: z.enum(['idiom', 'derived']),
  headword: raw,
  lexeme: raw.optional(),
  homograph: index.optional(),
  variants: list(raw).optional(),
  pronunciation: raw.optional(),
  senses: list(sense),
});
const article = subentry
  .omit({ kind: true })
  .extend({ headword: raw.regex(/\S/), subentries: list(subentry).optional() });
const replacement = {
  find: raw.min(1),
  replacement: raw,
  field: z.enum(['any', ...TEXT_FIELDS]),
  matchCase: z.boolean(),
  wholeWords: z.boolean(),
};
const exported = {
  languages,
  format: z.enum(DICTIONARY_FORMATS),
  /** A filter stands for the entries that it shows. Rejected ones are never exported. */
  entries: z.union([z.literal('accepted'), filter]),
  /** The imported file to write back, or null for a new file. By default, the first that is in this format. */
  through: id.nullable().optional(),
  onlyChanged: z.boolean().optional(),
  /** Leaves out the entries imported from other files than that one. */
  onlyOwn: z.boolean().optional(),
};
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
  'dictionary.entry': returns<Entry>().given({ languages, key }),
  'dictionary.locate': returns<number | null>().given({ languages, filter, key }),
  /** Returns the entry to review next. */
  'dictionary.decide': returns<EntryAt>().given({
    languages,
    filter,
    key,
    status,
    translations: lines.optional(),
    /** Divides the translations into the senses of the draft. Without `translations`, takes the whole draft. */
    asDraft: z.boolean().optional(),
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
  /** Saves an entry as it is typed, keeping its status, or without `key` adds it. Calls with one `run` are undone together. */
  'dictionary.write': returns<string>().given({ languages, key: key.optional(), article, run: raw }),
  'dictionary.targets': returns<(ReferenceTarget | null)[]>().given({
    languages,
    references: list(reference),
  }),
  'dictionary.previewReplacement': returns<ReplacementPreview>().given({ languages, ...replacement }),
  /** Leaves alone the entries whose keys are in `except`, and returns the number of those changed. */
  'dictionary.replace': returns<number>().given({ languages, ...replacement, except: list(key) }),
  'dictionary.alphabet': returns<string>().given({ languages }),
  'dictionary.setAlphabet': returns().given({ languages, letters: text }),
  /** `sense` is a sense's place, or a translation whose sense it is. */
  'dictionary.attach': returns().given({ languages, key, sense: z.union([index, line]), example }),
  'dictionary.merge': returns().given({ languages, key, into: key }),
  /**
   * Moves each form of `splitOff` to its headword, and the others to `headword`, which renames the entry or merges it
   * with the extracted one of that name. Later extractions do the same. Returns the key of the entry with the others.
   */
  'dictionary.correctForms': returns<string>().given({
    languages,
    key,
    headword: line,
    splitOff: list(z.strictObject({ form: raw, headword: line })),
  }),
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
  'dictionary.files': returns<Omit<ImportedFile, 'digest'>[]>().given({ languages }),
  'dictionary.planExport': returns<ExportPlan>().given(exported),
  'dictionary.export': returns<Download>().given(exported),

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
  dictionary: [
    'text_pairs',
    'glossaries',
    'wordnets',
    'morphologies',
    'entries',
    'dictionary_alphabets',
    'dictionary_files',
    'form_corrections',
  ],
  resources: ['glossaries', 'morphologies', 'wordnets'],
} as const;
