import { addTo, greatest } from '../../collections/maps.ts';
import type { Citation, GrammaticalNumber } from '../../morphology/index.ts';
import { hasCapital } from '../../morphology/letter-case.ts';
import type { Corpus, Occurrence } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import { project } from '../linking/projection.ts';
import type { WordLinks } from '../linking/word-links.ts';
import { citationsAt, pluralShare, usualTerm } from './citations.ts';
import { MOST_CANDIDATES, type Term } from './entries.ts';

/** One occurrence of a phrase, with the citation forms of its two sides. */
export interface CitedOccurrence {
  readonly occurrence: Occurrence;
  readonly source: readonly Citation[];
  readonly target: readonly Citation[];
}

/** A word that is seen once stands for a phrase only if it has this many letters, and this share of the phrase's. */
export const COMPOUND_LETTERS = 10;
const COMPOUND_SHARE = 0.85;

/** So many places are enough to find a phrase's dictionary form. */
const MOST_CITED = 40;

/** A word belongs to a set phrase's translation if it stands at this share of its places. */
const FIXED = 0.6;
const LONGEST_FIXED = 4;

/** A small word belongs to a word's translation if it stands beside it at this share of at least so many places. */
const INSEPARABLE = 0.85;
const LEAST_INSEPARABLE = 4;

/** The phrase that a word's translation is part of, where the word stands for all of it: `железная дорога`. */
export function phrasalTranslation(
  corpus: Corpus,
  links: WordLinks,
  occurrences: readonly Occurrence[],
): { term: Term; occurrences: Occurrence[] } | undefined {
  const wider = occurrences
    .flatMap(({ source }) => project(corpus, links, source, 1) ?? [])
    .filter(({ targetLength }) => targetLength > 1);
  const usual = byTranslation(corpus.target, wider)[0] ?? [];
  const best =
    usual.length < 2 && !(usual[0] && isLongEnough(corpus, usual[0]))
      ? []
      : usual
          .slice(0, MOST_CITED)
          .flatMap(
            (occurrence) =>
              citeOccurrence(corpus, occurrence, citationsAt(corpus.source, 0, occurrence.source, 1)) ?? [],
          );
  if (best.length === 0) return undefined;
  return {
    term: translationTerm(corpus.target, best, 'singular'),
    occurrences: usual,
  };
}

function isLongEnough({ source, target }: Corpus, occurrence: Occurrence): boolean {
  const { length } = source.analysisOf(occurrence.source).lemma.text;
  let letters = 0;
  for (let at = 0; at < occurrence.targetLength; at++)
    letters += target.analysisOf(occurrence.target + at).lemma.text.length;
  return length >= Math.max(COMPOUND_LETTERS, COMPOUND_SHARE * letters);
}

/** The words that usually stand around a set phrase's one linked word, as they stand: `по крайней мере`, `как будто`. */
export function fixedTranslation(
  { target }: Corpus,
  { sourceAt }: WordLinks,
  all: readonly Occurrence[],
): { term: Term; occurrences: readonly Occurrence[] } | undefined {
  const agreeing = (
    occurrences: readonly Occurrence[],
    formOf: (occurrence: Occurrence) => number,
  ): Occurrence[] | undefined => {
    const counts = new Map([[-1, 0]]);
    for (const occurrence of occurrences) addTo(counts, formOf(occurrence), 1);
    const usual = greatest(counts.set(-1, 0));
    const isFixed = counts.get(usual)! >= Math.max(2, FIXED * occurrences.length);
    return isFixed ? occurrences.filter((occurrence) => formOf(occurrence) === usual) : undefined;
  };
  const freeForm = ({ source, sourceLength }: Occurrence, at: number, border: number): number => {
    const isOthers = sourceAt[at]! >= 0 && (sourceAt[at]! < source || sourceAt[at]! >= source + sourceLength);
    return target.followsWord(border) && !isOthers ? target.formAt[at]! : -1;
  };
  let found = agreeing(all, (one) => target.formAt[one.target]!);
  if (!found) return undefined;
  while (found[0]!.targetLength < LONGEST_FIXED) {
    const before = agreeing(found, (one) => freeForm(one, one.target - 1, one.target));
    const longer: Occurrence[] | undefined =
      before ??
      agreeing(found, (one) => freeForm(one, one.target + one.targetLength, one.target + one.targetLength));
    if (!longer) break;
    found = longer.map((one) => ({
      ...one,
      target: one.target - (before ? 1 : 0),
      targetLength: one.targetLength + 1,
    }));
  }
  const { target: start, targetLength: length } = found[0]!;
  if (length === 1 && found.length < Math.max(3, all.length - 1)) return undefined;
  const words = Array.from({ length }, (_, at) => target.formOf(start + at).text);
  const isSpaced = length > 1 && target.spanAt(start).end < target.spanAt(start + 1).start;
  return { term: { text: words.join(isSpaced ? ' ' : ''), isPhrase: length > 1 }, occurrences: found };
}

