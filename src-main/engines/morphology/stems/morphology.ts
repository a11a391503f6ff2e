/**
 * Lemmas and parts of speech from a spelling dictionary and a page of rules (romance.ts, slavic.ts). Such a dictionary
 * is built to accept words, not to explain them. It lists irregular forms as stems of their own, and derives
 * `rapidement` or `nación` as if they were forms. The rules tell which stems are lemmas, and undo both.
 */
import type { PartOfSpeech } from '../../dictionary/model.ts';
import { MOST_FORMS, type HunspellDictionary } from '../hunspell/dictionary.ts';
import type { Derivation } from '../hunspell/model.ts';
import { hasCapital, isAcronym, lemmasInAnyCase, listedSpellings } from '../letter-case.ts';
import type { Morphology, Reading } from '../model.ts';
import { distinctReadings, ListedWords, wordsOf, type WordLists } from '../word-list.ts';
import { citeFor, suitsFor, type AdjectivePlace } from '../word-order.ts';

/** A stem, as the rules see it. */
export interface StemFacts {
  readonly text: string;
  readonly flags: string;
  /** Whether one of its flags adds such an ending. */
  takes(ending: RegExp): boolean;
}

/** The end of a word, what the lemma may have in its place, and the lemma's part of speech. */
export type Rewrite = readonly [ending: RegExp, replacements: string, partOfSpeech: PartOfSpeech];

/** Forms with a changed stem. `stems` is a list of `end of the form's stem>end of the lemma`, and `-` is no ending. */
export interface Alternations {
  readonly partOfSpeech: PartOfSpeech;
  readonly endings: string;
  readonly stems: readonly string[];
}

export interface StemRules {
  readonly lists: WordLists;
  readonly adjectives: AdjectivePlace;
  /** Whether names take endings, so that `guesses` apply to them. */
  readonly declinesNames?: boolean;
  /** The endings that show a noun's number, in a form other than its lemma. One that may be a plural counts as such. */
  readonly numbers: { readonly plural: RegExp; readonly singular?: RegExp };
  /** What a stem in lower case is, likeliest first. Nothing if it is no lemma, or does not inflect. */
  classify(stem: StemFacts): PartOfSpeech[];
  /** Prefixes that make a form, not a new word. Elided words always do. */
  readonly grammaticalPrefixes?: RegExp;
  /** Words that the dictionary derives from another, or lists as lemmas, and that have another lemma. The first match counts. */
  readonly rewrites: readonly Rewrite[];
  /** The readings of a form that is not simply its stem's, such as an adverb that the dictionary makes from an adjective. */
  derived?(form: string, stem: string, partOfSpeech: PartOfSpeech): Reading[] | undefined;
  /** For stems that are no lemmas. */
  readonly alternations: readonly Alternations[];
  /** For words that the dictionary lacks. The first match counts. */
  readonly guesses: readonly Rewrite[];
  /** What a stem is that does not inflect and has no other lemma. By default, nothing known. */
  uninflected?(word: string): PartOfSpeech | undefined;
  /** Matches a form that may be a noun which the dictionary does not list by itself. Group 1 is the singular. */
  readonly hiddenNouns?: RegExp;
  /** What a package's tables say of a word in lower case. */
  lookUp?(word: string): Reading[];
  /** How usual a form is in its paradigm, up to 1. */
  weigh?(form: string, reading: Reading): number;
  gender?(noun: string): string | undefined;
}

/** The weight of a stem's second part of speech, of a lemma that the frequency list lacks, and of a word's unlisted readings. */
const SECOND = 0.6;
const INFREQUENT = 0.6;
const BESIDE_LISTED = 0.3;

export function stemMorphology(
  dictionary: HunspellDictionary,
  rules: StemRules,
  frequencies: ReadonlyMap<string, number>,
): Morphology {
  const reader = new StemReader(dictionary, rules, frequencies);
  return {
    readings: (word) => reader.readings(word),
    forms: (word) => [...new Set(lemmasInAnyCase(reader, word).flatMap((lemma) => reader.formsOf(lemma)))],
    describe(lemma, partOfSpeech) {
      const gender = partOfSpeech === 'noun' ? rules.gender?.(lemma) : undefined;
      return gender ? { gender } : undefined;
    },
    grammar: {
      guess: (word) => reader.guess(word),
      suits: suitsFor(rules.adjectives),

      cite: citeFor(rules.adjectives),
    },
  };
}

