import { z } from 'zod';
import { EXTRACTION_METHODS } from '../../engines/extraction/methods.ts';
import type { Entry, EntryStatus, Example, Glossary, Languages, Page } from '../../store/records.ts';
import { id, languages, line, range, returns, upload, type Download } from './common.ts';

const filter = z.strictObject({
  status: z.enum(['all', 'open', 'accepted', 'rejected']),
  search: z.string(),
});
const headword = z.string().min(1);
const decision = z
  .strictObject({
    status: z.enum(['accepted', 'rejected']),
    translations: z.array(line).readonly(),
    correctedHeadword: line.optional(),
  })
  .refine(({ status, translations }) => status === 'rejected' || translations.length > 0);

export const dictionaryMethods = {
  'dictionary.languages': returns<Languages[]>().given({}),
  /** Answers with the number of entries found. */
  'dictionary.extract': returns<number>().given({ languages, method: z.enum(EXTRACTION_METHODS).optional() }),
  'dictionary.counts': returns<Record<EntryStatus, number>>().given({ languages }),
  'dictionary.entries': returns<Page<Entry>>().given({ languages, filter, ...range }),
  /** The place in the filtered list where a headword is, or would be. */
  'dictionary.locate': returns<number>().given({ languages, filter, headword }),
  /** The examples of each candidate. */
  'dictionary.examples': returns<Example[][]>().given({ languages, headword }),
  'dictionary.decide': returns().given({ languages, headword, decision: decision.nullable() }),
  /** The accepted translations, and with `unreviewed` the best candidate of each entry not yet decided. */
  'dictionary.export': returns<Download>().given({ languages, unreviewed: z.boolean() }),
  'dictionary.glossaries': returns<Glossary[]>().given({ languages }),
  'dictionary.addGlossary': returns().given({ languages, file: upload }),
  'dictionary.removeGlossary': returns().given({ languages, id }),
};