/** A translation that is hardly ever without a small word: the particle of `point out`, the preposition of `at least`. */
export function withSmallWord(
  { target }: Corpus,
  { sourceAt }: WordLinks,
  all: readonly Occurrence[],
  partOfSpeech: 'verb' | 'adverb',
): { term: Term; occurrences: Occurrence[] } | undefined {
  if (all.length < LEAST_INSEPARABLE) return undefined;
  const step = partOfSpeech === 'verb' ? 1 : -1;
  const wording = ({ source, target: at }: Occurrence): string => {
    const small = at + step;
    if (
      !target.followsWord(Math.max(at, small)) ||
      (step < 0 && sourceAt[small]! >= 0 && sourceAt[small] !== source)
    )
      return '';
    const { text, analyses } = target.formOf(small);
    if (!analyses.some(({ reading }) => reading.partOfSpeech === (step < 0 ? 'preposition' : 'particle')))
      return '';
    const { lemma, reading } = target.analysisOf(at);
    if (step < 0) return `${text} ${target.formOf(at).text}`;
    return reading.partOfSpeech === 'verb' ? `${lemma.text} ${text}` : '';
  };
  const [text, found] = [...Map.groupBy(all, wording)].sort((a, b) => b[1].length - a[1].length)[0]!;
  if (!text || found.length < INSEPARABLE * all.length) return undefined;
  const occurrences = found.map((one) => ({
    ...one,
    target: one.target + Math.min(0, step),
    targetLength: 2,
  }));
  return { term: { text, isPhrase: true }, occurrences };
}

export function citeOccurrence(
  corpus: Corpus,
  occurrence: Occurrence,
  source: readonly Citation[],
): CitedOccurrence | undefined {
  if (source.length === 0) return undefined;
  const { pair } = corpus.segments[corpus.segmentAt[occurrence.source]!]!;
  const fits = (one: Citation, others: readonly Citation[]): boolean =>
    others.some(
      ({ partOfSpeech }) => !partOfSpeech || !one.partOfSpeech || partOfSpeech === one.partOfSpeech,
    );
  const target = citationsAt(corpus.target, pair, occurrence.target, occurrence.targetLength).filter((one) =>
    fits(one, source),
  );
  if (target.length === 0) return undefined;
  return {
    occurrence,
    source: source.length > 1 ? source.filter((one) => fits(one, target)) : source,
    target,
  };
}

/** The occurrences of each translation, the commonest first. */
export function byTranslation(side: Side, occurrences: readonly Occurrence[]): Occurrence[][] {
  const stemsOf = ({ target, targetLength }: Occurrence): string => {
    let key = '';
    for (let position = target; position < target + targetLength; position++)
      key += `${side.stemAt[position]} `;
    return key;
  };
  return [...Map.groupBy(occurrences, stemsOf).values()]
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_CANDIDATES);
}

/** A translation takes the number that it has beside the headword's. */
export function translationTerm(
  side: Side,
  places: readonly CitedOccurrence[],
  ofHeadword: GrammaticalNumber,
): Term {
  const beside = places.filter(({ source }) =>
    source.some(({ number }) => (number ?? ofHeadword) === ofHeadword),
  );
  const share = pluralShare(beside.map(({ target }) => target));
  const number = share === undefined || share === 0.5 ? ofHeadword : share > 0.5 ? 'plural' : 'singular';
  const isPhrase = places[0]!.occurrence.targetLength > 1;
  const term = usualTerm(
    places.flatMap(({ target }) => target),
    isPhrase,
    isPhrase ? number : undefined,
  );
  // The name of a document or a body may only ever open sentences.
  const isTitle = places.every(
    ({ source, occurrence }) =>
      hasCapital(source[0]!.words.at(-1)!) && hasCapital(side.spellingOf(occurrence.target)),
  );
  if (isTitle && isPhrase) return { text: term.text[0]!.toUpperCase() + term.text.slice(1), isPhrase };
  if (isPhrase) return term;
  const plural = number === 'plural' && side.grammar?.plural?.(term.text);
  if (plural) return { text: plural };
  const isGuess = places.some(({ occurrence }) => {
    const { lemma } = side.analysisOf(occurrence.target);
    return lemma.isGuess && lemma.text === term.text;
  });
  return { ...term, isGuess };
}
