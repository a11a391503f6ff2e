/** The kinds of text in an entry. The list is here because both the engine and the Replace dialog read it. */
export const TEXT_FIELDS = [
  'headwords',
  'translations',
  'definitions',
  'examples',
  'notes',
  'labels',
  'pronunciations',
  'grammar',
] as const;

export type TextField = (typeof TEXT_FIELDS)[number];
