import type { PartOfSpeech } from '../../dictionary/model.ts';
import { fold } from '../../text/fold.ts';
import type { HunspellDictionary } from '../hunspell/dictionary.ts';
import { hasCapital, isAcronym, listedSpellings } from '../letter-case.ts';
import type { Reading } from '../model.ts';
import { crossCheck } from './cross-check.ts';
import type { OpenCorpora } from './opencorpora.ts';
import { adjectiveCells, nounCells, numberOf } from './declension.ts';
import { guessByEnding } from './guess.ts';
import { ADJECTIVE_DETERMINERS, LISTED, NOT_PARTICIPLES, NOUN_ADJECTIVES, ONLY_LISTED } from './lists.ts';
import {
  possibleAdjectives,
  possibleInfinitives,
  possibleNouns,
  possibleVerbForms,
} from './irregular-forms.ts';
import type { WordClasses } from './word-classes.ts';

/** Imperatives and gerunds are rare beside the nouns that look like them: `моря`, `цели`. */
const RARE_VERB_FORM = /([^л]и|[ая]|[^т]ь|й)$/;

/** A shorter end of a word is too often a word by chance, unless a long first part comes before it. */
const SHORTEST_TAIL = 4;
const LONG_HEAD = /^.{4,}о$/;

/** Finds what a Russian word may be: by the lists, by the dictionary's rules, and by rules for the irregular forms that it lists apart. */
export class RussianReader {
  readonly #dictionary: HunspellDictionary;
  readonly #classes: WordClasses;
  readonly #corpora: OpenCorpora;
  readonly #verbsOfParticiples = new Map<string, string | undefined>();

  constructor(dictionary: HunspellDictionary, classes: WordClasses, corpora: OpenCorpora) {
    this.#corpora = corpora;
    this.#dictionary = dictionary;
    this.#classes = classes;
  }

  readings(word: string): Reading[] {
    const folded = fold(word);
    let found = isAcronym(word) && this.#dictionary.accepts(word) ? [] : [...(LISTED.get(folded) ?? [])];
    if (found.length === 0 || !ONLY_LISTED.has(folded)) {
      const isListed = found.some((reading) => reading.weight > 0.5);
      for (const spelling of listedSpellings(word)) this.#read(spelling, isListed, found);
      if (found.length === 0 && /[ёЁ]/.test(word))
        return this.readings(word.replaceAll('ё', 'е').replaceAll('Ё', 'Е'));
      if (!isListed) found = crossCheck(this.#corpora, word, folded, found);
    }
    if (found.length === 1) return [this.#numbered(found[0]!, folded)];
    const readings: Reading[] = [];
    for (const reading of found) {
      const { lemma, partOfSpeech } = reading;
      if (readings.some((other) => other.partOfSpeech === partOfSpeech && fold(other.lemma) === fold(lemma)))
        continue;
      readings.push(this.#numbered(reading, folded));
    }
    return readings;
  }

  guess(word: string): Reading[] {
    const [, head, tail] = /^(.+-)(.+)$/.exec(word) ?? [];
    if (!head || !tail) return this.#readCompound(word) ?? guessByEnding(word);
    if (/^(по|во?)-$/i.test(head)) return [{ lemma: word.toLowerCase(), partOfSpeech: 'adverb', weight: 1 }];
    const readings = /^(то|нибудь|либо|ка|таки)$/.test(tail)
      ? this.readings(head.slice(0, -1)).map((reading) => ({ ...reading, lemma: `${reading.lemma}-${tail}` }))
      : this.readings(tail).map((reading) => ({ ...reading, lemma: head + reading.lemma, isGuess: true }));
    return readings.length > 0 ? readings : guessByEnding(word);
  }

  /** A word that ends in a known one declines like it: `видеоигр`, `неплатежа`. */
  #readCompound(word: string): Reading[] | undefined {
    if (hasCapital(word)) return undefined;
    for (let cut = 2; cut <= word.length - SHORTEST_TAIL + 1; cut++) {
      const head = word.slice(0, cut);
      if (word.length - cut < SHORTEST_TAIL && !LONG_HEAD.test(head)) break;
      if (
        !/[аеиоу]$|^(гос|сверх|спец|кибер|супер|меж)$/.test(head) ||
        !this.#dictionary.accepts(word.slice(cut))
      )
        continue;
      const readings = this.readings(word.slice(cut)).filter(
        ({ partOfSpeech }) => partOfSpeech !== undefined,
      );
      if (readings.length > 0)
        return readings.map((reading) => ({ ...reading, lemma: head + reading.lemma, isGuess: true }));
    }
    return undefined;
  }

  #read(word: string, isListed: boolean, found: Reading[]): void {
    const form = fold(word);
    for (const { stem } of this.#dictionary.derive(word)) {
      const lemma = stem.lemma ?? stem.text;
      const classes = this.#classes.of(lemma);
      // The dictionary inflects `люди` and `деньга` as lemmas; the lists overrule it.
      if (
        classes[0] === 'noun' &&
        isListed &&
        (lemma === 'деньга' || form === 'цветы' || LISTED.get(lemma)?.every((other) => other.lemma !== lemma))
      )
        continue;
      if (hasCapital(lemma) && classes.length > 0) found.push({ lemma, partOfSpeech: 'name', weight: 1 });
      else if (classes.length === 0) {
        if (!isListed) this.#readStray(word, lemma, found);
      } else if (classes[0] === 'adjective') this.#readAdjective(form, lemma, found);
      else {
        for (const partOfSpeech of classes) {
          if (
            classes.length > 1 &&
            form !== lemma &&
            (partOfSpeech === 'noun') !== /[тч](и|ью|ей|[ая](м|ми|х))$/.test(form)
          )
            continue;
          const isRare =
            partOfSpeech === 'verb'
              ? form !== lemma && RARE_VERB_FORM.test(form) && !/(ла|ся|сь)$/.test(form)
              : classes.length > 1 || this.#isPractitioner(form, lemma);
          found.push({
            lemma: partOfSpeech === 'noun' ? this.#classes.singular(lemma) : lemma,
            partOfSpeech,
            weight: isRare ? 0.2 : 1,
          });
        }
      }
    }
  }

  /** `политики` and `практике` are more often of the field than of the person. */
  #isPractitioner(form: string, lemma: string): boolean {
    return lemma.endsWith('ик') && form.length === lemma.length + 1 && this.#classes.is(`${lemma}а`, 'noun');
  }

