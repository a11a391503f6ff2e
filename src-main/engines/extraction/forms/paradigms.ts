/** A first, cautious grouping: forms that begin alike and have the same translation, each group with a citation form. */
import { addTo } from '../../collections/maps.ts';
import { sharedStart } from '../../collections/common-ends.ts';
import type { FormEvidence } from './evidence.ts';

/** A form, spelt so that what changes is at its end. */
export interface Word extends FormEvidence {
  readonly letters: string;
  /** Its lemma, where that is certain. */
  readonly lemma: string | undefined;
}

export interface Paradigm {
  readonly words: readonly Word[];
  readonly citation: Word;
  /** How far it is trusted to have the real citation form among its words, up to 1. */
  readonly trust: number;
}

/** Two forms share at least so many letters. */
const SHORTEST_STEM = 3;

/** What follows those is an ending if it is this short, or if so many stems have it. A long one needs more. */
const SHORT_ENDING = 2;
const LEAST_STEMS = 3;

/** In a text with fewer translations than this, two stems are enough. */
const SHORT_TEXT = 500;

/** A form's links must weigh this much for its translation to count. */
const LEAST_WEIGHT = 0.4;

/** So many forms with one translation are compared with each other. */
const MOST_COMPARED = 80;

/** What is left of a form's chance to be the citation form for each of its letters. */
const PER_LETTER = 0.7;

/** The weight, in links, of what forms with the same ending say about a form. */
const ENDING_WEIGHT = 4;

/** The forms that have each translation, commonest first. */
export function byTranslation<Item extends FormEvidence>(words: readonly Item[]): Item[][] {
  const linked = words.filter(({ weight }) => weight >= LEAST_WEIGHT);
  return Array.from(
    Map.groupBy(linked, ({ usual, partOfSpeech }) =>
      partOfSpeech ? `${usual!.number} ${partOfSpeech}` : usual!.stem,
    ).values(),
    (group) => group.sort((a, b) => b.weight - a.weight).slice(0, MOST_COMPARED),
  );
}

export function findParadigms(words: readonly Word[], plainness: (word: Word) => number): Paradigm[] {
  const synonyms = byTranslation(words);
  const stemCounts = countEndings(synonyms);
  const isEnding = (ending: string, stem: number): boolean =>
    ending.length <= (stem > SHORTEST_STEM ? SHORT_ENDING : 1) ||
    (stemCounts.get(ending) ?? 0) >=
      (synonyms.length < SHORT_TEXT ? 2 : Math.max(LEAST_STEMS, 2 * ending.length - 2));
  const areAkin = ({ letters: one }: Word, { letters: other }: Word): boolean => {
    const stem = sharedStart(one, other);
    return (
      stem >= Math.max(SHORTEST_STEM, Math.min(one.length, other.length) / 2) &&
      isEnding(one.slice(stem), stem) &&
      isEnding(other.slice(stem), stem)
    );
  };
  const merit = (word: Word): number =>
    (isKnown(word) ? 1e6 : 1) *
    (plainness(word) + 0.02) ** 2 *
    Math.sqrt(word.form.count) *
    PER_LETTER ** word.letters.length;

  return synonyms.flatMap((group) => {
    const paradigms: Word[][] = [];
    for (const word of group) {
      // Two of the user's headwords are never forms of one word.
      const isRival = (other: Word): boolean => isKnown(word) && isKnown(other);
      const own = paradigms.find(
        (others) => others.some((other) => areAkin(word, other)) && !others.some(isRival),
      );
      if (own) own.push(word);
      else paradigms.push([word]);
    }
    return paradigms.map((members) => {
      const citation = members.reduce((best, word) => (merit(word) > merit(best) ? word : best));
      const count = members.reduce((sum, { form }) => sum + form.count, 0);
      const trust = isKnown(citation)
        ? 1
        : Math.min(1, plainness(citation) / 0.45) ** 3 * (1 - 0.8 ** (count - 1));
      return { words: members, citation, trust };
    });
  });
}

function isKnown({ lemma, letters }: Word): boolean {
  return lemma === letters;
}

/** With how many stems each ending is seen, where two forms with one translation part. */
function countEndings(synonyms: readonly Word[][]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const group of synonyms) {
    const endings = new Set<string>();
    for (const { letters: one } of group) {
      for (const { letters: other } of group) {
        const stem = sharedStart(one, other);
        if (one !== other && stem >= SHORTEST_STEM) endings.add(one.slice(stem));
      }
    }
    for (const ending of endings) addTo(counts, ending, 1);
  }
  return counts;
}

/** The share of a form's links that are to plain words, smoothed by the forms with the same last letters. */
export function smoothedPlainness(words: readonly Word[]): (word: Word) => number {
  const keysOf = ({ letters, partOfSpeech }: Word): string[] =>
    [1, 2, 3].map((length) => `${partOfSpeech} ${letters.slice(-length)}`);
  const [sums, weights] = [new Map<string, number>(), new Map<string, number>()];
  for (const word of words) {
    if (word.weight === 0) continue;
    const weight = Math.min(word.weight, 2);
    for (const key of keysOf(word)) {
      addTo(sums, key, (weight * word.plain) / word.weight);
      addTo(weights, key, weight);
    }
  }
  const found = new Map<Word, number>();
  return (word) => {
    let share = found.get(word);
    if (share !== undefined) return share;
    share = 0.3;
    for (const key of keysOf(word))
      share = ((sums.get(key) ?? 0) + ENDING_WEIGHT * share) / ((weights.get(key) ?? 0) + ENDING_WEIGHT);
    share = (word.plain + ENDING_WEIGHT * share) / (word.weight + ENDING_WEIGHT);
    found.set(word, share);
    return share;
  };
}
