import { z } from 'zod';
import { BOOK_FORMATS, BOOK_LAYOUTS } from '../../formats/book/model.ts';
import { id, returns, type Download } from './common.ts';

const exportFormat = z.enum(['tmx', 'tsv', 'lines', 'xlsx', 'xliff']);
export type ExportFormat = z.infer<typeof exportFormat>;

export const exportMethods = {
  /** Text pairs in the order given, as one file for each two languages. Links that are left out are never written. */
  'export.texts': returns<Download>().given({
    ids: z.array(id).min(1),
    format: exportFormat,
    confirmedOnly: z.boolean(),
  }),
  /** The same as a book to read. */
  'export.book': returns<Download>().given({
    ids: z.array(id).min(1),
    format: z.enum(BOOK_FORMATS),
    layout: z.enum(BOOK_LAYOUTS),
  }),
};

export const exportTopics = { export: [] } as const;
