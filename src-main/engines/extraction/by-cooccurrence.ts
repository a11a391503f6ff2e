import type { OnProgress } from '../progress.ts';
import type { TermPair } from '../text/term-pair.ts';
import type { Corpus, Occurrence } from './corpus.ts';
import { MOST_CANDIDATES, type Finding } from './entries.ts';
import { shownForms } from './shown-forms.ts';
import type { Side } from './side.ts';
import { findUnits, type Unit, type Units } from './units.ts';

/** A lower score gives no translation. */
const THRESHOLD = 0.15;

/**
 * The published method: the score of a translation is the number of pairs that have both it and the headword, over
 * the number that have the headword. The part of speech must fit, as far as it is known: a function word translates
 * only a function word.
 */
export function findByCooccurrence(
  corpus: Corpus,
  dictionary: readonly TermPair[],
  onProgress: OnProgress,
): Finding[] {
  const { source, target, segments } = corpus;
  const lemmaAt = source.formAt.map((form) => source.forms[form]!.lemma);
  const headwords = findUnits(
    source,
    lemmaAt,
    segments.map((segment) => segment.source),
  );
  const translations = findUnits(
    target,
    target.stemAt,
    segments.map((segment) => segment.target),
  );
  const known = knownPairs(corpus, dictionary);
  const counter = new Counter(corpus, translations);

  return headwords.all.map((headword, index) => {
    if (index % 2000 === 0) onProgress(index / headwords.all.length);
    // One position in each pair.
    const places = headword.positions.filter(
      (position, at, all) => at === 0 || corpus.segmentAt[position] !== corpus.segmentAt[all[at - 1]!],
    );
    const ranked = counter
      .count(places, THRESHOLD * places.length)
      .map(({ number, count }) => ({ number, count, unit: translations.all[number]! }))
      .filter(({ unit }) => isFunctionWord(target, unit) === isFunctionWord(source, headword))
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
      forms:
        headword.length === 1
          ? [source.forms[lemmaAt[headword.positions[0]!]!]!]
          : shownForms(source, [...headword.positions], headword.length),
      frequency: headword.positions.length,
      translations: ranked.slice(0, MOST_CANDIDATES).map(({ number, count, unit }) => {
        const occurrences = counter.locate(places, headword.length, number);
        const forms = shownForms(
          target,
          occurrences.map((occurrence) => occurrence.target),
          unit.length,
        );
        return { forms, score: count / places.length, occurrences };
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

function isFunctionWord(side: Side, { positions }: Unit): boolean {
  return side.forms[side.formAt[positions[0]!]!]!.kind === 'function';
}

function stems(side: Side, { positions, length }: Unit): string {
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