interface StemChanges {
  readonly partOfSpeech: PartOfSpeech;
  readonly endings: readonly string[];
  readonly changes: readonly (readonly string[])[];
}

class StemReader {
  readonly #dictionary: HunspellDictionary;
  readonly #rules: StemRules;
  readonly #frequencies: ReadonlyMap<string, number>;
  readonly #listed: ListedWords;
  readonly #alternations: readonly StemChanges[];

  constructor(dictionary: HunspellDictionary, rules: StemRules, frequencies: ReadonlyMap<string, number>) {
    this.#dictionary = dictionary;
    this.#rules = rules;
    this.#frequencies = frequencies;
    this.#listed = new ListedWords(rules.lists);
    this.#alternations = rules.alternations.map(({ partOfSpeech, endings, stems }) => ({
      partOfSpeech,
      endings: endings.split(/\s+/).map((ending) => ending.replace('-', '')),
      changes: wordsOf(stems).map((change) => change.split('>')),
    }));
  }

  readings(spelling: string): Reading[] {
    const word = spelling.replace(/[’ʼ]/g, "'");
    // An elided word is listed without its apostrophe.
    const lower = word.toLowerCase().replace(/'$/, '');
    const isOwn = isAcronym(word) && this.#dictionary.stemsOf(word).length > 0;
    if (isOwn) return [{ lemma: word, partOfSpeech: 'name', weight: 1 }];
    const listed = this.#listed.readingsOf(lower).map((reading) => this.#numbered(lower, reading));
    if (this.#listed.isSure(lower)) return listed;
    const found = listedSpellings(word).flatMap((one) =>
      this.#dictionary.derive(one).flatMap((derivation) => this.#read(one, derivation)),
    );
    const all = [...found, ...(this.#rules.lookUp?.(lower) ?? []), ...this.#hiddenNoun(lower, found)];
    const explained = listed.length > 0 || all.some(({ partOfSpeech }) => partOfSpeech);
    const weighed = all
      .filter(({ partOfSpeech }) => partOfSpeech || !explained)
      .map((reading) =>
        this.#weighed(lower, this.#numbered(lower, reading), listed.length > 0 ? BESIDE_LISTED : 1),
      );
    return distinctReadings([...listed, ...weighed]);
  }

  guess(word: string): Reading[] {
    const hyphen = word.lastIndexOf('-') + 1;
    const last =
      hyphen > 1 && hyphen < word.length && !hasCapital(word) ? this.readings(word.slice(hyphen)) : [];
    const nominal = last.filter(
      ({ partOfSpeech }) => partOfSpeech === 'noun' || partOfSpeech === 'adjective',
    );
    if (nominal.length > 0)
      return nominal.map((one) => ({ ...one, lemma: word.slice(0, hyphen) + one.lemma, isGuess: true }));
    const isName = hasCapital(word);
    const itself: Reading = { lemma: word, partOfSpeech: isName ? 'name' : undefined, weight: 1 };
    const guess = word.length > 4 && this.#rules.guesses.find(([ending]) => ending.test(word));
    if (!guess || (isName && !this.#rules.declinesNames)) return [itself];
    const guessed = guess[1].split(' ').map((replacement, at): Reading => ({
      lemma: word.replace(guess[0], replacement),
      partOfSpeech: isName ? 'name' : guess[2],
      weight: (isName ? 0.7 : 1) * (at === 0 ? 1 : SECOND),
      isGuess: true,
    }));
    return distinctReadings([...guessed, { ...itself, weight: isName ? 1 : 0.5 }]);
  }

  formsOf(lemma: string): string[] {
    const changed = this.#alternations.flatMap(({ endings, changes }) =>
      changes
        .filter(([, to]) => lemma.endsWith(to!))
        .flatMap(([from, to]) =>
          endings.map((end) => lemma.slice(0, lemma.length - to!.length) + from + end),
        ),
    );
    const seeds = new Set([lemma, ...this.#listed.formsOf(lemma), ...changed]);
    const stems = new Set(
      [...seeds].flatMap((seed) => this.#dictionary.derive(seed).map(({ stem }) => stem)),
    );
    const made = [...stems].flatMap((stem) =>
      this.#dictionary
        .expand(stem)
        .take(MOST_FORMS)
        .map(([form]) => form)
        .filter((form) => !/^\p{L}{1,6}'./u.test(form) || lemma.includes("'"))
        .toArray(),
    );
    return [...new Set([lemma, ...this.#listed.formsOf(lemma), ...made])].filter((form) =>
      this.readings(form).some((reading) => reading.lemma === lemma),
    );
  }

  /** The noun that a form may be, where the dictionary has it only as a form of a verb or an adjective. */
  #hiddenNoun(form: string, found: readonly Reading[]): Reading[] {
    const lemma = this.#rules.hiddenNouns?.exec(form)?.[1];
    const isHidden =
      lemma !== undefined &&
      found.some(({ partOfSpeech }) => partOfSpeech === 'verb' || partOfSpeech === 'adjective') &&
      !found.some((one) => one.lemma === lemma && one.partOfSpeech === 'noun') &&
      [lemma, `${lemma}s`].every((word) => this.#dictionary.accepts(word));
    if (!isHidden) return [];
    const usage = (word: string): number => this.#frequencies.get(word) ?? 0;
    const isUsual = found.every(
      (one) => usage(lemma) > (one.partOfSpeech === 'verb' ? 3 : 1) * usage(one.lemma),
    );
    return [{ lemma, partOfSpeech: 'noun', weight: isUsual ? 1 : 0.2, isConverted: true }];
  }

  #numbered(form: string, reading: Reading): Reading {
    if (reading.partOfSpeech !== 'noun') return reading;
    const { singular, plural } = this.#rules.numbers;
    if (form !== reading.lemma)
      return {
        ...reading,
        number: plural.test(form) ? 'plural' : singular?.test(form) ? 'singular' : undefined,
      };
    // `fils` and `pays` are both, and have no other forms to show that they are words of their own.
    return form.endsWith('s') && plural.test(form)
      ? { ...reading, isConverted: true }
      : { ...reading, number: 'singular' };
  }

  #weighed(form: string, reading: Reading, factor: number): Reading {
    const frequency = this.#frequencies.get(reading.lemma.toLowerCase());
    const usage = frequency ? Math.min(1, 0.8 + Math.log10(frequency) / 20) : INFREQUENT;
    const weight = reading.weight * factor * usage * (this.#rules.weigh?.(form, reading) ?? 1);
    const isInfinitive = reading.partOfSpeech === 'verb' && reading.lemma === form;
    return { ...reading, weight, verbForm: isInfinitive ? 'base' : undefined };
  }

  #read(word: string, { stem, prefix, suffixes }: Derivation): Reading[] {
    const isElision = /['’]$/.test(prefix?.append ?? '');
    const isOwnPrefix = prefix && !isElision && !this.#rules.grammaticalPrefixes?.test(prefix.append);
    const withPrefix = (text: string): string =>
      isOwnPrefix ? prefix.append + text.slice(prefix.strip.length) : text;
    const form = prefix ? prefix.strip + word.slice(prefix.append.length) : word;
    const readings: Reading[] = hasCapital(stem.text)
      ? [{ lemma: stem.text, partOfSpeech: 'name', weight: 1 }]
      : this.#readStem(form, stem.text, stem.flags, suffixes[0]?.flag);
    if (!prefix) return readings;
    // A negated noun is another word.
    const lemmaOf = ({ lemma, partOfSpeech }: Reading): string =>
      partOfSpeech === 'noun' && !isOwnPrefix && !isElision ? prefix.append + lemma : withPrefix(lemma);
    // A word that the dictionary has whole is likelier than one that it pieces together.
    return readings.map((one) => ({ ...one, lemma: lemmaOf(one), weight: one.weight * SECOND }));
  }

  #readStem(form: string, stem: string, flags: string, usedFlag: string | undefined): Reading[] {
    const classes = this.#classify(stem, flags);
    const rewritten = this.#rewritten(form, stem);
    if (rewritten) return [rewritten];
    if (classes.length === 0) return this.#readStray(form, stem);
    // `stát` is a noun and a verb, and each has its own flags.
    const byFlag =
      classes.length > 1 && classes.includes('verb') && usedFlag ? this.#classify(stem, usedFlag) : [];
    const fitting = classes.filter((one) => byFlag.includes(one));
    return (fitting.length > 0 ? fitting : classes).flatMap(
      (partOfSpeech, at) =>
        this.#rules.derived?.(form, stem, partOfSpeech) ?? {
          lemma: stem,
          partOfSpeech,
          weight: at === 0 ? 1 : SECOND,
        },
    );
  }

  #rewritten(form: string, stem: string): Reading | undefined {
    for (const [ending, replacements, partOfSpeech] of this.#rules.rewrites) {
      if (!ending.test(form)) continue;
      for (const replacement of replacements.split(' ')) {
        const lemma = form.replace(ending, replacement);
        if (lemma === stem && this.#classesOf(lemma).length > 0) return undefined;
        // The lemma must come from the same stem, or be listed with this part of speech.
        const ways = this.#dictionary.derive(lemma);
        if (ways.some((way) => way.stem.text === stem || this.#classesOf(lemma).includes(partOfSpeech)))
          return { lemma, partOfSpeech, weight: 1 };
      }
    }
    return undefined;
  }

  #readStray(form: string, stem: string): Reading[] {
    const listed = [...this.#listed.readingsOf(form), ...this.#listed.readingsOf(stem)];
    if (listed.length > 0) return [...listed];
    const uninflected = this.#rules.uninflected?.(form);
    if (uninflected) return [{ lemma: form, partOfSpeech: uninflected, weight: 1 }];
    // `dům` has no flags, but the list of changes shows it to be a noun.
    const own = this.#alternations.find(({ changes }) =>
      changes.some(([from, to]) => to === stem && from !== ''),
    );
    if (own && stem.length > 2) return [{ lemma: stem, partOfSpeech: own.partOfSpeech, weight: 1 }];
    const found = this.#alternations.flatMap(
      (changes) => this.#undo(form, changes) ?? this.#undo(stem, changes) ?? [],
    );
    return found.length > 0 ? found : [{ lemma: stem, partOfSpeech: undefined, weight: 1 }];
  }

  /** The lemma by the first change of stem that gives one. */
  #undo(form: string, { partOfSpeech, endings, changes }: StemChanges): Reading | undefined {
    const bases = endings
      .filter((ending) => form.endsWith(ending))
      .map((ending) => form.slice(0, form.length - ending.length));
    for (const [from, to] of changes) {
      for (const base of bases) {
        if (!base.endsWith(from!) || base.length < 2) continue;
        const lemma = base.slice(0, base.length - from!.length) + to;
        const isNamed = base === from && this.#dictionary.accepts(lemma);
        if (lemma !== form && (isNamed || this.#is(lemma, partOfSpeech, from !== '')))
          return { lemma, partOfSpeech, weight: 0.9 };
      }
    }
    return undefined;
  }

  /** A lemma whose forms are all listed apart has no flags to tell what it is. */
  #is(lemma: string, partOfSpeech: PartOfSpeech, mayBeBare = false): boolean {
    const classes = this.#classesOf(lemma);
    if (classes.length > 0) return classes.includes(partOfSpeech);
    const stems = this.#dictionary.stemsOf(lemma);
    return mayBeBare && stems.some(({ flags }) => partOfSpeech === 'verb' || flags === '');
  }

  #classesOf(lemma: string): PartOfSpeech[] {
    return this.#dictionary.stemsOf(lemma).flatMap(({ flags }) => this.#classify(lemma, flags));
  }

  #classify(text: string, flags: string): PartOfSpeech[] {
    return this.#rules.classify({ text, flags, takes: (ending) => this.#dictionary.adds(flags, ending) });
  }
}
