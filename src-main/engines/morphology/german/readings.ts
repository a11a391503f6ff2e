import lists from '../../../../resources/morphology/de.json' with { type: 'json' };
import type { HunspellDictionary } from '../hunspell/dictionary.ts';
import { capitalised, hasCapital, isAcronym, withCapitalOf } from '../letter-case.ts';
import type { Reading } from '../model.ts';
import { distinctReadings, ListedWords, wordsOf } from '../word-list.ts';
import type { GermanLexicon } from './tables.ts';

export const PARTICLES: ReadonlySet<string> = new Set(wordsOf(lists.verbParticles));
const NOT_COMPARATIVES = new Set(wordsOf(lists.notComparatives));
/** Participles that have left their verb behind: `bekannt`. */
const NOT_PARTICIPLES = new Set(wordsOf(lists.notParticiples));

export const ADJECTIVE_ENDINGS = ['', 'e', 'en', 'er', 'em', 'es'];

const NOUN_ENDINGS = ['s', 'n', 'e', 'es', 'en'];

/** Endings that show a noun's lemma even if no list has it. */
const NOUN_SUFFIX = /(?<=..)(?:(ung|heit|keit|schaft|tion|tät)(?:en)?|(erin|istin|entin)(?:nen)?)$/;

/** What may stand between the parts of a compound: `Arbeit-s-markt`. */
const LINKS = ['', 's', 'n', 'en', 'es', 'e', 'er'];
const SHORTEST_PART = 3;

/** The weight of a lemma that the frequency list lacks, beside one that it has: `gedacht` is hardly of `dachen`. */
const INFREQUENT = 0.5;

/** Finds what a German word may be. A capital makes it a noun or a name, if it can be one. */
export class GermanReader {
  readonly listed = new ListedWords(lists);
  readonly #dictionary: HunspellDictionary;
  readonly #lexicon: GermanLexicon;
  readonly #frequencies: ReadonlyMap<string, number>;

  constructor(
    dictionary: HunspellDictionary,
    lexicon: GermanLexicon,
    frequencies: ReadonlyMap<string, number>,
  ) {
    this.#frequencies = frequencies;
    this.#dictionary = dictionary;
    this.#lexicon = lexicon;
  }

  readings(word: string): Reading[] {
    let found = this.#read(word);
    // The spelling before 1996 has `muß`, and the Swiss one has `gross`.
    if (found.length === 0 && /ß|ss/.test(word))
      found = this.#read(word.includes('ß') ? word.replaceAll('ß', 'ss') : word.replace(/ss(?!.*ss)/, 'ß'));
    found = found.map((one) =>
      one.partOfSpeech !== 'noun' || 'number' in one
        ? one
        : { ...one, number: one.lemma === word || word.endsWith('s') ? 'singular' : 'plural' },
    );
    if (found.length < 2) return found;
    const isUsual = ({ lemma, isConverted }: Reading): boolean =>
      isConverted === true || this.#frequencies.has(lemma.toLowerCase());
    if (!found.some((one) => !one.isConverted && isUsual(one))) return distinctReadings(found);
    return distinctReadings(
      found.map((one) => (isUsual(one) ? one : { ...one, weight: one.weight * INFREQUENT })),
    );
  }

  guess(word: string): Reading[] {
    if (hasCapital(word)) {
      const name: Reading = { lemma: word, partOfSpeech: 'name', weight: 1 };
      const genitive = /^\p{Lu}\p{Ll}{2,}[^sui]s$/u.test(word) ? word.slice(0, -1) : undefined;
      return genitive ? [name, { ...name, lemma: genitive, weight: 0.7, isGuess: true }] : [name];
    }
    const base = /^(.+(?:isch|lich|ig|bar|sam|haft|los|iv|ell|al|end|iert))e[mnrs]?$/.exec(word)?.[1];
    return [{ lemma: base ?? word, partOfSpeech: base ? 'adjective' : undefined, weight: 1, isGuess: true }];
  }

