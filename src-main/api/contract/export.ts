import { z } from 'zod';
import { id, returns, type Download } from './common.ts';

const exportFormat = z.enum(['tmx', 'tsv', 'lines']);
export type ExportFormat = z.infer<typeof exportFormat>;

export const exportMethods = {
  /** Text pairs in the order given, as one file for each two languages. Links that are left out are never written. */
  'export.texts': returns<Download>().given({
    ids: z.array(id).min(1),
    format: exportFormat,
    confirmedOnly: z.boolean(),
  }),
};

export const exportTopics = { export: [] } as const;
