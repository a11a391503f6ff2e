import { fold } from '../../text/fold.ts';
import { hasCapital, inCaseOf, isAcronym } from '../letter-case.ts';
import type { Citation, Reading, Word } from '../model.ts';
import {
  adjectiveCells,
  ALL_CELLS,
  columnsOf,
  GENITIVE,
  NOMINATIVE,
  nominativeAdjective,
  nounCells,
  type Cells,
  type Column,
} from './declension.ts';
import type { WordClasses } from './word-classes.ts';

/** A noun with the adjectives before it, which agree with it. */
interface Group {
  readonly adjectives: readonly Reading[];
  readonly noun: Reading;
  readonly cells: Cells;
}

/** The weight of a form that may well be wrong, so that any surer one is preferred. */
const DOUBTFUL = 0.1;

/** The weight of a nominative that the rules make, beside one that the text has. */
const MADE_UP = 0.3;

/** An adjective after one of these is half of a comparative or a superlative. */
const DEGREES = new Set(['более', 'менее', 'наиболее', 'самый', 'не']);

/** Determiners that set phrases have, unlike `свой` and `наш`. */
const DETERMINERS = new Set(['весь', 'тот', 'самый', 'сей', 'один', 'любой', 'каждый', 'такой']);

/** Puts Russian phrases into their dictionary form. */
export class RussianPhrases {
  readonly #classes: WordClasses;

  constructor(classes: WordClasses) {
    this.#classes = classes;
  }

  /** The head goes into the nominative or the infinitive. What it governs stays as it is. */
  cite(words: readonly Word[], before: Word | undefined): Citation[] {
    const [first, rest] = [words[0]!, words.slice(1)];
    const texts = words.map((word) => word.text);
    if (first.reading.partOfSpeech === 'adjective' && DEGREES.has(before?.reading.lemma ?? '')) return [];
    if (first.reading.partOfSpeech === 'preposition') {
      const isWhole = (rest.length === 1 && rest[0]!.reading.lemma === 'тот') || this.#isComplement(words);
      return isWhole ? [{ words: texts, partOfSpeech: 'adverb', weight: 1 }] : [];
    }
    const nominal = this.#citeNominal(words, before);
    if (nominal.length > 0 || first.reading.partOfSpeech !== 'verb') return nominal;
    const { lemma, verbForm } = first.reading;
    const object = this.#group(rest);
    // After a participle, or where it can only be a subject, the noun is not the verb's object.
    const isSubject =
      object !== undefined &&
      ((object.cells & ~NOMINATIVE) === 0 || (lemma.endsWith('ся') && (object.cells & NOMINATIVE) !== 0));
    if (verbForm === 'participle' || lemma === 'быть' || isSubject) return [];
    const isAdverb = rest.length === 1 && rest[0]!.reading.partOfSpeech === 'adverb' && lemma !== 'стать';
    return isAdverb || this.#isComplement(rest)
      ? [{ words: texts.with(0, lemma), partOfSpeech: 'verb', weight: 1 }]
      : [];
  }

