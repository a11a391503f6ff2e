/** The order of a language's own alphabet, or a neutral one where its code is not known. */
export function collatorFor(language: string): Intl.Collator {
  try {
    return new Intl.Collator([language, 'en']);
  } catch {
    return new Intl.Collator('en');
  }
}
