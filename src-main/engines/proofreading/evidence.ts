import { commonEnds, sharedStart } from '../collections/common-ends.ts';
import { PROFILES, type LanguageProfile } from '../languages/index.ts';
import { hasCapital } from '../morphology/letter-case.ts';
import { inOneScript, mixesScripts } from '../spelling/index.ts';
import type { Candidate, Correction, Search, Speller } from '../spelling/index.ts';
import { editDistance } from '../text/distance.ts';
import { wordsIn } from '../text/words.ts';
import type { CheckedText } from './checked-text.ts';
import type { Occurrence, Spelt } from './model.ts';
import { joinings } from './scanning.ts';
import { WordShapes } from './word-shapes.ts';

/** What a text and the word lists say about one unknown word. */
export interface Evidence {
  readonly count: number;
  /** The likeliest correction, and how often the text has it. */
  readonly meant: Candidate | undefined;
  readonly meantCount: number;
  /** In the language, in a million. */
  readonly meantFrequency: number;
  /** A slip that leaves no doubt. The second half of a broken word is corrected with the first. */
  readonly slip: (Correction & { readonly isSecondHalf?: boolean }) | undefined;
  /** How often the text has that correction, if it is a name there. */
  readonly nameCount: number;
  /** Whether the correction is two words that the text has side by side elsewhere. */
  readonly isUsualPair: boolean;
  /** How much less like a word it looks than its correction does. */
  readonly extraSurprise: number;
  /** The letters in which it differs from its correction, with those around them. */
  readonly edit: string | undefined;
  /** How many other unknown words begin with its stem. */
  readonly relatives: number;
  readonly isAttested: boolean;
  /** Whether it looks like another form of its correction. */
  readonly isForm: boolean;
  readonly hasPrefix: boolean;
  readonly hasSuffix: boolean;
  /** It is always written with a capital: only where any word would be, or elsewhere too. */
  readonly capital: 'no' | 'opening' | 'inner';
  /** It has letters that the language lacks. */
  readonly hasOtherLetters: boolean;
  readonly isOtherScript: boolean;
  /** The share of its occurrences that have foreign words beside them. */
  readonly foreignShare: number;
}

export interface Lexicon {
  readonly profile: LanguageProfile;
  /** Whether some other list of the language's words has a word in lower case. */
  readonly isAttested: (word: string) => boolean;
}

