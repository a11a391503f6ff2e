import type { PartOfSpeech } from '../dictionary/model.ts';
import type { Reading } from './model.ts';

/** The words of a list in resources/morphology, where each line holds several. */
export function wordsOf(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split(' '));
}

/** Lines of words by part of speech. A word that inflects is written `lemma:form,form`. */
type Paradigms = Partial<Record<PartOfSpeech, readonly string[]>>;

/** A language's file in resources/morphology. */
export interface WordLists {
  /** Words whose other readings are too rare to count. */
  readonly sure: Paradigms;
  /** Words that may be something else as well. */
  readonly likely: Paradigms;
}

const NONE: readonly Reading[] = [];

/** The words that the project lists itself: closed classes, and forms that no rule gives. */
export class ListedWords {
  readonly #readings = new Map<string, Reading[]>();
  readonly #forms = new Map<string, string[]>();
  readonly #sure = new Set<string>();

  constructor({ sure, likely }: WordLists) {
    for (const paradigms of [sure, likely]) {
      for (const [partOfSpeech, lines] of Object.entries(paradigms) as [PartOfSpeech, string[]][]) {
        for (const entry of wordsOf(lines)) {
          const forms = entry.split(/[:,]/);
          const reading = { lemma: forms[0]!, partOfSpeech, weight: 1, isConverted: forms.length === 1 };
          this.#forms.set(reading.lemma, [...this.formsOf(reading.lemma), ...forms]);
          for (const form of forms) {
            this.#readings.set(form, [...this.readingsOf(form), reading]);
            if (paradigms === sure) this.#sure.add(form);
          }
        }
      }
    }
  }

  readingsOf(form: string): readonly Reading[] {
    return this.#readings.get(form) ?? NONE;
  }

  formsOf(lemma: string): readonly string[] {
    return this.#forms.get(lemma) ?? [];
  }

  isSure(form: string): boolean {
    return this.#sure.has(form);
  }
}

/** Each lemma and part of speech once, with its greatest weight. The likeliest comes first. */
export function distinctReadings(readings: readonly Reading[]): Reading[] {
  if (readings.length < 2) return [...readings];
  return readings
    .toSorted((a, b) => b.weight - a.weight)
    .filter(
      ({ lemma, partOfSpeech }, at, all) =>
        all.findIndex((other) => other.lemma === lemma && other.partOfSpeech === partOfSpeech) === at,
    );
}

/** A package's inflection table, turned round so that a form gives its lemmas. */
export class FormIndex {
  readonly #lemmas = new Map<string, string | string[]>();
  #forms: Map<string, string[]> | undefined;

  add(form: string, lemma: string): void {
    const known = this.#lemmas.get(form);
    if (known === undefined) this.#lemmas.set(form, lemma);
    else if (typeof known === 'string' ? known !== lemma : !known.includes(lemma))
      this.#lemmas.set(form, [known, lemma].flat());
  }

  lemmasOf(form: string): readonly string[] {
    const known = this.#lemmas.get(form) ?? [];
    return typeof known === 'string' ? [known] : known;
  }

  /** The first call turns the whole index round again. */
  formsOf(lemma: string): readonly string[] {
    if (!this.#forms) {
      this.#forms = new Map();
      for (const form of this.#lemmas.keys())
        for (const one of this.lemmasOf(form)) this.#forms.set(one, [...(this.#forms.get(one) ?? []), form]);
    }
    return this.#forms.get(lemma) ?? [];
  }
}

/** An inflection table, nested by tense, case, person or number. */
export type Inflection = string | boolean | readonly string[] | { readonly [cell: string]: Inflection };

/** Visits every cell of a table. A cell is a form, or a list of words. */
export function forEachCell(table: Inflection | undefined, visit: (cell: string | string[]) => void): void {
  if (typeof table === 'string' || Array.isArray(table)) visit(table);
  else if (typeof table === 'object')
    for (const name in table) forEachCell((table as Record<string, Inflection>)[name], visit);
}
