import { baseLanguage } from '../languages/codes.ts';
import { profileOf } from '../languages/index.ts';

/** The order of a language's own alphabet. An unknown language gets Unicode's, never that of the computer's language. */
export function collatorFor(language: string, options?: Intl.CollatorOptions): Intl.Collator {
  try {
    return new Intl.Collator(
      [language, baseLanguage(language), profileOf(language).sortsAs ?? 'en', 'en'],
      options,
    );
  } catch {
    return new Intl.Collator('en', options);
  }
}