  /** The gender of a noun, or of a compound's last part. */
  genderOf(noun: string): string | undefined {
    if (this.#lexicon.nouns.lemmasOf(noun).includes(noun)) return this.#lexicon.genderOf(noun);
    if (NOUN_SUFFIX.test(noun)) return 'f';
    const cut = noun.lastIndexOf('-') + 1 || this.#lastPartAt(noun);
    return cut ? this.#lexicon.genderOf(withCapitalOf('A', noun.slice(cut))) : undefined;
  }

  /** The infinitives of a finite form, which may begin with a separable particle. */
  #infinitivesOf(word: string): readonly string[] {
    const listed = this.#lexicon.finiteVerbs.lemmasOf(word);
    if (listed.length > 0) return listed;
    return this.#afterParticle(word, (rest) =>
      this.#lexicon.finiteVerbs.lemmasOf(rest.replace(/^zu(?=.{3,}n$)/, '')),
    );
  }

  isVerb(infinitive: string): boolean {
    return (
      this.#lexicon.finiteVerbs.lemmasOf(infinitive).includes(infinitive) ||
      (this.#dictionary.accepts(infinitive) && this.#dictionary.accepts(`${infinitive}d`))
    );
  }

  /** Where the longest listed noun that ends a compound begins, if a word comes before it. */
  #lastPartAt(word: string): number | undefined {
    for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++) {
      const last = capitalised(word.slice(cut));
      const isNoun =
        this.#lexicon.nouns.lemmasOf(last).length > 0 ||
        (last.length > 5 && this.#lexicon.genderOf(last.replace(/e?s$/, '')));
      if (isNoun && this.#opensCompound(word.slice(0, cut))) return cut;
    }
    return undefined;
  }

  #read(word: string): Reading[] {
    if (!hasCapital(word)) return this.#common(word);
    const lower = word.toLowerCase();
    if (isAcronym(word) && this.#dictionary.accepts(word) && !this.#dictionary.accepts(lower))
      return [{ lemma: word, partOfSpeech: 'name', weight: 1 }];
    const text = isAcronym(word) && word.length > 4 ? capitalised(word) : word;
    const nouns = this.#nouns(text);
    if (nouns.length > 0 || isAcronym(text)) return nouns;
    const common = text.includes('-') ? [] : this.#common(lower, false);
    return common.length > 0 ? common : this.#compoundNouns(text);
  }

  #nouns(word: string): Reading[] {
    if (this.listed.isSure(word)) return [...this.listed.readingsOf(word)];
    const lemmas = this.#lexicon.nouns.lemmasOf(word);
    if (lemmas.length > 0) return lemmas.map((lemma) => this.#noun(word, lemma, lemmas));
    const suffixed = word.replace(NOUN_SUFFIX, '$1$2');
    if (NOUN_SUFFIX.test(word) && this.#dictionary.accepts(word))
      return [{ lemma: suffixed, partOfSpeech: 'noun', weight: 1 }];
    // The tables give one form a cell, and so lack `Tags` beside `Tages`, or `Kinde`.
    const derivations = this.#dictionary.derive(word).filter(({ prefix }) => !prefix);
    const bare = NOUN_ENDINGS.filter((ending) => word.endsWith(ending))
      .map((ending) => word.slice(0, -ending.length))
      .find(
        (lemma) =>
          this.#lexicon.genderOf(lemma) &&
          (derivations.length > 0 ? derivations.some(({ stem }) => stem.text === lemma) : lemma.length > 5),
      );
    if (bare) return [{ lemma: bare, partOfSpeech: 'noun', weight: 1 }];
    return derivations.map(({ stem, suffixes }) => ({
      lemma: stem.text,
      // These flags give plurals, which names lack.
      partOfSpeech: /[ENPp]/.test(stem.flags) || this.#lastPartAt(stem.text) ? 'noun' : 'name',
      weight: suffixes.length > 0 ? 0.8 : 1,
    }));
  }

  #noun(form: string, lemma: string, rivals: readonly string[]): Reading {
    // `Fragen` is more often the plural of `Frage` than the infinitive as a noun.
    const isInfinitive =
      rivals.length > 1 && this.#lexicon.genderOf(lemma) === 'n' && this.isVerb(lemma.toLowerCase());
    const isPluralOnly = rivals.length > 1 && !this.#lexicon.genderOf(lemma);
    const number = this.#lexicon.numberOf(form, lemma);
    const isOldDative = form === `${lemma}e` && number === 'singular';
    const weight =
      isInfinitive || isPluralOnly || isOldDative
        ? 0.2
        : lemma === form
          ? 1
          : this.#dictionary.accepts(lemma)
            ? 0.7
            : 0.3;
    return { lemma, partOfSpeech: 'noun', weight, number };
  }

  #compoundNouns(word: string): Reading[] {
    const hyphen = word.lastIndexOf('-') + 1;
    if (hyphen > 0) {
      const last = hyphen < word.length ? this.readings(word.slice(hyphen)) : [];
      return last.map((reading) => ({ ...reading, lemma: word.slice(0, hyphen) + reading.lemma }));
    }
    const cut = this.#lastPartAt(word);
    if (cut === undefined)
      return NOUN_SUFFIX.test(word)
        ? [{ lemma: word.replace(NOUN_SUFFIX, '$1$2'), partOfSpeech: 'noun', weight: 1 }]
        : [];
    return this.#nouns(capitalised(word.slice(cut))).map((reading) => ({
      ...reading,
      lemma: word.slice(0, cut) + reading.lemma.toLowerCase(),
    }));
  }

  /** Whether this is a word, a verb's stem or a compound, with or without a linking element. */
  #opensCompound(head: string): boolean {
    const isWord = (part: string): boolean =>
      this.#lexicon.nouns.lemmasOf(capitalised(part)).length > 0 ||
      this.#dictionary.accepts(capitalised(part)) ||
      this.#dictionary.accepts(part.toLowerCase());
    const parts = LINKS.filter(
      (link) => head.endsWith(link) && head.length - link.length >= SHORTEST_PART,
    ).map((link) => head.slice(0, head.length - link.length));
    // No name is this long before its last part, so that part can be trusted alone.
    return head.length >= 9 || [...parts, `${head}e`, `${head}en`].some(isWord);
  }

  #common(word: string, mayBeCompound = true): Reading[] {
    const listed = this.listed.readingsOf(word);
    if (this.listed.isSure(word)) return [...listed];
    const found = [...this.#verbs(word), ...this.#adjectives(word)];
    if (listed.length > 0) return [...listed, ...found.map((one) => ({ ...one, weight: one.weight / 2 }))];
    if (found.length > 0) return found;
    const stems = this.#dictionary.derive(word).filter(({ prefix }) => prefix?.append !== '-');
    if (stems.length === 0) return mayBeCompound ? this.#compoundAdjectives(word) : [];
    return stems.map(({ stem, prefix }): Reading => {
      const lemma = (prefix?.append ?? '') + stem.text;
      return this.isVerb(lemma)
        ? { lemma, partOfSpeech: 'verb', weight: 1 }
        : { lemma: word, partOfSpeech: stem.flags.includes('Z') ? 'verb' : 'adverb', weight: 0.5 };
    });
  }

  #verbs(word: string): Reading[] {
    const finite = this.#infinitivesOf(word).map((lemma): Reading => ({
      lemma,
      partOfSpeech: 'verb',
      verbForm: lemma === word ? 'base' : 'finite',
      // The first person and the subjunctive are rare beside the adjectives that look like them: `kurze`, `lange`.
      weight: lemma === word ? 1 : /[^t]e$|est$/.test(word) ? 0.3 : 0.9,
    }));
    return [...finite, ...this.#participles(word, 0.95)];
  }

  #participles(word: string, weight: number): Reading[] {
    if (NOT_PARTICIPLES.has(word)) return [];
    const listed = this.#lexicon.participles.lemmasOf(word);
    const lemmas =
      listed.length > 0
        ? listed
        : this.#afterParticle(word, (rest) => this.#lexicon.participles.lemmasOf(rest));
    return lemmas.map((lemma) => ({ lemma, partOfSpeech: 'verb', verbForm: 'participle', weight }));
  }

  #afterParticle(word: string, lemmasOf: (rest: string) => readonly string[]): string[] {
    for (let cut = 2; cut <= word.length - SHORTEST_PART; cut++) {
      const particle = word.slice(0, cut);
      if (!PARTICLES.has(particle)) continue;
      const verbs = lemmasOf(word.slice(cut)).map((verb) => particle + verb);
      const known = verbs.filter((verb) => this.isVerb(verb));
      if (known.length > 0) return known;
      if (verbs.length > 0 && !this.#dictionary.accepts(word)) return verbs;
    }
    return [];
  }

  #adjectives(word: string): Reading[] {
    return ADJECTIVE_ENDINGS.filter((ending) => word.endsWith(ending)).flatMap((ending): Reading[] => {
      const stem = word.slice(0, word.length - ending.length);
      const base = this.#adjectiveOf(stem) ?? (ending ? undefined : this.#declinedAs(stem));
      if (!base || (!ending && base !== word && !this.#dictionary.accepts(word))) return [];
      const lemma = this.#positive(stem) ?? base;
      const verbs = this.#participles(lemma, ending ? 0.8 : 0.95);
      const isActive = lemma.endsWith('nd') && this.isVerb(lemma.slice(0, -1));
      const isConverted = verbs.length > 0 || isActive;
      const weight = verbs.length > 0 && !ending ? 0.3 : verbs.length > 0 ? 0.85 : 0.97;
      return [...verbs, { lemma, partOfSpeech: 'adjective', weight, isConverted }];
    });
  }

  /** The adjective that has this stem before its endings: `dunkl` is of `dunkel`, and `müd` of `müde`. */
  #adjectiveOf(stem: string): string | undefined {
    if (stem.length < 3 || !['em', 'es'].every((ending) => this.#dictionary.accepts(stem + ending)))
      return undefined;
    const spellings = [stem, stem.replace(/(?=[lr]$)/, 'e'), `${stem}e`];
    return spellings.find((spelling) => this.#dictionary.accepts(spelling));
  }

  #declinedAs(word: string): string | undefined {
    return /e[lr]$/.test(word) ? this.#adjectiveOf(word.replace(/e(?=.$)/, '')) : undefined;
  }

  /** The plain adjective of a comparative or a superlative. */
  #positive(stem: string): string | undefined {
    if (NOT_COMPARATIVES.has(stem)) return undefined;
    for (const ending of ['er', 'est', 'st']) {
      if (!stem.endsWith(ending)) continue;
      const rest = stem.slice(0, -ending.length);
      const plain = rest.replace(/[äöü](?=[^aeiouäöü]*$)/, (vowel) => vowel.normalize('NFD')[0]!);
      const positive = this.#adjectiveOf(rest) ?? this.#adjectiveOf(plain) ?? this.#declinedAs(rest);
      if (positive) return positive;
    }
    return undefined;
  }

  /** `umweltfreundlichen`, `deutsch-französische`. */
  #compoundAdjectives(word: string): Reading[] {
    for (let cut = SHORTEST_PART; cut < word.length - SHORTEST_PART; cut++) {
      const last = this.#adjectives(word.slice(cut)).filter(({ partOfSpeech }) => partOfSpeech !== 'verb');
      const head = word.slice(0, cut);
      if (last.length > 0 && (head.endsWith('-') || this.#opensCompound(head)))
        return last.map(({ lemma }) => ({ lemma: head + lemma, partOfSpeech: 'adjective', weight: 1 }));
    }
    return [];
  }
}
