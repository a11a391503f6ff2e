/**
 * Search among people's names, in Cyrillic or Latin letters.
 *
 * Two names are one person's if nothing in them conflicts. First their whole words are paired, in any order
 * (`word-matcher.ts`). What is left of each must then agree in the order written, an initial with a word or with
 * another initial: `Л. Н.` agrees with `Лев Николаевич`, and conflicts with `Н. Л.` and with `Алексей`. Whatever only
 * one name has, such as a patronymic, is no conflict.
 */
import type { Filter } from '../comparison.ts';
import { explain } from '../explain.ts';
import { Vocabulary } from '../lk/vocabulary.ts';
import type { IndexOptions, MatchedPart, NameMatch, SearchOptions } from '../model.ts';
import { cheapestPairing, UNPAIRED } from '../pairing.ts';
import { Records } from '../records.ts';
import {
  differInGender,
  isInitial,
  isOftenLeftOut,
  isSuffix,
  mayBePatronymic,
  partsOfPerson,
  type PersonPart,
} from './person.ts';
import { EDIT, initialAgrees, reasonFor, WordMatcher, type Tolerance } from './word-matcher.ts';

/** What orders names with equally many edits: full words beat initials, which beat silence. */
const COST = { initial: 4, patronymic: 5, leftOut: 6 };
const LETTERS_PER_EDIT = 3;
/** The matches of a word that this many names use are kept, since lists are compared name by name. */
const COMMON_WORD = 2;

/**
 * Names are kept by shape: `Толстой Л. Н.`, `John F. Kennedy`, `Лев Толстой`. Most pairs of shapes can match only by
 * two shared words, which spares going through every name that shares a common given name.
 */
const SHAPES = ['surname', 'middleInitial', 'words'] as const;
type Shape = (typeof SHAPES)[number];

const isWord = (key: string): boolean => !isInitial(key) && !isOftenLeftOut(key);

function shapeOf(keys: readonly string[]): Shape {
  if (!keys.some(isInitial)) return keys.length > 1 ? 'words' : 'surname';
  return keys.filter(isWord).length > 1 ? 'middleInitial' : 'surname';
}

interface Pair {
  readonly query: number;
  readonly name: number;
  /** Undefined for an initial. */
  readonly cost?: number;
}

export interface PersonMatch extends NameMatch {
  readonly cost: number;
  readonly pairs: readonly Pair[];
}

export class PeopleIndex {
  readonly #terms: Vocabulary;
  readonly #words: WordMatcher;
  readonly #records: Record<Shape, Records>;
  /** The text of each term. */
  readonly #keys: string[] = [];
  #kept: (Tolerance & { near: Map<string, Map<number, number>> }) | undefined;

