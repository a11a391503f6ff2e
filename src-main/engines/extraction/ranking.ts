import { MOST_CANDIDATES } from './entries.ts';
import type { Headword } from './headwords.ts';
import { SAME_CLASS, WRONG_KIND, type LinkTable } from './link-table.ts';
import { addTo } from './numbering.ts';
import type { Side } from './side.ts';
import type { Lemma } from './form.ts';

/** How many occurrences of its own the other words of its stem are worth to a headword. */
const FAMILY_WEIGHT = 10;

/** A translation that mostly serves other words loses by this power of the share that is left. */
const EXCLUSIVENESS = 0.2;

/** What a link counts for if it joins different parts of speech, and if it joins a function word to a content word. */
const OTHER_CLASS = 0.35;
const OTHER_KIND = 0.05;

/** After the first few, a runner-up needs this share of the best score. */
const RUNNER_UP = 0.04;
const ALWAYS_KEPT = 3;

/** A translation, with the rows of the links to it. */
export interface Ranked {
  readonly lemma: Lemma;
  readonly score: number;
  readonly rows: readonly number[];
}

interface Tally {
  readonly lemma: Lemma;
  weight: number;
  /** The weight that is left once parts of speech are counted. */
  fitting: number;
  readonly rows: number[];
}

/** The links from all the headwords of one stem. */
interface Family {
  frequency: number;
  /** By target stem. */
  readonly weights: Map<number, number>;
  readonly lemmas: Set<Lemma>;
}

/** The best translations of each headword. */
export function rankTranslations(target: Side, table: LinkTable, headwords: readonly Headword[]): Ranked[][] {
  const families = new Map<number, Family>();
  const targetWeights = new Float64Array(target.stemCount);
  const tallies = headwords.map(({ lemma: { stem }, rows }) => {
    let family = families.get(stem);
    if (!family) families.set(stem, (family = { frequency: 0, weights: new Map(), lemmas: new Set() }));
    const found = tally(target, table, rows);
    family.frequency += rows.length;
    for (const { lemma, weight } of found) {
      addTo(family.weights, lemma.stem, weight);
      family.lemmas.add(lemma);
      targetWeights[lemma.stem]! += weight;
    }
    return found;
  });
  const imperfectivesOf = imperfectiveFinder(target);

  return headwords.map((headword, index) => {
    const family = families.get(headword.lemma.stem)!;
    const joined = new Map<Lemma, Ranked>();
    for (const { lemma, weight, fitting, rows } of tallies[index]!) {
      const inFamily = family.weights.get(lemma.stem)!;
      const share =
        (weight + (FAMILY_WEIGHT * inFamily) / (family.frequency + 1)) /
        (headword.rows.length + FAMILY_WEIGHT);
      const score = share * (inFamily / targetWeights[lemma.stem]!) ** EXCLUSIVENESS * (fitting / weight);
      // Russian dictionaries list the two aspects of a verb as one translation, under the imperfective.
      const listed = imperfectivesOf(lemma).find((partner) => family.lemmas.has(partner)) ?? lemma;
      const other = joined.get(listed);
      joined.set(listed, {
        lemma: listed,
        score: Math.min(1, score + (other?.score ?? 0)),
        rows: other ? [...other.rows, ...rows] : rows,
      });
    }
    const ranked = [...joined.values()].sort((a, b) => b.score - a.score).slice(0, MOST_CANDIDATES);
    return ranked.filter(({ score }, place) => place < ALWAYS_KEPT || score >= RUNNER_UP * ranked[0]!.score);
  });
}

function tally(target: Side, table: LinkTable, rows: readonly number[]): Tally[] {
  const tallies = new Map<number, Tally>();
  for (const row of rows) {
    const lemma = table.lemma(row);
    if (lemma < 0) continue;
    let found = tallies.get(lemma);
    if (!found)
      tallies.set(lemma, (found = { lemma: target.lemmas[lemma]!, weight: 0, fitting: 0, rows: [] }));
    found.weight += table.weight(row);
    found.fitting +=
      table.weight(row) *
      (table.has(row, WRONG_KIND) ? OTHER_KIND : table.has(row, SAME_CLASS) ? 1 : OTHER_CLASS);
    found.rows.push(row);
  }
  return [...tallies.values()];
}

/** Finds the lemmas of the corpus that may be a verb's imperfective partner. */
function imperfectiveFinder({ grammar, lemmas, findLemma }: Side): (lemma: Lemma) => readonly Lemma[] {
  const partners = lemmas.map((): Lemma[] | undefined => undefined);
  return ({ number, folded }) =>
    (partners[number] ??= (grammar?.imperfectives?.(folded) ?? []).flatMap((verb) => findLemma(verb) ?? []));
}