/** How many of the language's commonest words join the text's own as a sample. */
const COMMON_WORDS = 6000;
/** How many of a word's sentences are read. */
const SENTENCES = 4;
/** A name that a text has this often is offered as a correction, unless a like one is that many times commoner. */
const ESTABLISHED = 3;
const DWARFED = 25;
/** A letter is the language's own if this share of the sample's words has it. */
const OWN_LETTER = 1 / 2000;
/** Another language's function word is no sign of it, if this language has the word this often in a million. */
const NATIVE = 100;
const STEM = 5;
const NAME_ENDING = /(['’]s|[saoа])$/;
const SURE_JOIN = 7;
const LATIN = /\p{Script=Latin}/u;
const OPENING = /(^|[.!?…:]\s|[—–«“„‘"'([-])\P{L}*$/u;

/** Studies a text once, and then gathers the evidence on its unknown words. */
export class Witness {
  /** The names that the text uses again and again, and that the dictionary lacks. */
  readonly names: readonly string[];
  readonly #text: CheckedText;
  readonly #lexicon: Lexicon;
  readonly #isRight: (word: string) => boolean;
  readonly #dictionary: Speller;
  /** The dictionary with those names, and with the text's counts. */
  readonly #speller: Speller;
  readonly #counts: ReadonlyMap<string, number>;
  readonly #shapes: WordShapes;
  readonly #stems: ReadonlyMap<string, readonly Spelt[]>;
  readonly #letters = new Set("-'’ \u0301\u00ad");
  readonly #foreignWords: ReadonlySet<string>;

  constructor(
    text: CheckedText,
    unknown: readonly Spelt[],
    dictionary: Speller,
    isRight: (word: string) => boolean,
    lexicon: Lexicon,
  ) {
    this.#text = text;
    this.#lexicon = lexicon;
    this.#isRight = isRight;
    this.#dictionary = dictionary;
    this.#counts = text.counts(dictionary.casing);
    const keys = new Set(unknown.map(({ key }) => key));
    const sample = new Set(
      [...dictionary.commonest(COMMON_WORDS), ...this.#counts.keys()].filter(
        (word) => !keys.has(word) && !/[\d\s]/.test(word),
      ),
    );
    this.#shapes = new WordShapes(sample, (word) => dictionary.accepts(word));
    const letters = new Map<string, number>();
    for (const word of sample) for (const letter of word) letters.set(letter, (letters.get(letter) ?? 0) + 1);
    for (const [letter, count] of letters) if (count >= sample.size * OWN_LETTER) this.#letters.add(letter);
    this.#stems = Map.groupBy(unknown, ({ key }) => key.slice(0, STEM));
    this.#foreignWords = new Set(
      [...PROFILES.values()]
        .flatMap(({ functionWords = [] }) =>
          functionWords.flatMap(({ words }) => words.toLowerCase().split(/\s+/)),
        )
        .filter((word) => word.length > 1 && dictionary.frequency(word) < NATIVE),
    ).difference(
      new Set(lexicon.profile.functionWords?.flatMap(({ words }) => words.toLowerCase().split(/\s+/))),
    );
    this.names = this.#establishedNames(unknown);
    this.#speller = dictionary.personalised({ words: this.names, counts: this.#counts });
  }

  on({ key, word, count, spellings }: Spelt, search: Search): Evidence {
    const places = this.#text.occurrences(spellings, SENTENCES);
    const isInner = places.some(
      ({ text, start }) => !OPENING.test(text.slice(Math.max(0, start - 6), start)),
    );
    const capital = !hasCapital(word[0]!)
      ? 'no'
      : isInner && !this.#lexicon.profile.capitalisesNouns
        ? 'inner'
        : 'opening';
    const foreignShare =
      count > 1 && this.#foreignWords.has(key)
        ? 1
        : places.filter((place) => this.#isAmongForeign(place, key)).length / places.length;
    const found = this.#speller.likeliest(word, capital === 'inner' || foreignShare > 0.5 ? 'quick' : search);
    // A digit does not show the capital that opens a sentence.
    const meant =
      found && !isInner && /^\d/.test(word)
        ? { ...found, text: this.#speller.casing.withFirstCapital(found.text) }
        : found;
    const meantKey = meant && this.#speller.casing.lower(meant.text);
    return {
      count,
      meant,
      meantCount: Math.min(...(meantKey ?? '').split(' ').map((part) => this.#counts.get(part) ?? 0)),
      meantFrequency: this.#speller.frequency(meantKey ?? ''),
      slip: this.#slipIn(word, places, meant, foreignShare),
      nameCount: capital !== 'no' && meant ? this.#nameCount(meant.text) : 0,
      isUsualPair: meant?.kind === 'split' && this.#text.hasPair(meant.text),
      extraSurprise:
        meantKey && meant.kind !== 'split' ? this.#shapes.surprise(key) - this.#shapes.surprise(meantKey) : 0,
      edit: meantKey && editOf(key, meantKey),
      relatives: (this.#stems.get(key.slice(0, STEM)) ?? []).filter(
        (other) =>
          other.key !== key &&
          other.key !== meantKey &&
          sharedStart(key, other.key) >= Math.max(STEM, key.length - 3),
      ).length,
      isAttested: this.#lexicon.isAttested(key),
      isForm: meantKey !== undefined && this.#areForms(key, meantKey, capital !== 'no'),
      ...this.#shapes.affixesOf(key),
      capital,
      hasOtherLetters: this.#hasOtherLetters(key),
      isOtherScript: Array.from(key).every((letter) => !/\p{L}/u.test(letter) || !this.#letters.has(letter)),
      foreignShare,
    };
  }

  #nameCount(word: string): number {
    const count = this.#text.count(word);
    return hasCapital(word) && this.#text.count(this.#speller.casing.lower(word)) * 10 < count ? count : 0;
  }

  /** Names have more forms than the language's words: `Petrova`, `the Petrovs`. */
  #areForms(word: string, known: string, isName: boolean): boolean {
    const isNameForm = isName && word.replace(NAME_ENDING, '') === known.replace(NAME_ENDING, '');
    return (isNameForm && word !== known) || this.#shapes.areForms(word, known);
  }

  #establishedNames(unknown: readonly Spelt[]): string[] {
    const names = unknown.filter(
      ({ word, count }) => count >= ESTABLISHED && /^\p{Lu}\D{2,}$/u.test(word) && !mixesScripts(word),
    );
    const common = [...this.#counts].filter(([, count]) => count >= ESTABLISHED * DWARFED);
    const isDwarfed = ({ key, count }: Spelt): boolean =>
      common.some(
        ([other, times]) =>
          times >= count * DWARFED && editDistance(key, other, 1) === 1 && !this.#areForms(key, other, true),
      );
    return names.filter((name) => !isDwarfed(name)).map(({ word }) => word);
  }

  #isUsed(word: string): boolean {
    const key = this.#speller.casing.lower(word);
    return this.#counts.has(key) || this.#speller.frequency(key) > 1;
  }

  #hasOtherLetters(key: string): boolean {
    return Array.from(key).some((letter) => !this.#letters.has(letter));
  }

  /** Whether one of the two words on either side is foreign, with no sentence's end between. */
  #isAmongForeign({ text, start, end }: Occurrence, own: string): boolean {
    const before = wordsIn(/[^.!?;()]*$/.exec(text.slice(Math.max(0, start - 60), start))![0]).slice(-2);
    const after = wordsIn(/^[^.!?;()]*/.exec(text.slice(end, end + 60))![0]).slice(0, 2);
    return [...before, ...after].some((word) => {
      const key = this.#dictionary.casing.lower(word);
      if (LATIN.test(key) !== LATIN.test(own) || mixesScripts(word)) return false;
      if (this.#foreignWords.has(key)) return true;
      if (this.#isRight(word)) return false;
      // Quotations are nearly always in Latin letters, so two odd words in another script are only odd words.
      const isOdd = word === key && LATIN.test(key) && (this.#counts.get(key) ?? 0) < ESTABLISHED;
      return this.#hasOtherLetters(key) || (isOdd && !this.#lexicon.isAttested(key));
    });
  }

  #slipIn(
    word: string,
    places: readonly Occurrence[],
    meant: Candidate | undefined,
    foreignShare: number,
  ): Evidence['slip'] {
    const joined = places.flatMap((place) => {
      const [patch] = joinings(this.#speller, place);
      if (!patch) return [];
      const halves = wordsIn(place.text.slice(patch.start, patch.end));
      // Any short string makes a rare word with one short word or another, and where words compound, so does a long one.
      const isLoose = patch.text.length < SURE_JOIN || this.#lexicon.profile.capitalisesNouns;
      const isChance = isLoose && halves.some(this.#isRight) && !this.#isUsed(patch.text);
      if (isChance && patch.end - patch.start === patch.text.length + 1) return [];
      const isSecondHalf = patch.start < place.start && !this.#isRight(halves[0]!);
      return { text: patch.text, kind: 'joined' as const, isSecondHalf };
    });
    if (joined.length * 2 > places.length) return joined[0];
    if (meant?.kind === 'joined' && this.#isUsed(meant.text) && places.length === 1) return meant;
    if (/\d/.test(word)) return meant?.kind === 'lookalike' ? meant : undefined;
    const readings = inOneScript(word).sort(
      (one, other) => editDistance(word, one) - editDistance(word, other),
    );
    const known = readings.find((text) => this.#speller.accepts(text));
    if (mixesScripts(word)) {
      const text = known ?? readings[0];
      return text ? { text, kind: 'lookalike' } : meant;
    }
    // A whole word in the other script, such as a Latin `c` for the Russian preposition.
    const isDisguised = known && foreignShare === 0 && /^\p{L}?[aceopxyасеорху]+$/u.test(word);
    return isDisguised ? { text: known, kind: 'lookalike' } : undefined;
  }
}

function editOf(word: string, meant: string): string {
  const [start, end] = commonEnds(word, meant, Object.is);
  const around = (text: string): string => `^${text}$`.slice(start, text.length - end + 2);
  return `${around(word)} ${around(meant)}`;
}
