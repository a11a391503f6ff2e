import { addTo, greatest } from '../collections/maps.ts';
import type { PartOfSpeech } from '../dictionary/model.ts';
import type { OnProgress } from '../progress.ts';
import type { TermPair } from '../text/term-pair.ts';
import type { Corpus, Occurrence } from './corpus/corpus.ts';
import type { Group } from './corpus/groups.ts';
import type { Side } from './corpus/side.ts';
import { citationsAt, usualTerm } from './entries/citations.ts';
import { MOST_CANDIDATES, type DraftEntry, type Term } from './entries/entries.ts';
import { examplePicker } from './entries/examples.ts';
import { isSameClass } from './lemmas/word-classes.ts';
import { findUnits, type Units } from './cooccurrence-units.ts';

/** A lower score gives no translation. */
const THRESHOLD = 0.15;

/**
 * The `cooccurrence` method: the score of a translation is the number of pairs that have both it and the headword, over
 * the number that have the headword. The part of speech must fit, as far as it is known, and a function word
 * translates only a function word.
 */
export function findByCooccurrence(
  corpus: Corpus,
  dictionary: readonly TermPair[],
  onProgress: OnProgress,
): DraftEntry[] {
  const { source, target, segments } = corpus;
  const headwords = findUnits(
    source,
    segments.map((segment) => segment.source),
  );
  const translations = findUnits(
    target,
    segments.map((segment) => segment.target),
  );
  const partsOfSpeech = translations.all.map((unit) => partOfSpeechOf(target, unit));
  const known = knownPairs(corpus, dictionary);
  const pickExamples = examplePicker(corpus);
  const counter = new Counter(corpus, translations);

  return headwords.all.map((headword, index) => {
    if (index % 2000 === 0) onProgress(index / headwords.all.length);
    // One position in each pair.
    const places = headword.positions.filter(
      (position, at, all) => at === 0 || corpus.segmentAt[position] !== corpus.segmentAt[all[at - 1]!],
    );
    const partOfSpeech = partOfSpeechOf(source, headword);
    const isFunctional = isFunctionWord(source, headword);
    const ranked = counter
      .count(places, THRESHOLD * places.length)
      .map(({ number, count }) => ({ number, count, unit: translations.all[number]! }))
      .filter(
        ({ unit, number }) =>
          isFunctionWord(target, unit) === isFunctional &&
          (isFunctional || isSameClass(partOfSpeech, partsOfSpeech[number])),
      )
      .map((found) => ({
        ...found,
        isKnown: Number(
          known.size > 0 && known.has(`${stems(source, headword)}|${stems(target, found.unit)}`),
        ),
        lengthGap: Math.abs(found.unit.length - headword.length),
      }))
      // Of equal scores: what the dictionary lacks, then a like number of words, then what is rarer elsewhere.
      .sort(
        (a, b) =>
          b.count - a.count ||
          a.isKnown - b.isKnown ||
          a.lengthGap - b.lengthGap ||
          a.unit.positions.length - b.unit.positions.length,
      );
    return {
      term: termOf(
        corpus,
        'source',
        Array.from(places, (source) => ({ source, target: -1 })),
        headword.length,
      ),
      partOfSpeech,
      isFunctionWord: isFunctional,
      frequency: headword.positions.length,
      translations: ranked.slice(0, MOST_CANDIDATES).map(({ number, count, unit }) => {
        const occurrences = counter.locate(places, headword.length, number);
        const term = termOf(corpus, 'target', occurrences, unit.length);
        return {
          term,
          score: count / places.length,
          count,
          strength: 1,
          partOfSpeech,
          examples: pickExamples(occurrences),
        };
      }),
    };
  });
}

/** Looks through the target halves of the pairs in which given source positions lie. */
class Counter {
  readonly #corpus: Corpus;
  readonly #units: Units;
  readonly #counts: Int32Array;
  /** For each unit, the visit in which it was last counted, so that it counts once a pair. */
  readonly #countedIn: Int32Array;
  #visit = 0;

  constructor(corpus: Corpus, units: Units) {
    this.#corpus = corpus;
    this.#units = units;
    this.#counts = new Int32Array(units.all.length);
    this.#countedIn = new Int32Array(units.all.length);
  }

  /** The units that are in at least `least` of the pairs. */
  count(places: Int32Array, least: number): { number: number; count: number }[] {
    const seen: number[] = [];
    for (const place of places) {
      const { start, end } = this.#corpus.segments[this.#corpus.segmentAt[place]!]!.target;
      this.#visit++;
      for (const unitAt of this.#units.startingAt) {
        for (let position = start; position < end; position++) {
          const unit = unitAt[position]!;
          if (unit < 0 || this.#countedIn[unit] === this.#visit) continue;
          this.#countedIn[unit] = this.#visit;
          if (this.#counts[unit]!++ === 0) seen.push(unit);
        }
      }
    }
    const found = seen.filter((unit) => this.#counts[unit]! >= least);
    const result = found.map((number) => ({ number, count: this.#counts[number]! }));
    for (const unit of seen) this.#counts[unit] = 0;
    return result;
  }

  locate(places: Int32Array, sourceLength: number, unit: number): Occurrence[] {
    const targetLength = this.#units.all[unit]!.length;
    const unitAt = this.#units.startingAt[targetLength - 1]!;
    const occurrences: Occurrence[] = [];
    for (const source of places) {
      const { start, end } = this.#corpus.segments[this.#corpus.segmentAt[source]!]!.target;
      let target = start;
      while (target < end && unitAt[target] !== unit) target++;
      if (target < end) occurrences.push({ source, sourceLength, target, targetLength, strength: 1 });
    }
    return occurrences;
  }
}

function partOfSpeechOf(side: Side, { positions, length }: Group): PartOfSpeech | undefined {
  if (length > 1) return undefined;
  const counts = new Map<PartOfSpeech | undefined, number>();
  for (const position of positions) addTo(counts, side.analysisOf(position).reading.partOfSpeech, 1);
  return greatest(counts);
}

/** A word's lemma, or a group's dictionary form. A group that is no phrase is shown as it first stands. */
function termOf(
  corpus: Corpus,
  name: 'source' | 'target',
  places: readonly Pick<Occurrence, 'source' | 'target'>[],
  length: number,
): Term {
  const [side, first] = [corpus[name], places[0]![name]];
  if (length === 1) return side.analysisOf(first).lemma;
  const citations = places.flatMap((place) =>
    citationsAt(side, corpus.segments[corpus.segmentAt[place.source]!]!.pair, place[name], length),
  );
  if (citations.length > 0) return usualTerm(citations, true);
  return { text: Array.from({ length }, (_, at) => side.spellingOf(first + at)).join(' '), isPhrase: true };
}

function isFunctionWord(side: Side, { positions }: Group): boolean {
  return side.forms[side.formAt[positions[0]!]!]!.kind === 'function';
}

function stems(side: Side, { positions, length }: Group): string {
  return side.stemAt.subarray(positions[0], positions[0]! + length).join();
}

function knownPairs({ source, target }: Corpus, dictionary: readonly TermPair[]): Set<string> {
  return new Set(
    dictionary.flatMap((term) => {
      const left = source.stemsOf(term.source);
      const right = left && target.stemsOf(term.target);
      return right ? [`${left.join()}|${right.join()}`] : [];
    }),
  );
}
