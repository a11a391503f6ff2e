/** What the word links say about each form of a language that has no morphology. */
import { addTo, greatest } from '../../collections/maps.ts';
import type { PartOfSpeech } from '../../dictionary/model.ts';
import { hasCapital } from '../../morphology/letter-case.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import type { Form, Lemma } from '../lemmas/form.ts';
import { WEAKEST_LINK, type WordLinks } from '../linking/word-links.ts';

export interface FormEvidence {
  readonly form: Form;
  /** The weight of all its links. */
  readonly weight: number;
  /** The share of that weight that goes to each lemma of the other side, or to each stem if lemmas are unknown. */
  readonly translations: ReadonlyMap<number, number>;
  readonly usual: Lemma | undefined;
  /** The usual part of speech of its translations. */
  readonly partOfSpeech: PartOfSpeech | undefined;
  /** Whether most of them are names. */
  readonly isName: boolean;
  /** The weight of the links to words that stand as they would in a dictionary: a subject, an infinitive. */
  readonly plain: number;
  /** The weight of the links to function words. */
  readonly functional: number;
}

const IN_NOUN_PHRASE: ReadonlySet<PartOfSpeech | undefined> = new Set<PartOfSpeech>([
  'determiner',
  'adjective',
  'noun',
  'name',
  'numeral',
]);

export function gatherEvidence(corpus: Corpus, links: WordLinks, name: 'source' | 'target'): FormEvidence[] {
  const [side, other] = name === 'source' ? [corpus.source, corpus.target] : [corpus.target, corpus.source];
  const tallies = side.forms.map(() => ({
    lemmas: new Map<Lemma, number>(),
    classes: new Map<PartOfSpeech | undefined, number>(),
    weight: 0,
    names: 0,
    plain: 0,
    functional: 0,
  }));
  for (let position = 0; position < links.targetAt.length; position++) {
    const strength = links.strengthAt[position]!;
    if (strength < WEAKEST_LINK) continue;
    const own = name === 'source' ? position : links.targetAt[position]!;
    const theirs = name === 'source' ? links.targetAt[position]! : position;
    const { lemma, reading, kind } = other.analysisOf(theirs);
    const tally = tallies[side.formAt[own]!]!;
    addTo(tally.lemmas, lemma, strength);
    addTo(tally.classes, reading.partOfSpeech === 'name' ? 'noun' : reading.partOfSpeech, strength);
    tally.weight += strength;
    if (reading.partOfSpeech === 'name') tally.names += strength;
    if (kind === 'function') tally.functional += strength;
    tally.plain +=
      strength * (reading.partOfSpeech ? plainness(other, theirs) : side.opensSentence(own) ? 1 : 0.3);
  }
  return tallies.map(({ lemmas, classes, weight, names, plain, functional }, number) => {
    const translations = new Map<number, number>();
    for (const [{ stem, number }, links] of lemmas)
      addTo(translations, other.grammar ? number : stem, links / weight);
    return {
      form: side.forms[number]!,
      weight,
      translations,
      usual: weight > 0 ? greatest(lemmas) : undefined,
      partOfSpeech: weight > 0 ? greatest(classes) : undefined,
      isName: 2 * names > weight,
      plain,
      functional,
    };
  });
}

/** How likely it is, from 0 to 1, that what translates this word is in its citation form. */
function plainness(side: Side, position: number): number {
  const { lemma, reading } = side.analysisOf(position);
  if (side.formOf(position).folded !== lemma.folded) return 0;
  const classAt = (at: number): PartOfSpeech | undefined => side.analysisOf(at).reading.partOfSpeech;
  if (reading.partOfSpeech === 'verb') {
    // After its subject, a verb that looks like an infinitive is none.
    if (!side.followsWord(position)) return 0.1;
    return classAt(position - 1) === 'preposition' ? 1 : classAt(position - 1) === 'verb' ? 0.8 : 0.1;
  }
  if (!IN_NOUN_PHRASE.has(reading.partOfSpeech)) return 1;
  let first = position;
  while (side.followsWord(first) && IN_NOUN_PHRASE.has(classAt(first - 1))) first--;
  const isModifier =
    reading.partOfSpeech !== 'adjective' &&
    side.followsWord(position + 1) &&
    classAt(position + 1) === 'noun';
  if (isModifier) return 0.1;
  if (!side.followsWord(first)) return 1;
  const before = side.analysisOf(first - 1);
  if (before.reading.partOfSpeech === 'preposition') return 0;
  return before.reading.partOfSpeech === 'verb' && before.kind === 'content' ? 0.1 : 0.6;
}

/** How much of their translations two forms share, from 0 to 1. */
export function overlap(one: FormEvidence, other: FormEvidence): number {
  if (one.translations.size > other.translations.size) return overlap(other, one);
  let shared = 0;
  for (const [key, share] of one.translations)
    shared += Math.sqrt(share * (other.translations.get(key) ?? 0));
  return shared;
}

/** The name that a form is, with an ending added, if its translation spells it: `Smithin` is a form of `Smith`. */
export function bareName({ form, usual, isName }: FormEvidence): string | undefined {
  return isName &&
    usual &&
    hasCapital(form.asName ?? form.text) &&
    usual.folded.length > 2 &&
    form.folded.startsWith(usual.folded) &&
    form.folded.length - usual.folded.length <= 4
    ? usual.folded
    : undefined;
}
