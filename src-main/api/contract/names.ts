import { z } from 'zod';
import type { Message } from '../../../src-messages/index.ts';
import type { MatchedPart } from '../../engines/names/index.ts';
import { LONGEST_NAME, type NumberedName } from '../../engines/names/list-blocks.ts';
import { NAME_LIMITS, PHONETIC_CODES } from '../../engines/names/settings.ts';
import { PAIR_STATUSES, type ComparisonSummary, type PairStatus } from '../../store/names/records.ts';
import { NAME_TABLES } from '../../store/names/schema.ts';
import type { Page, Resource } from '../../store/records.ts';
import { encoding, id, index, line, range, returns, upload, type Download } from './common.ts';

export type * from '../../store/names/records.ts';
export type { MatchedPart, PhoneticCode } from '../../engines/names/index.ts';
export type { NumberedName } from '../../engines/names/list-blocks.ts';

export interface FoundName extends NumberedName {
  /** Why it matched. Nothing where no search was made, and for a name that only begins as the query does. */
  readonly parts?: readonly MatchedPart[];
}

export interface FoundNames extends Page<FoundName> {
  /** The search that this answers, so that the screen can go on showing it until the next one is answered. */
  readonly search: NameSearch | null;
}

export interface NamePair {
  readonly first: NumberedName;
  /** Nothing for a name that is like no other. */
  readonly second: NumberedName | null;
  readonly status: PairStatus;
  /** With `first` as the query. Empty if the names, or the rules, have changed and they no longer match. */
  readonly parts: readonly MatchedPart[];
}

export interface NamePreview {
  /** The first rows, the header among them. */
  readonly rows: readonly (readonly string[])[];
  readonly total: number;
  readonly hasHeader: boolean;
  /** The likeliest to hold the names. */
  readonly column: number;
  /** Tells what the file holds besides the list. */
  readonly leftOut: readonly Message[];
  /** Nothing for a workbook. */
  readonly encoding?: string;
}

export interface AddedNames {
  readonly id: number;
  /** The row of the first name added. */
  readonly row: number;
  readonly added: number;
  /** Rows with nothing in the columns chosen. */
  readonly skipped: number;
}

const within = ({ least, most }: { least: number; most: number }): z.ZodInt => z.int().min(least).max(most);
const method = z.strictObject({
  by: z.enum(['spelling', 'sound', 'script', 'people']),
  distance: within(NAME_LIMITS.distance),
  required: within(NAME_LIMITS.required).nullable(),
  code: z.enum(PHONETIC_CODES),
  rules: z.union([z.string(), id]).nullable(),
});
const tuning = z.strictObject({ l: within(NAME_LIMITS.l), k: within(NAME_LIMITS.k) });
export type NameTuning = z.infer<typeof tuning>;
const search = z.strictObject({ query: z.string().max(LONGEST_NAME), method, tuning });
export type NameSearch = z.infer<typeof search>;

/** A list that is there, or the title of a new one. */
const into = z.union([id, line]);
const lists = z.strictObject({ id, other: id });
const pair = z.strictObject({ first: index, second: index });
const filter = z.enum(['all', ...PAIR_STATUSES]);
const format = z.enum(['xlsx', 'csv', 'tsv']);
export type NameExportFormat = z.infer<typeof format>;

export const namesMethods = {
  'names.list': returns<Resource[]>().given({}),
  'names.rename': returns().given({ id, title: line }),
  'names.remove': returns().given({ id }),
  'names.addSample': returns<number>().given({}),
  'names.preview': returns<NamePreview>().given({ file: upload, encoding }),
  /** The cells of `columns` are joined into one name. */
  'names.import': returns<AddedNames>().given({
    into,
    file: upload,
    encoding,
    hasHeader: z.boolean(),
    columns: z.array(index).min(1),
    noteColumn: index.optional(),
  }),
  /** A name a line, with its note after a tab. */
  'names.add': returns<AddedNames>().given({ into, text: z.string() }),
  'names.editName': returns().given({ id, nameId: index, name: line, note: z.string() }),
  /** `shownIn` is the comparison in which the user did it, to which undoing returns. */
  'names.removeName': returns().given({
    id,
    nameId: index,
    shownIn: z.strictObject({ other: id, pair }).optional(),
  }),
  /** Whether the list's first names look like those of people. */
  'names.arePeople': returns<boolean>().given({ id }),
  'names.locate': returns<number>().given({ id, nameId: index }),

  /** Takes one step toward being ready to search, and returns the share done. Searching does not depend on it. */
  'names.prepare': returns<number>().given({ id, method, tuning }),
  /** The hits, or without a search the whole list. */
  'names.rows': returns<FoundNames>().given({ id, search: search.nullable(), ...range }),
  'names.export': returns<Download>().given({ id, search: search.nullable(), format }),

  'names.compare': returns().given({ lists, method, tuning }),
  'names.comparison': returns<ComparisonSummary | null>().given({ lists }),
  'names.pairs': returns<Page<NamePair>>().given({ lists, filter, ...range }),
  'names.locatePair': returns<number | null>().given({ lists, filter, pair }),
  'names.judge': returns().given({ lists, pair, verdict: z.enum(['same', 'different']).nullable() }),
  /** These two return how many pairs or names they touched. */
  'names.confirmIdentical': returns<number>().given({ lists }),
  'names.removeDuplicates': returns<number>().given({ id }),
  'names.exportPairs': returns<Download>().given({ lists, filter, format }),
};

export const namesTopics = { names: ['rule_sets', ...NAME_TABLES] } as const;