  #readStray(word: string, stem: string, found: Reading[]): void {
    const [form, before] = [stem.replaceAll('ё', 'е'), found.length];
    const add = (lemma: string | undefined, partOfSpeech: PartOfSpeech): void => {
      if (lemma) found.push({ lemma, partOfSpeech, weight: 1 });
    };
    const noun =
      word === stem && !form.endsWith('о')
        ? possibleNouns(form).find((lemma) => this.#classes.is(lemma, 'noun'))
        : undefined;
    if (hasCapital(word))
      return add(noun && noun.length < word.length && !/[еиу]$/.test(form) ? noun : word, 'name');
    const adjective = possibleAdjectives(form).find((lemma) => this.#classes.is(lemma, 'adjective'));
    add(
      possibleInfinitives(form).find((lemma) => this.#classes.is(lemma, 'verb')),
      'verb',
    );
    add(noun && this.#classes.singular(noun), 'noun');
    // `пришла` is hardly ever the short form of `пришлый`.
    if (adjective && !(found.length > before && adjective.endsWith('лый')))
      this.#readAdjective(fold(word), adjective, found);
    if (found.length === before) found.push({ lemma: word, partOfSpeech: undefined, weight: 1 });
  }

  #readAdjective(form: string, lemma: string, found: Reading[]): void {
    const key = fold(lemma);
    if (ADJECTIVE_DETERMINERS.has(key))
      return void found.push({ lemma, partOfSpeech: 'determiner', weight: 1 });
    const isComparative = form.endsWith('ее') && !key.endsWith('ий');
    const cells = form.length < key.length || isComparative ? 0 : adjectiveCells(form, key);
    const verb = this.#verbOf(key);
    const isAdverb =
      cells === 0 &&
      form.length < key.length &&
      /(о|ски|цки|ще|нне|айне)$/.test(form) &&
      !(verb && /[^н]но$|то$/.test(form));
    if (isAdverb) found.push({ lemma: form, partOfSpeech: 'adverb', weight: 1, isConverted: true });
    if (verb && !isAdverb) {
      // A participle that has a comparative has become an adjective.
      const weight = this.#dictionary.accepts(`${key.slice(0, -2)}ее`) && key.endsWith('ый') ? 0.3 : 1;
      found.push({ lemma: verb, partOfSpeech: 'verb', verbForm: 'participle', weight });
    }
    // Of two adjectives that differ only in stress, the one in -ой is the common one: `основной`, `большой`.
    const isDoublet =
      !key.endsWith('ой') && form !== key && this.#classes.is(`${key.slice(0, -2)}ой`, 'adjective');
    const weight = (cells === 0 ? 0.3 : verb ? 0.5 : 1) * (isDoublet ? 0.4 : 1);
    found.push({ lemma, partOfSpeech: 'adjective', weight, isConverted: verb !== undefined });
    if (cells !== 0 && NOUN_ADJECTIVES.has(key)) {
      found.push({ lemma, partOfSpeech: 'noun', weight: 0.8, isConverted: true, number: numberOf(cells) });
    }
  }

  #verbOf(participle: string): string | undefined {
    if (!this.#verbsOfParticiples.has(participle)) {
      // The verb's form may look like this participle's short form, and lead back here.
      this.#verbsOfParticiples.set(participle, undefined);
      const forms = NOT_PARTICIPLES.has(participle) ? [] : possibleVerbForms(participle);
      this.#verbsOfParticiples.set(participle, this.#firstVerb(forms));
    }
    return this.#verbsOfParticiples.get(participle);
  }

  #firstVerb(forms: readonly string[]): string | undefined {
    for (const form of forms) {
      const verb = this.readings(form).find((reading) => reading.partOfSpeech === 'verb');
      if (verb) return verb.lemma;
    }
    return undefined;
  }

  #numbered(reading: Reading, form: string): Reading {
    if (reading.partOfSpeech !== 'noun' || reading.isConverted) return reading;
    const { lemma, partOfSpeech, weight } = reading;
    const key = fold(lemma);
    // `данные` has no forms but the adjective's.
    if (key.endsWith('ые')) return { ...reading, isConverted: true };
    const column = this.#classes.columnOf(key);
    // A noun with no singular is not the plural of anything.
    return {
      lemma,
      partOfSpeech,
      weight,
      number: column === 'plural' ? undefined : numberOf(nounCells(form, key, column)),
    };
  }
}
