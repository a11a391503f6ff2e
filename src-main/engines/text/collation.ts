import { baseLanguage } from '../languages/codes.ts';

/** The order of a language's own alphabet. An unknown language gets Unicode's, never that of the computer's language. */
export function collatorFor(language: string, options?: Intl.CollatorOptions): Intl.Collator {
  try {
    return new Intl.Collator([language, baseLanguage(language), 'en'], options);
  } catch {
    return new Intl.Collator('en', options);
  }
}