  constructor(options: Required<IndexOptions>) {
    this.#terms = new Vocabulary(options);
    this.#words = new WordMatcher(this.#terms);
    const records = (): Records => new Records(this.#terms);
    this.#records = { surname: records(), middleInitial: records(), words: records() };
  }

  add(id: number, name: string): void {
    this.remove(id);
    const keys = partsOfPerson(name).map(({ key }) => key);
    this.#records[shapeOf(keys)].add(id, name, keys);
    for (const key of keys) this.#keys[this.#terms.add(key)] ??= key;
    this.#kept = undefined;
  }

  remove(id: number): void {
    for (const shape of SHAPES) this.#records[shape].remove(id);
  }

  /** The likeliest first. With a filter it looks for duplicates, and is stricter. */
  find(text: string, { distance, variants, limit }: SearchOptions, filter?: Filter): PersonMatch[] {
    const tolerance = {
      distance,
      variants,
      lettersPerEdit: filter?.lettersPerEdit ?? LETTERS_PER_EDIT,
      isSelfJoin: filter !== undefined,
    };
    const query = partsOfPerson(text).map(({ key }) => key);
    const near = query.map((key) =>
      isInitial(key) ? new Map<number, number>() : this.#near(key, tolerance),
    );
    const ofWords = near.filter((_, row) => !isInitial(query[row]!));
    const own = shapeOf(query);
    const matches: PersonMatch[] = [];
    for (const shape of SHAPES) {
      const records = this.#records[shape];
      const isPairNeeded =
        own === 'words' ? shape !== 'surname' : own === 'middleInitial' && shape === 'words';
      // A name with two of the query's words has one besides the commonest.
      const sought = isPairNeeded ? records.rarest(ofWords, ofWords.length - 1) : ofWords;
      records.eachNameWith(sought, (slot) => {
        const [id, length] = [records.id(slot), records.length(slot, false)];
        if (filter && (!filter.name(id, length) || length > 1 !== query.length > 1)) return;
        if (isPairNeeded && countMatching(records, slot, ofWords) < 2) return;
        const terms: number[] = [];
        for (let place = 0; place < length; place++) terms.push(records.term(slot, false, place));
        const name = terms.map((term) => this.#keys[term]!);
        const costs = near.map((found) => terms.map((term) => found.get(term) ?? Infinity));
        const pairs = pairUp(query, name, costs, variants);
        if (!pairs) return;
        if (filter && !areDuplicates(pairs, query, name)) return;
        matches.push({
          id,
          name: records.name(slot),
          pairs,
          ...score(pairs, query.length, name, Boolean(filter)),
        });
      });
    }
    return matches.sort((a, b) => a.distance - b.distance || a.cost - b.cost || a.id - b.id).slice(0, limit);
  }

  #near(key: string, tolerance: Tolerance): Map<number, number> {
    const { distance, lettersPerEdit, variants } = this.#kept ?? {};
    if (
      distance !== tolerance.distance ||
      lettersPerEdit !== tolerance.lettersPerEdit ||
      variants !== tolerance.variants
    )
      this.#kept = { ...tolerance, near: new Map() };
    const kept = this.#kept!.near;
    const near = kept.get(key) ?? this.#words.near(key, tolerance);
    const term = this.#terms.numberOf(key);
    if (term !== undefined && this.#records.words.useCount(term) >= COMMON_WORD) kept.set(key, near);
    return near;
  }
}

function countMatching(records: Records, slot: number, near: readonly ReadonlyMap<number, number>[]): number {
  let count = 0;
  for (const found of near) {
    let place = records.length(slot, false);
    while (place > 0 && !found.has(records.term(slot, false, place - 1))) place--;
    if (place > 0) count++;
  }
  return count;
}

/** The pairs of components in the query's order, or nothing if the names conflict or have too little in common. */
function pairUp(
  query: readonly string[],
  name: readonly string[],
  costs: readonly (readonly number[])[],
  variants: SearchOptions['variants'],
): Pair[] | undefined {
  const places = cheapestPairing(costs, 1, Number.MAX_SAFE_INTEGER)!;
  const pairs: Pair[] = places.flatMap((place, row) =>
    place === UNPAIRED ? [] : { query: row, name: place, cost: costs[row]![place]! },
  );
  const ours = [...query.keys()].filter((row) => places[row] === UNPAIRED);
  const theirs = [...name.keys()].filter((place) => !places.includes(place));
  const isOneWord = pairs.length === 1;
  while (ours.length > 0 && theirs.length > 0) {
    const [one, other] = [query[ours[0]!]!, name[theirs[0]!]!];
    if (initialAgrees(one, other, variants)) pairs.push({ query: ours.shift()!, name: theirs.shift()! });
    else if (theirs.length > 1 && isOftenLeftOut(other)) theirs.shift();
    else if ((ours.length > 1 && isOftenLeftOut(one)) || (isSuffix(one) && !isSuffix(other))) ours.shift();
    else if (isSuffix(other) && !isSuffix(one)) theirs.shift();
    else return undefined;
  }
  // One shared word must be the surname. It is not in `Лев Толстой` and `Лев`, nor in `James M. Spangler` and `James Martin`.
  const isMiddleName = (row: number): boolean => pairs.length > 1 && row > 0 && row < query.length - 1;
  if (isOneWord && ours.some((row) => isWord(query[row]!) && !isMiddleName(row))) return undefined;
  if (isOneWord && pairs.length > 1 && name.some(isInitial) && theirs.some((place) => isWord(name[place]!)))
    return undefined;
  return pairs.sort((a, b) => a.query - b.query);
}

/** Initials are too little to vouch for a surname that differs, and a man is no duplicate of a woman. */
function areDuplicates(pairs: readonly Pair[], query: readonly string[], name: readonly string[]): boolean {
  const words = pairs.filter(({ cost }) => cost !== undefined);
  if (words.length === 1 && query.length > 1) return words[0]!.cost! < EDIT;
  return !words.some((pair) => pair.cost! >= EDIT && differInGender(query[pair.query]!, name[pair.name]!));
}

/** The distance counts edits, and the query's components that the name lacks; between duplicates, also the reverse. */
function score(
  pairs: readonly Pair[],
  queryLength: number,
  name: readonly string[],
  isSymmetric: boolean,
): { distance: number; cost: number } {
  const [ours, theirs] = [
    queryLength - pairs.length,
    name.filter((_, place) => !pairs.some((pair) => pair.name === place)),
  ];
  let [distance, cost] = [ours + (isSymmetric ? theirs.length : 0), 0];
  for (const key of theirs) cost += mayBePatronymic(key) ? COST.patronymic : COST.leftOut;
  for (const pair of pairs) {
    distance += Math.floor((pair.cost ?? 0) / EDIT);
    cost += pair.cost ?? COST.initial;
  }
  return { distance, cost };
}

export function explainPerson(text: string, match: PersonMatch, { variants }: SearchOptions): MatchedPart[] {
  const [ours, theirs] = [partsOfPerson(text), partsOfPerson(match.name)];
  const span = ({ start, end }: PersonPart): MatchedPart['query'] => ({ start, end });
  return match.pairs.map(({ cost, ...places }) => {
    const [query, name] = [ours[places.query]!, theirs[places.name]!];
    if (cost !== undefined)
      return explain(reasonFor(query.key, name.key, cost, variants), query, name, Math.floor(cost / EDIT));
    return {
      query: span(query),
      name: span(name),
      distance: 0,
      differences: { query: [], name: [] },
      isInitial: true,
    };
  });
}
