import { tabulate } from '../../collections/arrays.ts';
import { addTo } from '../../collections/maps.ts';
import type { Side } from '../corpus/side.ts';
import type { Lemma } from './form.ts';

/**
 * Counts how lemmas that share a form and a part of speech are translated in their unambiguous forms. `политики` may
 * be of `политика` or of `политик`, but `политикой` and `политиков` show which is `politics` and which `politician`.
 */
export class HomographTranslations {
  readonly #side: Side;
  /** For each form, 1 if it has several lemmas of one part of speech. */
  readonly #isHomograph: Int32Array;
  /** For each form, its only lemma if that lemma has a homograph in another form, or else -1. */
  readonly #unambiguousLemmas: Int32Array;
  readonly #counts = new Map<number, number>();

  constructor(side: Side) {
    this.#side = side;
    const hasHomograph = new Uint8Array(side.lemmas.length);
    this.#isHomograph = tabulate(side.forms, ({ analyses }) => {
      const first = analyses[0]!;
      let isHomograph = 0;
      for (const { lemma, wordClass } of analyses) {
        if (lemma !== first.lemma && wordClass === first.wordClass)
          isHomograph = hasHomograph[lemma.number] = hasHomograph[first.lemma.number] = 1;
      }
      return isHomograph;
    });
    this.#unambiguousLemmas = tabulate(side.forms, ({ analyses }) => {
      const { number } = analyses[0]!.lemma;
      return analyses.length === 1 && hasHomograph[number] ? number : -1;
    });
  }

  /** Notes that the word is linked to one with this stem. */
  note(position: number, stem: number): void {
    const lemma = this.#unambiguousLemmas[this.#side.formAt[position]!]!;
    if (lemma >= 0) addTo(this.#counts, this.#key(lemma, stem), 1);
  }

  isHomograph(position: number): boolean {
    return this.#isHomograph[this.#side.formAt[position]!] === 1;
  }

  count(lemma: Lemma, stem: number): number {
    return this.#counts.get(this.#key(lemma.number, stem)) ?? 0;
  }

  #key(lemma: number, stem: number): number {
    return stem * this.#side.lemmas.length + lemma;
  }
}
