/**
 * Ranks a headword's translations. A score is the translation's share of the headword's links, smoothed toward its
 * share among all headwords of the same stem, and lowered if it mostly translates other words or is another part of
 * speech. The weights were set on the `extraction` benchmark.
 */
import { placesOf, tabulate } from '../../collections/arrays.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import type { Lemma } from '../lemmas/form.ts';
import { SAME_CLASS, TARGET_VERB, WRONG_KIND, type LinkTable } from '../linking/link-table.ts';
import { ALWAYS_KEPT, MOST_CANDIDATES } from './entries.ts';
import type { Headword } from './headwords.ts';

/** The weight of the smoothing: the links of a headword's family count as this many occurrences of the headword. */
const FAMILY_WEIGHT = 10;

/** A score is multiplied by this power of the share of the translation's links that come from the family. */
const EXCLUSIVENESS = 0.2;

/** What a link counts for if it joins different parts of speech, and if it joins a function word to a content word. */
const OTHER_CLASS = 0.35;
const OTHER_KIND = 0.05;

/** After the first few, a runner-up needs this share of the best score. */
const RUNNER_UP = 0.04;

/** A translation, with the rows of the links to it. */
export interface Ranked {
  readonly lemma: Lemma;
  readonly score: number;
  readonly rows: readonly number[];
}

interface Tally {
  lemma: Lemma;
  weight: number;
  /** The weight that is left once parts of speech are counted. */
  fitting: number;
  score: number;
  rows: number[];
}

/** The best translations of each headword. The headwords of one stem are a family. */
export function rankTranslations(
  { source, target }: Corpus,
  table: LinkTable,
  headwords: readonly Headword[],
): Ranked[][] {
  const ranker = new Ranker(target, table, headwords);
  const familyOf = placesOf(
    tabulate(headwords, ({ lemma }) => lemma.stem),
    source.stemCount,
  );
  const rankings = headwords.map((): Ranked[] => []);
  for (let stem = 0; stem < source.stemCount; stem++) {
    const members = familyOf(stem);
    for (const index of members) ranker.join(headwords[index]!, stem);
    for (const index of members) rankings[index] = ranker.rank(headwords[index]!);
  }
  return rankings;
}

/** Works on one family at a time, so that arrays over the target's stems and lemmas do the work of hash tables. */
class Ranker {
  readonly #target: Side;
  readonly #table: LinkTable;
  readonly #stemOf: Int32Array;
  /** The weight of the links to each target stem: from all headwords, and from the family. */
  readonly #weights: Float64Array;
  readonly #familyWeights: Float64Array;
  /** The last family that was linked to each target stem, and to each target lemma. */
  readonly #stemMarks: Int32Array;
  readonly #lemmaMarks: Int32Array;
  /** Where each target lemma lies among the headword's tallies, if it does. */
  readonly #places: Int32Array;
  readonly #imperfectives = new Map<Lemma, Lemma[]>();
  #family = -1;
  #familyFrequency = 0;

  constructor(target: Side, table: LinkTable, headwords: readonly Headword[]) {
    this.#target = target;
    this.#table = table;
    this.#stemOf = tabulate(target.lemmas, (lemma) => lemma.stem);
    this.#weights = new Float64Array(target.stemCount);
    this.#familyWeights = new Float64Array(target.stemCount);
    this.#stemMarks = new Int32Array(target.stemCount).fill(-1);
    this.#lemmaMarks = new Int32Array(target.lemmas.length).fill(-1);
    this.#places = new Int32Array(target.lemmas.length);
    for (const { rows } of headwords) {
      for (const row of rows)
        if (table.lemma(row) >= 0) this.#weights[this.#stemOf[table.lemma(row)]!]! += table.weight(row);
    }
  }

  /** Adds a headword to a family, and forgets any other family. */
  join({ rows }: Headword, family: number): void {
    this.#familyFrequency = rows.length + (family === this.#family ? this.#familyFrequency : 0);
    this.#family = family;
    for (const row of rows) {
      const lemma = this.#table.lemma(row);
      if (lemma < 0) continue;
      const stem = this.#stemOf[lemma]!;
      if (this.#stemMarks[stem] !== family) this.#familyWeights[stem] = 0;
      this.#familyWeights[stem]! += this.#table.weight(row);
      this.#stemMarks[stem] = this.#lemmaMarks[lemma] = family;
    }
  }

  rank({ rows }: Headword): Ranked[] {
    const tallies = this.#tally(rows);
    for (const tally of tallies) {
      const { stem } = tally.lemma;
      const inFamily = this.#familyWeights[stem]!;
      const share =
        (tally.weight + (FAMILY_WEIGHT * inFamily) / (this.#familyFrequency + 1)) /
        (rows.length + FAMILY_WEIGHT);
      tally.score =
        share * (inFamily / this.#weights[stem]!) ** EXCLUSIVENESS * (tally.fitting / tally.weight);
    }
    if (this.#familyFrequency > 1) this.#joinAspects(tallies);
    const best = tallies.sort((a, b) => b.score - a.score)[0];
    return tallies.filter(
      ({ score }, place) =>
        score > 0 && place < MOST_CANDIDATES && (place < ALWAYS_KEPT || score >= RUNNER_UP * best!.score),
    );
  }

  #tally(rows: readonly number[]): Tally[] {
    const table = this.#table;
    const tallies: Tally[] = [];
    for (const row of rows) {
      const lemma = table.lemma(row);
      if (lemma < 0) continue;
      let tally = this.#find(tallies, lemma);
      if (tally) tally.rows.push(row);
      else {
        tally = { lemma: this.#target.lemmas[lemma]!, weight: 0, fitting: 0, score: 0, rows: [row] };
        this.#places[lemma] = tallies.push(tally) - 1;
      }
      const fit = table.has(row, WRONG_KIND) ? OTHER_KIND : table.has(row, SAME_CLASS) ? 1 : OTHER_CLASS;
      tally.weight += table.weight(row);
      tally.fitting += table.weight(row) * fit;
    }
    return tallies;
  }

  #find(tallies: readonly Tally[], lemma: number): Tally | undefined {
    const tally = tallies.at(this.#places[lemma]!);
    return tally?.lemma.number === lemma ? tally : undefined;
  }

  /** Russian dictionaries list the two aspects of a verb as one translation, under the imperfective. */
  #joinAspects(tallies: readonly Tally[]): void {
    for (const [place, tally] of tallies.entries()) {
      if (!this.#table.has(tally.rows[0]!, TARGET_VERB)) continue;
      const partner = this.#imperfectivesOf(tally.lemma).find(
        ({ number }) => this.#lemmaMarks[number] === this.#family,
      );
      if (!partner) continue;
      const other = this.#find(tallies, partner.number);
      if (!other) {
        tally.lemma = partner;
        this.#places[partner.number] = place;
      } else if (other !== tally && other.score > 0) {
        other.score = Math.min(1, other.score + tally.score);
        other.rows = other.rows.concat(tally.rows);
        tally.score = 0;
      }
    }
  }

  #imperfectivesOf(lemma: Lemma): Lemma[] {
    const { grammar, findLemma } = this.#target;
    let partners = this.#imperfectives.get(lemma);
    if (!partners) {
      partners = (grammar?.imperfectives?.(lemma.folded) ?? []).flatMap((verb) => findLemma(verb) ?? []);
      this.#imperfectives.set(lemma, partners);
    }
    return partners;
  }
}
