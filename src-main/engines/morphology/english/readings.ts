import lists from '../../../../resources/morphology/en.json' with { type: 'json' };
import type { PartOfSpeech } from '../../dictionary/model.ts';
import { closedClasses } from '../../languages/function-words.ts';
import { en } from '../../languages/profiles/en.ts';
import { capitalised, hasCapital, isAcronym } from '../letter-case.ts';
import type { Reading } from '../model.ts';
import { wordsOf } from '../word-list.ts';
import { basesOf, endingOf } from './inflections.ts';

type Table<Value> = Readonly<Record<string, Value | undefined>>;

/** What English needs beside a spelling dictionary. The tables have no prototype, and their keys no capitals. */
export interface EnglishWordLists {
  /** The Penn Treebank tags of the commoner words, the most frequent first. */
  readonly tags: Table<readonly string[]>;
  /** The lemmas of irregular forms. */
  readonly nouns: Table<string>;
  readonly verbs: Table<string>;
  readonly adjectives: Table<string>;
}

/** Tells the words of both American and British spelling. */
export interface WordTest {
  accepts(word: string): boolean;
}

const CLOSED = closedClasses(en);
const NOT_PLURALS = new Set(wordsOf(lists.notPlurals));

/** Participles and gerunds that are more often words of their own, whatever the lexicon's news texts say. */
const LEXICALISED = new Map([
  ...wordsOf(lists.participleAdjectives).map((word) => [word, 'adjective'] as const),
  ...wordsOf(lists.gerundNouns).map((word) => [word, 'noun'] as const),
]);

/** The weight of any tag but a word's most frequent. */
const RARER = 0.2;

/** The weight of a participle as an adjective or noun, where the lexicon does not list it so. */
const UNLISTED = 0.06;

const ADJECTIVE_ENDING = /(ous|ful|less|ive|[ai]ble|ic|al|ish|ary|like)$/;
const NATIONALITY = /(an|ese|ish|ic|i|ch|ist|ern)$/;

/** Finds what an English word may be: by its tags if the lexicon has it, and else by its ending. */
export class EnglishReader {
  readonly #dictionary: WordTest;
  readonly #wordLists: EnglishWordLists;

  constructor(dictionary: WordTest, wordLists: EnglishWordLists) {
    this.#dictionary = dictionary;
    this.#wordLists = wordLists;
  }

