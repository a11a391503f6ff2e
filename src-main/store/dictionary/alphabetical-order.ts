import type { Languages } from '../../engines/languages/codes.ts';
import { wordOrder } from '../../engines/text/collation.ts';
import type { Db } from '../database.ts';
import { getAlphabet } from './dictionaries.ts';
import type { ListedEntry } from './listed-entry.ts';

/** More entries than this are sorted with all the others, instead of being put in their places one by one. */
const MOST_MOVED = 1000;

type Compare = (a: ListedEntry, b: ListedEntry) => number;

/** A list's entries by the alphabet. Sorting 200,000 takes most of a second, so after an edit only its entries move. */
export class AlphabeticalOrder {
  #sorted: ListedEntry[] | undefined;
  readonly #moved = new Set<ListedEntry>();

  /** Notes an entry that is new, or whose headword may have changed. */
  note(entry: ListedEntry): void {
    if (this.#sorted && this.#moved.add(entry).size > MOST_MOVED) this.forget();
  }

  forget(): void {
    this.#sorted = undefined;
    this.#moved.clear();
  }

  /** Entries that compare equal keep the order of `entries`. */
  of(entries: Iterable<ListedEntry>, db: Db, languages: Languages): ListedEntry[] {
    const words = wordOrder(languages.from, getAlphabet(db, languages));
    const compare: Compare = (a, b) =>
      words.compare(a.headword, b.headword) || (a.homograph ?? 0) - (b.homograph ?? 0);
    this.#sorted = this.#patched(compare) ?? [...entries].sort(compare);
    this.#moved.clear();
    return this.#sorted;
  }

  #patched(compare: Compare): ListedEntry[] | undefined {
    const sorted = this.#sorted?.slice();
    if (!sorted) return undefined;
    for (const entry of this.#moved) {
      const place = sorted.indexOf(entry);
      if (place >= 0) sorted.splice(place, 1);
    }
    for (const entry of this.#moved) {
      let [low, high] = [0, sorted.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        const order = compare(sorted[middle]!, entry);
        if (order === 0) return undefined;
        if (order > 0) high = middle;
        else low = middle + 1;
      }
      sorted.splice(low, 0, entry);
    }
    return sorted;
  }
}
