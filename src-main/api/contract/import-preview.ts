import { z } from 'zod';
import type { Relation } from '../../engines/alignment/relatedness.ts';
import type { PairsPreview } from '../../jobs/import-preview/pairs.ts';
import type { TextPreview } from '../../jobs/import-preview/text.ts';
import { encoding, language, languages, reading, returns, upload } from './common.ts';

export type { PairsPreview, TextPreview };

const sketched = z.strictObject({
  sketch: z.strictObject({ passages: z.array(z.string()).min(1).max(3).readonly() }),
  language,
});

/** Nothing here touches the project. `usual` is the direction that the user has been working in. */
export const importPreviewMethods = {
  'preview.text': returns<TextPreview>().given({ file: upload, encoding, usual: languages }),
  'preview.relation': returns<Relation>().given({ source: sketched, target: sketched }),
  'preview.pairs': returns<PairsPreview>().given({
    kind: z.enum(['bitext', 'dictionary']),
    files: z.array(upload).min(1),
    usual: languages,
    chosen: languages.partial(),
    reading,
  }),
};

export const importPreviewTopics = { preview: [] } as const;