  readings(spelling: string): Reading[] {
    const word = spelling.toLowerCase().replaceAll('’', "'");
    const closed = CLOSED.get(word);
    if (closed && !isAcronym(spelling)) {
      return [
        {
          lemma: word === 'i' ? 'I' : word === 'could' ? 'can' : word,
          partOfSpeech: closed,
          weight: 1,
          verbForm: closed === 'verb' ? 'finite' : undefined,
        },
      ];
    }
    const common = this.#isWord(word) && !closed ? this.#common(word) : [];
    return hasCapital(spelling) ? [...common, ...this.#names(spelling)] : common;
  }

  /** Names, British spellings, plurals, and compounds with a hyphen. */
  guess(word: string): Reading[] {
    const singular = /[^isu]s$/.test(word) && word.length > 4 ? basesOf(word, 's')[0] : undefined;
    const plural: Reading[] = singular
      ? [{ lemma: singular, partOfSpeech: 'noun', number: 'plural', weight: 1, isGuess: true }]
      : [];
    if (hasCapital(word)) return [{ lemma: word, partOfSpeech: 'name', weight: 1 }];
    // The British dictionary lacks some words that the American one has.
    const american = word
      .replace(/is(?=(e[sdr]?|ers|ing|ations?)$)/, 'iz')
      .replace(/(?<=..)our/, 'or')
      .replace(/ence(?=s?$)/, 'ense');
    const respelt = american === word ? [] : this.readings(american);
    if (respelt.length > 0) {
      return respelt.map((reading) => ({
        ...reading,
        lemma: reading.lemma
          .replace(/iz(?=(e[dr]?|ing|ation)$)/, 'is')
          .replace(/ense$/, 'ence')
          .replace(/(?<=..)or/, word.includes('our') ? 'our' : 'or'),
      }));
    }
    if (plural.length > 0 && !word.includes('-')) return plural;
    const cut = word.lastIndexOf('-') + 1;
    const last = cut > 0 ? this.readings(word.slice(cut))[0] : undefined;
    if (last?.partOfSpeech !== 'noun') return [{ lemma: word, partOfSpeech: last && 'adjective', weight: 1 }];
    const noun = { ...last, lemma: word.slice(0, cut) + last.lemma };
    return last.number === 'plural' ? [noun] : [noun, { lemma: word, partOfSpeech: 'adjective', weight: 1 }];
  }

  #isWord(word: string): boolean {
    return (
      this.#dictionary.accepts(word) ||
      (word.endsWith('t') && this.#wordLists.verbs[word] !== undefined) ||
      (this.#wordLists.tags[word] !== undefined && !this.#dictionary.accepts(capitalised(word)))
    );
  }

  #names(spelling: string): Reading[] {
    const text = [spelling, capitalised(spelling)].find((name) => this.#dictionary.accepts(name));
    if (!text) return [];
    const singular = text.slice(0, -1);
    if (
      text.endsWith('s') &&
      /(an|ist|[^e]i|crat|ite|^Arab|^Jew|^Turk|^Kurd|^Serb|^Czech|^Greek|^Muslim|^Scot)$/.test(singular) &&
      this.#dictionary.accepts(singular) &&
      (text.length > 5 || !/(an|i)s$/.test(text))
    ) {
      return [{ lemma: singular, partOfSpeech: 'noun', number: 'plural', weight: 1 }];
    }
    const name: Reading = { lemma: text, partOfSpeech: 'name', weight: 1 };
    return NATIONALITY.test(text) ? [name, { lemma: text, partOfSpeech: 'adjective', weight: 0.5 }] : [name];
  }

  #common(word: string): Reading[] {
    const listed = this.#wordLists.tags[word];
    const tags = listed ?? this.#guessTags(word);
    const readings: Reading[] = [];
    const add = (reading: Reading | undefined): void => {
      const isNew = !readings.some(
        (other) => other.lemma === reading?.lemma && other.partOfSpeech === reading.partOfSpeech,
      );
      if (reading && isNew) readings.push(reading);
    };
    for (const tag of tags)
      add(this.#read(word, tag, tags, readings.length === 0 ? 1 : listed ? RARER : 0.5));
    if (readings.length === 0) return [{ lemma: word, partOfSpeech: undefined, weight: 1 }];
    // The lexicon is silent on many uses that any verb's forms have.
    const verbForm = readings.find((reading) => reading.verbForm)?.verbForm;
    if (verbForm === 'gerund')
      add({ lemma: word, partOfSpeech: 'noun', number: 'singular', weight: UNLISTED });
    if (verbForm === 'gerund' || verbForm === 'participle')
      add({ lemma: word, partOfSpeech: 'adjective', weight: UNLISTED });
    if (!verbForm && word.endsWith('ing')) add(this.#read(word, 'VBG', tags, UNLISTED));
    if (!verbForm && /[^e]ed$/.test(word) && this.#dictionary.accepts(word.replace(/ed$/, 'ing')))
      add(this.#read(word, 'VBN', tags, UNLISTED));
    // The lexicon has `smarter` as a plain adjective or adverb.
    const isComparative =
      word.endsWith('er') && readings.every(({ partOfSpeech }) => partOfSpeech !== 'noun');
    if (
      isComparative &&
      this.#dictionary.accepts(word.replace(/r$/, 'st')) &&
      readings.every(({ lemma }) => lemma === word)
    )
      add(this.#read(word, 'JJR', tags, 1));
    const isInflected = readings.some((reading) => reading.lemma !== word);
    if (!isInflected) return readings;
    if (
      isComparative &&
      readings.some(({ lemma, partOfSpeech }) => lemma !== word && partOfSpeech === 'adjective')
    )
      return readings.filter(({ lemma, partOfSpeech }) => lemma !== word || partOfSpeech !== 'adjective');
    const ownClass = LEXICALISED.get(word);
    return readings.map((reading) => {
      const weight = !ownClass
        ? reading.weight
        : reading.partOfSpeech === ownClass
          ? 1
          : Math.min(reading.weight, 0.5);
      return reading.lemma === word ? { ...reading, weight, isConverted: true } : { ...reading, weight };
    });
  }

  #read(word: string, tag: string, tags: readonly string[], weight: number): Reading | undefined {
    const as = (partOfSpeech: PartOfSpeech, lemma = word): Reading => ({ lemma, partOfSpeech, weight });
    const verb = (verbForm: Reading['verbForm']): Reading | undefined => {
      const lemma = this.#wordLists.verbs[word] ?? this.#base(word, 'VB');
      return lemma === undefined ? undefined : { ...as('verb', lemma), verbForm };
    };
    switch (tag) {
      case 'NN':
      case 'NNS': {
        if (NOT_PLURALS.has(word)) return as('noun');
        const isPlural = tag === 'NNS' || (tags.includes('NNS') && word.endsWith('s'));
        const lemma = isPlural ? (this.#irregularNoun(word) ?? this.#base(word, 'NN')) : undefined;
        return { ...as('noun', lemma), number: lemma && lemma !== word ? 'plural' : 'singular' };
      }
      case 'VB':
      case 'VBP':
        if (word === 'am' || word === 'are') return verb('finite');
        // The lexicon's source has errors, such as `said` for an infinitive.
        return tags[0] !== tag && /^VB[DNGZ]/.test(tags[0]!) && !this.#isVerb(word)
          ? undefined
          : { ...as('verb'), verbForm: 'base' };
      case 'VBZ':
        return verb('finite');
      case 'VBD':
      case 'VBN':
        return verb(tags.includes('VBN') || word.endsWith('ed') ? 'participle' : 'finite');
      case 'VBG':
        return verb('gerund');
      case 'JJR':
      case 'JJS': {
        const lemma = this.#wordLists.adjectives[word] ?? this.#base(word, 'JJ');
        // `better` and `worst` are listed by themselves, since nothing in them points to `good` and `bad`.
        return as('adjective', lemma?.[0] === word[0] ? lemma : word);
      }
      case 'JJ':
        return as('adjective');
      case 'RB':
      case 'RBR':
      case 'RBS':
      case 'WRB':
        return as('adverb');
      case 'IN':
        return as('preposition');
      case 'CD':
        return as('numeral');
      default:
        return undefined;
    }
  }

  #isVerb(word: string): boolean {
    return this.#dictionary.accepts(`${word}s`) && !word.endsWith('ing');
  }

  #irregularNoun(word: string): string | undefined {
    const lemma =
      this.#wordLists.nouns[word] ?? (word.endsWith('men') ? `${word.slice(0, -3)}man` : undefined);
    return lemma !== undefined && this.#isWord(lemma) ? lemma : undefined;
  }

  /** The lemma of a regular form: best one that the lexicon lists with this tag, else any word. */
  #base(word: string, tag: string): string | undefined {
    const ending = endingOf(word);
    const bases = ending ? basesOf(word, ending) : [];
    // The lexicon has misspellings, such as `ordere`, and lacks the tags of rarer words, such as `impulse`.
    const spelt = bases.filter((base) => this.#dictionary.accepts(base));
    const isTagged = (base: string): boolean | undefined =>
      this.#wordLists.tags[base]?.some((other) => other.startsWith(tag));
    return (
      spelt.find(isTagged) ?? spelt[0] ?? bases.find(isTagged) ?? bases.find((base) => this.#isWord(base))
    );
  }

  #guessTags(word: string): string[] {
    const { nouns, verbs, adjectives, tags } = this.#wordLists;
    if (word.includes("'")) return [];
    const ending = endingOf(word);
    const base = this.#base(word, ending === 's' ? 'NN' : 'VB');
    const tagsOfBase = (): readonly string[] => tags[base!] ?? this.#guessTags(base!);
    if ((nouns[word] && nouns[word] !== word) || this.#irregularNoun(word)) return ['NNS'];
    if (
      base &&
      ending === 's' &&
      !word.endsWith('ous') &&
      (!word.endsWith('ics') || tags[base]?.[0] === 'NN')
    ) {
      const inflected = tagsOfBase().flatMap((tag) =>
        tag === 'NN' ? ['NNS'] : tag === 'VB' || tag === 'VBP' ? ['VBZ'] : [],
      );
      return inflected.length > 0 ? inflected : ['NNS'];
    }
    if (ending === 'ing' && (base || verbs[word])) return ['VBG'];
    if ((ending === 'ed' && base && !word.endsWith('eed')) || (verbs[word] && verbs[word] !== word))
      return ['VBN'];
    if (
      adjectives[word] ||
      (ending === 'est' && base) ||
      (ending === 'er' && this.#dictionary.accepts(word.replace(/r$/, 'st')) && tags[base!]?.[0] === 'JJ')
    )
      return this.#dictionary.accepts(`${word}s`) ? ['NN'] : ['JJR'];
    if (word.endsWith('ly') && !this.#dictionary.accepts(`${word.slice(0, -1)}ies`)) return ['RB'];
    const root = word.replace(/e$/, '');
    const isVerb = [root, word + word.slice(-1)].some((stem) => this.#dictionary.accepts(`${stem}ing`));
    const isNoun = this.#dictionary.accepts(`${word}'s`) || word.endsWith('ness');
    const isAdjective =
      ADJECTIVE_ENDING.test(word) || (!isNoun && !isVerb) || this.#dictionary.accepts(`${word}ly`);
    return [isAdjective && 'JJ', isNoun && 'NN', isVerb && 'VB'].filter((tag) => tag !== false);
  }
}
