/** The grammar that a dictionary prints beside a translation. */
import { getOrAdd } from '../../collections/maps.ts';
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

/** A word translates many headwords, and is looked up once. */
const described = new WeakMap<Morphology, Record<'noun' | 'verb', Map<string, GrammarLabel | undefined>>>();

export function grammarOf(
  morphology: Morphology | undefined,
  lemma: string,
  partOfSpeech: PartOfSpeech | undefined,
): GrammarLabel | undefined {
  if (!morphology?.describe || (partOfSpeech !== 'noun' && partOfSpeech !== 'verb')) return undefined;
  if (!described.has(morphology)) described.set(morphology, { noun: new Map(), verb: new Map() });
  const labels = described.get(morphology)![partOfSpeech];
  if (!labels.has(lemma)) {
    const grammar = morphology.describe(lemma, partOfSpeech);
    labels.set(lemma, LABELS[grammar?.number ?? grammar?.gender ?? grammar?.aspect ?? '']);
  }
  return labels.get(lemma);
}

/** For a perfective verb, the imperfectives that may be its partner, likeliest first. For any other word, none. */
export type Aspects = (verb: Lemma) => readonly string[];

export function aspectsOf(morphology: Morphology | undefined): Aspects {
  const found = new Map<Lemma, string[]>();
  return (verb) =>
    getOrAdd(
      found,
      verb,
      () =>
        (grammarOf(morphology, verb.text, 'verb') === 'perfective' &&
          morphology?.aspectPartners?.(verb.text)) ||
        [],
    );
}
