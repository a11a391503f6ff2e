/**
 * Ranks a headword's translations. A score is the translation's share of the headword's links, smoothed toward its
 * share among all headwords of the same stem, and lowered if it mostly translates other words or is another part of
 * speech. The weights were set on the `extraction` benchmark.
 */
import { placesOf, tabulate } from '../../collections/arrays.ts';
import type { PartOfSpeech } from '../../dictionary/model.ts';
import type { Corpus } from '../corpus/corpus.ts';
import type { Side } from '../corpus/side.ts';
import type { Lemma } from '../lemmas/form.ts';
import { CLASSES } from '../lemmas/word-classes.ts';
import { SAME_CLASS, SHARED, TARGET_VERB, WRONG_KIND, type LinkTable } from '../linking/link-table.ts';
import { ALWAYS_KEPT, MOST_SUPPORTED, type Term } from './entries.ts';
import type { Aspects } from './grammar.ts';
import type { Headword } from './headwords.ts';

/** The weight of the smoothing: the links of a headword's family count as this many occurrences of the headword. */
const FAMILY_WEIGHT = 5;

/** A score is multiplied by this power of the share of the translation's links that come from the family. */
const EXCLUSIVENESS = 0.35;

/** A headword seen this often gets half of that power. A rare word is often a synonym of a common one. */
const HALF_EXCLUSIVE = 8;

/** What a link counts for if it joins different parts of speech, and if it joins a function word to a content word. */
const OTHER_CLASS = 0.4;
const OTHER_KIND = 0.05;

/** What a link counts for if the word beside the headword is translated by the same word: `Klimawandel` for `climate`. */
const PART_OF_COMPOUND = 0.25;

/** After the first few, a runner-up needs this share of the best score. */
const RUNNER_UP = 0.04;

/** A translation seen this often is kept too, however far it is behind. */
const OFTEN = 4;

/** A translation, with the rows of the links to it. */
export interface Ranked {
  readonly lemma: Lemma;
  readonly score: number;
  readonly rows: readonly number[];
  /** The mean weight of those links. */
  readonly strength: number;
  /** Of the headword, at most of those places. */
  readonly partOfSpeech: PartOfSpeech | undefined;
  /** For an aspect pair. One of the two is `lemma`. */
  readonly imperfective: Term | undefined;
  readonly perfective: Lemma | undefined;
}

interface Tally {
  lemma: Lemma;
  weight: number;
  /** The weight that is left once parts of speech are counted. */
  fitting: number;
  score: number;
  rows: number[];
  imperfective: Term | undefined;
  perfective: Lemma | undefined;
}