  #citeNominal(words: readonly Word[], before: Word | undefined): Citation[] {
    const found = this.#group(words);
    if (!found) return [];
    // After a noun, `организации` is a genitive and so a singular.
    const isGenitive = before?.reading.partOfSpeech === 'noun' && (found.cells & GENITIVE) !== 0;
    const group = isGenitive ? { ...found, cells: found.cells & GENITIVE } : found;
    const tail = words.slice(group.adjectives.length + 1);
    const texts = tail.map((word) => word.text);
    if (tail.length === 0) return this.#nominatives(words, group, texts, 1);
    const next = this.#group(tail);
    if (
      next?.noun.partOfSpeech === 'name' &&
      next.adjectives.length === 0 &&
      tail.every((word) => hasCapital(word.text))
    ) {
      // A name may agree with the head (`президента Путина`) or depend on it (`президента России`).
      const isPerson = group.noun.partOfSpeech === 'name';
      const isUnchanged = tail.every((word) => fold(word.text) === fold(word.reading.lemma));
      const isNominative = fold(words[group.adjectives.length]!.text) === fold(group.noun.lemma);
      if (isNominative) return this.#nominatives(words, group, texts, 1);
      // `Тони Эббот` is not a case of `Тоня Эббот`, if nothing else in it is declined.
      const first = words[0]!;
      const isForeign =
        isUnchanged && hasCapital(first.text) && /[иео]$/.test(first.text) && group.adjectives.length === 0;
      if (isForeign)
        return [
          {
            words: words.map((word) => word.text),
            partOfSpeech: 'noun',
            number: 'singular',
            weight: DOUBTFUL,
          },
        ];
      if (isPerson)
        return this.#nominatives(
          words,
          group,
          tail.map((word) => inCaseOf(word.text, word.reading.lemma)),
          DOUBTFUL,
        );
      if (isUnchanged) return this.#nominatives(words, group, texts, 0.5);
      return next.cells & GENITIVE
        ? this.#nominatives(words, group, texts, group.cells & GENITIVE ? DOUBTFUL : 1)
        : [];
    }
    const isGoverned =
      tail[0]!.reading.partOfSpeech === 'preposition' ||
      (next !== undefined && (next.cells & GENITIVE) !== 0);
    return isGoverned && this.#isComplement(tail) ? this.#nominatives(words, group, texts, 1) : [];
  }

  /** One citation for each number that the group may have. */
  #nominatives(
    words: readonly Word[],
    { adjectives, noun, cells }: Group,
    tail: readonly string[],
    weight: number,
  ): Citation[] {
    const columns = columnsOf(cells);
    return columns.flatMap((column): Citation[] => {
      const head = this.#nominative(
        noun,
        column,
        this.#cells(words[adjectives.length]!.text, noun) === ALL_CELLS,
      );
      if (!head) return [];
      const cited = [...adjectives.map(({ lemma }) => nominativeAdjective(lemma, column)), head];
      const isAttested = cited.every((word, at) => fold(word) === fold(words[at]!.text));
      return [
        {
          words: [
            ...cited.map((word, at) =>
              fold(word) === fold(words[at]!.text) ? words[at]!.text : inCaseOf(words[at]!.text, word),
            ),
            ...tail,
          ],
          partOfSpeech: 'noun',
          number: column === 'plural' ? 'plural' : 'singular',
          weight: (weight / columns.length) * (isAttested ? 1 : MADE_UP),
        },
      ];
    });
  }

  #nominative({ lemma, isConverted }: Reading, column: Column, isUnchanged: boolean): string | undefined {
    if (isConverted) return /[ыио]й(ся)?$/.test(lemma) ? nominativeAdjective(lemma, column) : lemma;
    return column !== 'plural' || isUnchanged ? lemma : this.#classes.plural(lemma.toLowerCase());
  }

  /** Whether the words are noun groups, each after a preposition or, but for the first, in the genitive. */
  #isComplement(words: readonly Word[]): boolean {
    for (let at = 0; at < words.length;) {
      const isFree = at === 0 || words[at]!.reading.partOfSpeech === 'preposition';
      if (words[at]!.reading.partOfSpeech === 'preposition') at++;
      const group = this.#group(words.slice(at), true);
      if (!group || !(isFree || group.cells & GENITIVE)) return false;
      at += group.adjectives.length + 1;
    }
    return true;
  }

  /** The longest noun group with which the words begin. */
  #group(words: readonly Word[], allowsDeterminers = false): Group | undefined {
    const adjectives: Reading[] = [];
    let shared = ALL_CELLS;
    let longest: Group | undefined;
    for (const { text, reading, readings } of words) {
      const form = fold(text);
      const mayBeNoun = adjectives.length > 0 || isNominal(reading);
      for (const noun of mayBeNoun ? [reading, ...readings].filter(isNominal) : []) {
        const cells = shared & this.#cells(text, noun);
        if (cells === 0) continue;
        longest = { adjectives: [...adjectives], noun, cells };
        break;
      }
      if (allowsDeterminers && DETERMINERS.has(reading.lemma)) {
        adjectives.push(reading);
        continue;
      }
      const adjective = readings.find((other) => other.partOfSpeech === 'adjective');
      shared &= adjective ? adjectiveCells(form, fold(adjective.lemma)) : 0;
      if (shared === 0 || !/[ыио]й(ся)?$/.test(adjective!.lemma) || adjective!.lemma === 'третий') break;
      adjectives.push(adjective!);
    }
    return longest;
  }

  #cells(text: string, { lemma, isConverted, partOfSpeech }: Reading): Cells {
    const [form, key] = [fold(text), fold(lemma)];
    if (isConverted || (partOfSpeech === 'name' && /[сц]кий$/.test(key))) return adjectiveCells(form, key);
    const isIndeclinable =
      isAcronym(text) ||
      !/[а-я]$/.test(key) ||
      (partOfSpeech !== 'noun' && /[оеиуюэ]$/.test(key) && form === key);
    return isIndeclinable ? ALL_CELLS : nounCells(form, key, this.#classes.columnOf(key));
  }
}

/** A word of no known class is most often a noun that does not decline. */
function isNominal({ partOfSpeech }: Reading): boolean {
  return partOfSpeech === 'noun' || partOfSpeech === 'name' || partOfSpeech === undefined;
}
