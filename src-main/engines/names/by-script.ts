import { getOrAdd } from '../collections/maps.ts';
import { editDistance } from '../text/distance.ts';
import { fold } from '../text/fold.ts';
import type { Comparison, Reason } from './comparison.ts';
import { Forms } from './forms.ts';
import type { Vocabulary } from './lk/vocabulary.ts';
import type { Variants } from './model.ts';
import { isLatin, romanise } from './phonetic/romanise.ts';

const romanised: Variants = (component) => (isLatin(component) ? [] : [romanise(component)]);

/**
 * A component that the rules can read is sought under its variants, and any other among the variants of the list.
 * Both are also sought as they stand. Transcriptions waver between ё and е, so all is folded.
 */
export class ByScript {
  readonly #terms: Vocabulary;
  readonly #folded: Forms;
  readonly #transcribed = new WeakMap<Variants, Forms>();

  constructor(terms: Vocabulary) {
    this.#terms = terms;
    this.#folded = new Forms(terms, (term) => (fold(term) === term ? [] : [fold(term)]));
  }

  comparison(limit: number, variants: Variants = romanised): Comparison {
    const known = new Map<string, string[]>();
    const variantsOf = (component: string): string[] =>
      getOrAdd(known, component, () => usable(variants, component));
    return {
      near: (component) => this.#near(fold(component), variantsOf(component), limit, variants),
      penalty: () => limit + 1,
      reason: (query, name) =>
        variantsOf(query).length > 0
          ? closest('query', query, variantsOf(query), name)
          : closest('name', name, variantsOf(name), query),
    };
  }

  #near(query: string, own: readonly string[], limit: number, variants: Variants): Map<number, number> {
    const found = new Map<number, number>();
    const onTerm = (term: number, distance: number): void => {
      if (distance < (found.get(term) ?? Infinity)) found.set(term, distance);
    };
    for (const form of new Set([query, ...own.map(fold)])) {
      this.#terms.near(form, limit, onTerm);
      this.#folded.near(form, limit, onTerm);
    }
    if (own.length === 0) this.#variantsOfList(variants).near(query, limit, onTerm);
    return found;
  }

  #variantsOfList(variants: Variants): Forms {
    return getOrAdd(
      this.#transcribed,
      variants,
      () => new Forms(this.#terms, (term) => [...new Set(usable(variants, term).map(fold))]),
    );
  }
}

/** Rules return what they cannot read, unchanged or as signs. */
function usable(variants: Variants, component: string): string[] {
  return variants(component).filter((variant) => /\p{L}/u.test(variant) && fold(variant) !== fold(component));
}

function closest(of: 'query' | 'name', own: string, variants: readonly string[], other: string): Reason {
  let reason: Reason = { normalise: fold };
  let least = editDistance(fold(own), fold(other));
  for (const text of variants) {
    const distance = editDistance(fold(text), fold(other), least);
    if (distance < least) [least, reason] = [distance, { normalise: fold, variant: { of, text } }];
  }
  return reason;
}