/** The best translations of each headword. The headwords of one stem are a family, and a phrase is one by itself. */
export function rankTranslations(
  { source, target }: Corpus,
  table: LinkTable,
  headwords: readonly Headword[],
  aspects: Aspects,
): Ranked[][] {
  const ranker = new Ranker(target, table, headwords, aspects);
  let familyCount = source.stemCount;
  const familyOf = placesOf(
    tabulate(headwords, ({ lemma, phrase }) => (phrase ? familyCount++ : lemma.stem)),
    familyCount,
  );
  const rankings = headwords.map((): Ranked[] => []);
  for (let stem = 0; stem < familyCount; stem++) {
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
  readonly #aspects: Aspects;
  #family = -1;
  #familyFrequency = 0;

  constructor(target: Side, table: LinkTable, headwords: readonly Headword[], aspects: Aspects) {
    this.#aspects = aspects;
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

  rank(headword: Headword): Ranked[] {
    const { rows } = headword;
    const tallies = this.#tally(headword);
    const power = (EXCLUSIVENESS * rows.length) / (rows.length + HALF_EXCLUSIVE);
    for (const tally of tallies) {
      const { stem } = tally.lemma;
      const inFamily = this.#familyWeights[stem]!;
      const share =
        (tally.weight + (FAMILY_WEIGHT * inFamily) / (this.#familyFrequency + 1)) /
        (rows.length + FAMILY_WEIGHT);
      tally.score = share * (inFamily / this.#weights[stem]!) ** power * (tally.fitting / tally.weight);
    }
    this.#joinAspects(tallies.sort((a, b) => b.score - a.score));
    const best = tallies.sort((a, b) => b.score - a.score)[0];
    return tallies
      .filter(
        ({ score, rows: { length } }, place) =>
          score > 0 &&
          place < MOST_SUPPORTED &&
          (place < ALWAYS_KEPT || length >= OFTEN || score >= RUNNER_UP * best!.score),
      )
      .map(({ lemma, score, rows: own, weight, imperfective, perfective }) => ({
        lemma,
        score,
        rows: own,
        strength: weight / own.length,
        partOfSpeech: headword.partOfSpeech ?? usualPartOfSpeech(this.#table, own),
        imperfective,
        perfective,
      }));
  }

  #tally({ rows, phrase, partOfSpeech }: Headword): Tally[] {
    const table = this.#table;
    // What is a function word in one language need not be one in the other: `dort` is nearly always `there`.
    let crossing = 0;
    for (const row of rows)
      if (table.lemma(row) >= 0 && table.has(row, WRONG_KIND)) crossing += table.weight(row);
    const otherKind = Math.max(OTHER_KIND, Math.min(1, (1.5 * crossing) / (rows.length + 1)) ** 4);
    const tallies: Tally[] = [];
    for (const row of rows) {
      const lemma = table.lemma(row);
      if (lemma < 0) continue;
      let tally = this.#find(tallies, lemma);
      if (tally) tally.rows.push(row);
      else {
        tally = {
          lemma: this.#target.lemmas[lemma]!,
          weight: 0,
          fitting: 0,
          score: 0,
          rows: [row],
          imperfective: undefined,
          perfective: undefined,
        };
        this.#places[lemma] = tallies.push(tally) - 1;
      }
      let fit = table.has(row, WRONG_KIND) ? otherKind : table.has(row, SAME_CLASS) ? 1 : OTHER_CLASS;
      if (phrase)
        fit =
          !this.#target.grammar || partOfSpeech !== 'verb' || table.has(row, TARGET_VERB) ? 1 : OTHER_KIND;
      else if (rows.length > 1 && table.has(row, SHARED)) fit *= PART_OF_COMPOUND;
      tally.weight += table.weight(row);
      tally.fitting += table.weight(row) * fit;
    }
    return tallies;
  }

  #find(tallies: readonly Tally[], lemma: number): Tally | undefined {
    const tally = tallies.at(this.#places[lemma]!);
    return tally?.lemma.number === lemma ? tally : undefined;
  }

  /** Dictionaries list the two aspects of a verb as one translation, the imperfective first. Each takes one partner. */
  #joinAspects(tallies: readonly Tally[]): void {
    for (const tally of tallies) {
      if (!this.#table.has(tally.rows[0]!, TARGET_VERB)) continue;
      const partners = this.#aspects(tally.lemma);
      const partner = partners
        .map((verb) => this.#target.findLemma(verb))
        .find((lemma) => lemma && this.#lemmaMarks[lemma.number] === this.#family);
      // A prefix may change the meaning, so only the links can show that the verb without it is the partner.
      const sure =
        partners.length === 1 && !tally.lemma.text.endsWith(partners[0]!)
          ? this.#target.findLemma(partners[0]!)
          : undefined;
      const imperfective = partner ?? sure;
      if (!imperfective || tallies.some((other) => other.imperfective?.text === imperfective.text)) continue;
      tally.imperfective = imperfective;
      tally.perfective = tally.lemma;
      const other = partner && tallies.find(({ lemma }) => lemma === partner);
      if (!other) continue;
      tally.score = Math.min(1, tally.score + other.score);
      tally.weight += other.weight;
      tally.rows = tally.rows.concat(other.rows);
      other.score = 0;
    }
  }
}

export function usualPartOfSpeech(table: LinkTable, rows: readonly number[]): PartOfSpeech | undefined {
  if (rows.length === 1) return CLASSES[table.wordClass(rows[0]!)];
  const counts = CLASSES.map(() => 0);
  for (const row of rows) counts[table.wordClass(row)]!++;
  return CLASSES[counts.indexOf(Math.max(...counts))];
}
