import { Numbering } from '../../collections/numbering.ts';
import type { Reading } from '../../morphology/index.ts';
import type { Analysis, Form, Lemma } from './form.ts';
import { CLASSES } from './word-classes.ts';

/** The lemmas and analyses of one side, numbered as they are met. */
export class Inventory {
  readonly lemmas: Lemma[] = [];
  readonly analyses: Analysis[] = [];
  /** The lemmas that no dictionary has, and that come only from the look of their forms. */
  readonly unlisted = new Set<Lemma>();
  readonly #keys = new Numbering();
  /** Unambiguous forms that read alike share their analysis. There are two places a lemma: plural, and any other. */
  readonly #shared: (Analysis[] | undefined)[] = [];
  readonly #numberClass: number;
  readonly #keyOf: (word: string) => string;

  /** Where other words have no part of speech, numbers get none either. */
  constructor(hasPartsOfSpeech: boolean, keyOf: (word: string) => string) {
    this.#keyOf = keyOf;
    this.#numberClass = hasPartsOfSpeech ? CLASSES.indexOf('numeral') : 0;
  }

  findLemma(word: string): Lemma | undefined {
    const number = this.#keys.find(this.#keyOf(word));
    return number === undefined ? undefined : this.lemmas[number];
  }

  /** The analyses of a form, given its spelling and the key under which it is folded. */
  analyse(readings: readonly Reading[], kind: Form['kind'], text: string, key: string): Analysis[] {
    if (readings.length > 1)
      return readings.map((reading) => this.#add(reading, this.#lemmaOf(reading, text, key), kind));
    const reading = readings[0]!;
    const lemma = this.#lemmaOf(reading, text, key);
    const place = 2 * lemma.number + (reading.number === 'plural' ? 1 : 0);
    const shared = this.#shared[place];
    if (shared && shared[0]!.kind === kind && isSame(shared[0]!.reading, reading)) return shared;
    return (this.#shared[place] = [this.#add(reading, lemma, kind)]);
  }

  #lemmaOf({ lemma: text, isGuess }: Reading, form: string, key: string): Lemma {
    const folded = text === form ? key : this.#keyOf(text);
    const number = this.#keys.add(folded);
    const isNew = number === this.lemmas.length;
    if (isNew) {
      this.lemmas.push({ number, folded, text, asName: undefined, isGuess: false, stem: -1 });
      this.#shared.push(undefined, undefined);
    }
    const lemma = this.lemmas[number]!;
    if (!isGuess) this.unlisted.delete(lemma);
    else if (isNew) this.unlisted.add(lemma);
    return lemma;
  }

  #add(given: Reading, lemma: Lemma, kind: Form['kind']): Analysis {
    const { partOfSpeech, weight, number, verbForm, isConverted } = given;
    const analysis = {
      number: this.analyses.length,
      // Objects of one shape are read several times as fast.
      reading: { lemma: given.lemma, partOfSpeech, weight, number, verbForm, isConverted },
      lemma,
      wordClass: kind === 'number' ? this.#numberClass : CLASSES.indexOf(partOfSpeech),
      kind,
      chance: weight,
    };
    this.analyses.push(analysis);
    return analysis;
  }
}

function isSame(one: Reading, other: Reading): boolean {
  return (
    one.lemma === other.lemma &&
    one.partOfSpeech === other.partOfSpeech &&
    one.number === other.number &&
    one.verbForm === other.verbForm &&
    one.isConverted === other.isConverted
  );
}
