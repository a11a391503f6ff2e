/** The grammar that a dictionary prints beside a translation. */
import type { PartOfSpeech } from '../../dictionary/model.ts';
import type { Morphology } from '../../morphology/index.ts';
import type { Lemma } from '../lemmas/form.ts';
import type { GrammarLabel } from '../model.ts';

/** By the values that `Morphology.describe` gives. */
const LABELS: Readonly<Record<string, GrammarLabel>> = {
  m: 'masculine',
  f: 'feminine',
  'm/f': 'common',
  n: 'neuter',
  pl: 'plural',
  impf: 'imperfective',
  pf: 'perfective',
};

export function grammarOf(
  morphology: Morphology | undefined,
  lemma: string,
  partOfSpeech: PartOfSpeech | undefined,
): GrammarLabel | undefined {
  if (partOfSpeech !== 'noun' && partOfSpeech !== 'verb') return undefined;
  const grammar = morphology?.describe?.(lemma, partOfSpeech);
  return LABELS[grammar?.number ?? grammar?.gender ?? grammar?.aspect ?? ''];
}

/** For a perfective verb, the imperfectives that may be its partner, likeliest first. For any other word, none. */
export type Aspects = (verb: Lemma) => readonly string[];

export function aspectsOf(morphology: Morphology | undefined): Aspects {
  const found = new Map<Lemma, string[]>();
  return (verb) => {
    if (!morphology?.aspectPartners) return [];
    if (!found.has(verb))
      found.set(
        verb,
        grammarOf(morphology, verb.text, 'verb') === 'perfective' ? morphology.aspectPartners(verb.text) : [],
      );
    return found.get(verb)!;
  };
}
