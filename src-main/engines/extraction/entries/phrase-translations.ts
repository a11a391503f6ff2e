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
    usual.length < 2
      ? []
      : usual.flatMap(
          (occurrence) =>
            citeOccurrence(corpus, occurrence, citationsAt(corpus.source, 0, occurrence.source, 1)) ?? [],
        );
  if (best.length === 0) return undefined;
  return {
    term: translationTerm(corpus.target, best, 'singular'),
    occurrences: best.map(({ occurrence }) => occurrence),
  };
}

export function citeOccurrence(
  corpus: Corpus,
  occurrence: Occurrence,
  source: readonly Citation[],
): CitedOccurrence | undefined {
  if (source.length === 0) return undefined;
  const { pair } = corpus.segments[corpus.segmentAt[occurrence.source]!]!;
  const own = source[0]!.partOfSpeech;
  const target = citationsAt(corpus.target, pair, occurrence.target, occurrence.targetLength).filter(
    ({ partOfSpeech }) => !own || !partOfSpeech || own === partOfSpeech,
  );
  return target.length > 0 ? { occurrence, source, target } : undefined;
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
  return !isPhrase && number === 'plural' ? { text: side.grammar?.plural(term.text) ?? term.text } : term;
}
