/**
 * Sorts a headword's translations into likely senses. Two translations are of one sense if they share a stem, or both
 * translate some other word, or the words around the headword are much the same for both.
 */
import { addTo, getOrAdd } from '../../collections/maps.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Lemma } from '../lemmas/form.ts';
import type { LinkTable } from '../linking/link-table.ts';
import type { Headword } from './headwords.ts';
import type { Ranked } from './ranking.ts';

/** The context is so many words on each side, at so many of a translation's places. */
const REACH = 4;
const MOST_PLACES = 60;

/** Contexts are the same if they are at least this alike, beside how alike each translation's own contexts are. */
const SAME_CONTEXTS = 0.45;

/** The likeness that chance alone gives. It keeps translations together where there is nothing to tell them apart. */
const BY_CHANCE = 0.002;

/** Another word is evidence if it is translated each way this often, and with this score. */
const LEAST_COUNT = 2;
const LEAST_SCORE = 0.03;

interface Contexts {
  /** The mean of the places' unit vectors, by stem. */
  readonly mean: Map<number, number>;
  /** The mean cosine of two places. */
  readonly coherence: number;
}

export class Senses {
  readonly #corpus: Corpus;
  readonly #table: LinkTable;
  /** The inverse document frequency of each source stem. */
  readonly #rarity: Float64Array;
  /** The source stems that each target lemma translates. */
  readonly #sources = new Map<Lemma, Set<number>>();

  constructor(
    corpus: Corpus,
    table: LinkTable,
    headwords: readonly Headword[],
    rankings: readonly Ranked[][],
  ) {
    this.#corpus = corpus;
    this.#table = table;
    const counts = new Float64Array(corpus.source.stemCount);
    for (const stem of corpus.source.stemAt) counts[stem]!++;
    this.#rarity = counts.map((count) => Math.log(1 + corpus.segments.length / (count + 1)));
    for (const [index, ranked] of rankings.entries()) {
      for (const { lemma, rows, score } of ranked) {
        if (rows.length >= LEAST_COUNT && score >= LEAST_SCORE)
          this.#sources.set(lemma, (this.#sources.get(lemma) ?? new Set()).add(headwords[index]!.lemma.stem));
      }
    }
  }

  /** The sense of each translation, from 1 within its part of speech. They come best first. */
  number(headword: Headword, translations: readonly Ranked[]): number[] {
    const contexts = new Map<Ranked, Contexts>();
    const contextsOf = (one: Ranked): Contexts => getOrAdd(contexts, one, () => this.#contexts(one.rows));
    const heads: Ranked[] = [];
    return translations.map((translation) => {
      const rivals = heads.filter(({ partOfSpeech }) => partOfSpeech === translation.partOfSpeech);
      const likenesses = rivals.map((head) =>
        this.#areSynonyms(headword, head.lemma, translation.lemma)
          ? Infinity
          : likeness(contextsOf(head), contextsOf(translation)),
      );
      const best = Math.max(...likenesses);
      if (best >= SAME_CONTEXTS) return likenesses.indexOf(best) + 1;
      heads.push(translation);
      return rivals.length + 1;
    });
  }

  #areSynonyms({ lemma: { stem } }: Headword, one: Lemma, other: Lemma): boolean {
    if (one.stem === other.stem) return true;
    const [ours, theirs] = [this.#sources.get(one), this.#sources.get(other)];
    return ours?.values().some((source) => source !== stem && theirs?.has(source)) ?? false;
  }

  #contexts(rows: readonly number[]): Contexts {
    const { source, segments, segmentAt } = this.#corpus;
    const count = Math.min(rows.length, MOST_PLACES);
    const mean = new Map<number, number>();
    let ownLikeness = 0;
    for (let place = 0; place < count; place++) {
      const position = this.#table.position(rows[Math.floor((place * rows.length) / count)]!);
      const { start, end } = segments[segmentAt[position]!]!.source;
      const weights = new Map<number, number>();
      for (let at = Math.max(start, position - REACH); at < Math.min(end, position + REACH + 1); at++) {
        const stem = source.stemAt[at]!;
        if (at !== position) weights.set(stem, this.#rarity[stem]! / Math.sqrt(Math.abs(at - position)));
      }
      const length = Math.hypot(...weights.values());
      for (const [stem, weight] of weights) addTo(mean, stem, weight / length / count);
      if (weights.size > 0) ownLikeness += 1 / count ** 2;
    }
    return {
      mean,
      coherence: count < 2 ? 0 : Math.max(0, ((dot(mean, mean) - ownLikeness) * count) / (count - 1)),
    };
  }
}

function likeness(one: Contexts, other: Contexts): number {
  return (dot(one.mean, other.mean) + BY_CHANCE) / (Math.sqrt(one.coherence * other.coherence) + BY_CHANCE);
}

function dot(one: ReadonlyMap<number, number>, other: ReadonlyMap<number, number>): number {
  let sum = 0;
  for (const [stem, weight] of one) sum += weight * (other.get(stem) ?? 0);
  return sum;
}
