import { createRequire } from 'node:module';
import { profileOf, type LanguageProfile } from '../engines/languages/index.ts';
import type { Lexicon, Variety } from '../engines/proofreading/index.ts';
import { once } from '../engines/spelling/shared-parts.ts';
import { Respelling, type Speller } from '../engines/spelling/index.ts';
import { hunspellPackageOf } from './hunspell-packages.ts';
import { loadSpeller } from './speller.ts';
import { openCorpora } from './word-packages.ts';

/** A frequency list has typos too, and they are rarer than this, in a million. */
const ATTESTED = 0.1;
/** OpenCorpora's marks for misspellings, and for names and abbreviations, which a typo may match by chance. */
const NO_WITNESS = /Erro|Dist|Name|Surn|Patr|Geox|Orgn|Trad|Abbr/;

/** The built-in spellings of a language. Each one's dictionary is read when it is first needed. */
export function varietiesOf(language: string): Variety[] {
  return (profileOf(language).spellings?.varieties ?? []).map((variety) => ({
    ...variety,
    speller: once(() => {
      const { dictionary, respells, like } = variety;
      const speller = loadSpeller(dictionary)!;
      const model = like === undefined ? undefined : loadSpeller(like);
      return respells
        ? speller.personalised({ respelling: new Respelling(speller, respells, model) })
        : speller;
    }),
  }));
}

/** A code with a region, such as `en-US`, leaves only the varieties that have its dictionary. */
export function fitsCode({ dictionary }: Variety, language: string): boolean {
  return (
    !/[-_]([a-z]{2}|\d{3})([-_]|$)/i.test(language) ||
    hunspellPackageOf(dictionary) === hunspellPackageOf(language)
  );
}

const corpus = once(openCorpora);
const wordNet = once((): object => createRequire(import.meta.url)('wink-lexicon/src/wn-words.js'));

const RARE_WORDS: Record<NonNullable<LanguageProfile['rareWords']>, (word: string) => boolean> = {
  opencorpora: (word) =>
    corpus()
      .parses(word)
      .some(({ tag }) => !NO_WITNESS.test(tag)),
  wordnet: (word) =>
    Object.hasOwn(wordNet(), word.replace(/(?<![syh])s$/, '')) || Object.hasOwn(wordNet(), word),
};

/** What is known of a language's words beyond a speller's dictionary. */
export function loadLexicon(language: string, speller: Speller, varieties: readonly Variety[]): Lexicon {
  const profile = profileOf(language);
  return {
    profile,
    isAttested: (word) =>
      speller.frequency(word) >= ATTESTED ||
      varieties.some((variety) => variety.speller().accepts(word)) ||
      (profile.rareWords !== undefined && RARE_WORDS[profile.rareWords](word)),
  };
}
