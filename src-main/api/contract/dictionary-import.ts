import { z } from 'zod';
import {
  DIFFERENCE_KINDS,
  type Choices,
  type Difference,
  type DifferenceKind,
} from '../../engines/dictionary/reimport.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import type { Page } from '../../store/records.ts';
import { id, index, languages, range, reading, returns, upload } from './common.ts';
import type { ImportReport } from './dictionary.ts';

export type { Difference };

/** How a file differs from a dictionary. It lasts until the next one is made or an entry changes. */
export interface ImportComparison {
  readonly id: number;
  readonly languages: Languages;
  /** The name of the imported or exported file of which this is a newer copy. */
  readonly ancestor: string | null;
  readonly counts: Readonly<Record<DifferenceKind, number>>;
  /** How many of the file's entries bring nothing new. */
  readonly repeated: number;
  /** Those that hold by default. */
  readonly choices: Choices;
}

const kind = z.enum(DIFFERENCE_KINDS);
const choices = z.strictObject({ take: z.record(kind, z.boolean()), except: z.array(index).readonly() });

export const dictionaryImportMethods = {
  /** Changes nothing. With `separate`, the file is taken for another dictionary, however alike the two are. */
  'dictionaryImport.compare': returns<ImportComparison>().given({
    languages,
    files: z.array(upload).min(1),
    reading: reading.optional(),
    separate: z.boolean().optional(),
  }),
  'dictionaryImport.differences': returns<Page<Difference>>().given({ id, kind, ...range }),
  'dictionaryImport.apply': returns<ImportReport>().given({ id, choices: choices.optional() }),
};

export const dictionaryImportTopics = { dictionaryImport: [] } as const;
