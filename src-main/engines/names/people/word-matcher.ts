import { getOrAdd } from '../../collections/maps.ts';
import { editDistance } from '../../text/distance.ts';
import { fold } from '../../text/fold.ts';
import type { Reason } from '../comparison.ts';
import { Forms } from '../forms.ts';
import type { Vocabulary } from '../lk/vocabulary.ts';
import type { Variants } from '../model.ts';
import { romanise } from '../phonetic/romanise.ts';
import { isInitial, isNumeral, mayBePatronymic } from './person.ts';
import { isCyrillic, spellingKeys } from './spelling-keys.ts';

/** The cost of a match is its edits times this, plus a little for each step away from the letters as written. */
export const EDIT = 16;
const STEP = { romanised: 1, transcribed: 3 };

/** There are many packs, and every word is a few edits from the output of one of them. */
const MOST_EDITS_AFTER_TRANSCRIBING = 1;

export interface Tolerance {
  /** The most edits in a word, and how many letters it needs for each. */
  readonly distance: number;
  readonly lettersPerEdit: number;
  readonly variants: Variants | undefined;
  /** Whether every word of the list will be asked about, and no other. */
  readonly isSelfJoin: boolean;
}

/** Finds the words of a list that a word of a person's name may be, in its own script or in the other. */
export class WordMatcher {
  readonly #terms: Vocabulary;
  readonly #cyrillicKeys: Forms;
  readonly #latinKeys: Forms;
  readonly #transcribed = new WeakMap<Variants, Forms>();
  readonly #has = { cyrillic: false, latin: false };
  #termsSeen = 0;

  constructor(terms: Vocabulary) {
    this.#terms = terms;
    const keysIf = (isWanted: boolean) => (term: string) =>
      isCyrillic(term) === isWanted && !isInitial(term) ? spellingKeys(term) : [];
    this.#cyrillicKeys = new Forms(terms, keysIf(true));
    this.#latinKeys = new Forms(terms, keysIf(false));
  }

  /** Returns the cost of each term that matches. */
  near(word: string, { distance, lettersPerEdit, variants, isSelfJoin }: Tolerance): Map<number, number> {
    const terms = this.#terms;
    for (; this.#termsSeen < terms.size; this.#termsSeen++)
      this.#has[isCyrillic(terms.text(this.#termsSeen)) ? 'cyrillic' : 'latin'] = true;

    const found = new Map<number, number>();
    const reach = (form: string, most = distance): number =>
      Math.min(most, distance, Math.floor(form.length / (lettersPerEdit - 1)));
    const onTerm = (form: string, step: number) => (term: number, edits: number) => {
      if (edits * lettersPerEdit > Math.max(form.length, terms.length(term))) return;
      // `Иванович` is two letters from `Иванов`, and is never that surname misspelt.
      if (edits > 1 && mayBePatronymic(word) !== mayBePatronymic(terms.text(term))) return;
      found.set(term, Math.min(edits * EDIT + step, found.get(term) ?? Infinity));
    };
    if (isNumeral(word)) {
      terms.near(word, 0, onTerm(word, 0));
      return found;
    }
    if (isSelfJoin) terms.alike(word, distance, lettersPerEdit, onTerm(word, 0));
    else terms.near(word, reach(word), onTerm(word, 0));

    const keys = spellingKeys(word);
    const byKey = (forms: Forms): void => {
      for (const key of keys) forms.near(key, reach(key), onTerm(key, STEP.romanised));
    };
    if (isCyrillic(word)) {
      if (!this.#has.latin) return found;
      byKey(this.#latinKeys);
      if (variants)
        this.#variantsOfList(variants).near(
          word,
          reach(word, MOST_EDITS_AFTER_TRANSCRIBING),
          onTerm(word, STEP.transcribed),
        );
      return found;
    }
    // Two romanisations of one word, `Yuri` and `Jurij`, count as one difference.
    for (const key of distance > 0 ? keys : [])
      this.#latinKeys.near(key, 0, (term) => onTerm(word, STEP.romanised)(term, 1));
    if (!this.#has.cyrillic) return found;
    byKey(this.#cyrillicKeys);
    for (const form of transcriptions(word, variants))
      terms.near(form, reach(form, MOST_EDITS_AFTER_TRANSCRIBING), onTerm(form, STEP.transcribed));
    return found;
  }

  #variantsOfList(variants: Variants): Forms {
    return getOrAdd(
      this.#transcribed,
      variants,
      () => new Forms(this.#terms, (term) => transcriptions(term, variants)),
    );
  }
}

function transcriptions(word: string, variants: Variants | undefined): string[] {
  if (!variants || isCyrillic(word) || isInitial(word)) return [];
  return [...new Set(variants(word).map(fold))].filter((form) => /^[\p{Script=Cyrillic}'-]+$/u.test(form));
}

/** Whether two keys, of which at least one is an initial, may stand for the same word. */
export function initialAgrees(one: string, other: string, variants: Variants | undefined): boolean {
  const begins = (initial: string, word: string): boolean =>
    isInitial(initial) && startsWith(word.replace('.', ''), initial.slice(0, -1), variants);
  return begins(one, other) || begins(other, one);
}

function startsWith(word: string, letters: string, variants: Variants | undefined): boolean {
  if (isCyrillic(word) && isCyrillic(letters)) return word.startsWith(letters);
  // `Евгений` is also `Yevgeny`.
  const latin = (text: string): string[] => [romanise(text), romanise(text.replace(/^е/, 'йе'))];
  const anyBegins = (words: string[], starts: string[]): boolean =>
    words.some((form) => starts.some((start) => form.startsWith(start)));
  if (anyBegins(latin(word), latin(letters))) return true;
  if (isCyrillic(word) === isCyrillic(letters)) return false;
  return (
    anyBegins(spellingKeys(word), spellingKeys(letters)) ||
    anyBegins(transcriptions(word, variants), [letters])
  );
}

/** How to show why two words match: as they stand, or through a spelling of the Latin one in Cyrillic. */
export function reasonFor(query: string, name: string, cost: number, variants: Variants | undefined): Reason {
  if (isCyrillic(query) === isCyrillic(name)) return { normalise: fold };
  const [of, latin, cyrillic] = isCyrillic(name)
    ? (['query', query, name] as const)
    : (['name', name, query] as const);
  if (cost < EDIT) return { normalise: fold, variant: { of, text: cyrillic } };
  if (cost % EDIT === STEP.romanised)
    return { normalise: fold, variant: { of: of === 'query' ? 'name' : 'query', text: romanise(cyrillic) } };
  const text = transcriptions(latin, variants).find((form) => editDistance(form, cyrillic) * EDIT <= cost);
  return { normalise: fold, variant: text === undefined ? undefined : { of, text } };
}
