/** The first is the default. */
export const EXTRACTION_METHODS = ['alignment', 'cooccurrence'] as const;
export type ExtractionMethod = (typeof EXTRACTION_METHODS)[number];
