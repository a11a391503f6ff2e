import type { Morphology } from './model.ts';

/** A morphology that asks the second one only about words that the first lacks, so the second can spoil nothing. */
export function supplemented(main: Morphology, supplement: Morphology): Morphology {
  return {
    ...main,
    readings(word) {
      const known = main.readings(word);
      return known.length > 0 ? known : supplement.readings(word);
    },
    forms(word) {
      const known = main.forms(word);
      const lemmas = new Set(main.readings(word).map(({ lemma }) => lemma));
      const isOwn = (form: string): boolean =>
        known.length === 0 ||
        (main.readings(form).length === 0 &&
          supplement.readings(form).some(({ lemma }) => lemmas.has(lemma)));
      return [...new Set([...known, ...supplement.forms(word).filter(isOwn)])];
    },
  };
}
