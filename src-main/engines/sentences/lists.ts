import { sentenceOpeners } from '../languages/function-words.ts';
import type { Abbreviations, LanguageProfile } from '../languages/profile.ts';

/** A profile's lists as sets, with the abbreviations that all languages share. Words are in lower case. */
export interface Lists extends Readonly<Record<keyof Abbreviations, ReadonlySet<string>>> {
  /** Function words, which have a capital only at the start of a sentence. */
  readonly openers: ReadonlySet<string>;
  /** Whether the language has a list of its own, beyond the few abbreviations that all share. */
  readonly isOwn: boolean;
  readonly hasDottedOrdinals: boolean;
}

/** Latin abbreviations and titles that most languages share. */
const ANY_LANGUAGE: Abbreviations = {
  leading: 'dr prof mr mrs cf vs',
  trailing: 'etc',
  beforeNumber: 'nr pp',
};

export function listsFor(profile: LanguageProfile): Lists {
  const words = (list: keyof Abbreviations): Set<string> =>
    new Set(`${profile.abbreviations?.[list] ?? ''} ${ANY_LANGUAGE[list] ?? ''}`.match(/\S+/g));
  return {
    leading: words('leading'),
    trailing: words('trailing'),
    beforeNumber: words('beforeNumber'),
    openers: sentenceOpeners(profile),
    speechVerbs: words('speechVerbs'),
    alsoWords: words('alsoWords'),
    isOwn: profile.abbreviations !== undefined,
    hasDottedOrdinals: profile.hasDottedOrdinals ?? false,
  };
}
