/**
 * What importing a file does to a dictionary that has entries. A *snapshot* is a file that came in or went out before:
 * its articles, with the key of each one's entry. If the file descends from a snapshot, that is the common ancestor of
 * a three-way merge. Any other article is compared with the entry that has its id or its gist, or else is new.
 */
import { getOrAdd } from '../collections/maps.ts';
import type { OriginalFile } from '../original-file.ts';
import { contentOf } from './articles.ts';
import { gist } from './editing.ts';
import { givenId, pairArticles, pairUp, uniqueId } from './matching.ts';
import type { Article } from './model.ts';
import { withSubentries } from './texts.ts';
import { mergeArticles, summaryOf, type FieldChange } from './three-way.ts';

export interface Snapshot {
  readonly name: string;
  readonly articles: readonly Article[];
  /** Null for an article that the user chose not to import. */
  readonly keys: readonly (string | null)[];
}

export const DIFFERENCE_KINDS = ['conflict', 'changed', 'added', 'removed'] as const;
export type DifferenceKind = (typeof DIFFERENCE_KINDS)[number];

/** One thing for the user to take or leave. Its `field` is `entry` for a whole entry. */
export interface Difference extends Omit<FieldChange, 'isConflict'>, Pick<Article, 'headword' | 'homograph'> {
  /** Its place among all the differences. */
  readonly number: number;
  readonly kind: DifferenceKind;
}

/** Which kinds of difference are taken, and the numbers of those that are exceptions. */
export interface Choices {
  readonly take: Readonly<Record<DifferenceKind, boolean>>;
  readonly except: readonly number[];
}

/** Nothing of the user's is lost by these. */
export const SAFE_CHOICES: Choices = {
  take: { added: true, changed: true, conflict: false, removed: false },
  except: [],
};

export interface OwnEntry {
  readonly article: Article;
  readonly isDeleted: boolean;
}

export interface Reimport {
  readonly differences: readonly Difference[];
  /** For each of the file's articles: its entry's key, `true` if it is to be added, or null if it is left out. */
  readonly keys: readonly (string | true | null)[];
  readonly changed: readonly {
    readonly key: string;
    readonly article: Article;
    readonly isRestored: boolean;
  }[];
  readonly removed: readonly string[];
  /** How many of its articles bring nothing new. */
  readonly repeated: number;
}

/** The snapshot that a file descends from: the most alike, and of equals the oldest, which shows conflicts sooner. */
export function findAncestor<Known extends Snapshot>(
  name: string,
  articles: readonly Article[],
  snapshots: Iterable<Known>,
): Known | undefined {
  let best: { snapshot: Known; distance: number } | undefined;
  for (const snapshot of snapshots) {
    const old = snapshot.articles;
    let [paired, withOneId, identical, changes, sharesIds] = [0, 0, 0, 0, false];
    for (const [at, index] of pairArticles(articles, old).entries()) {
      if (index === undefined) continue;
      const [article, ancestor] = [articles[at]!, old[index]!];
      const id = uniqueId(article);
      sharesIds ||= id !== undefined && id === uniqueId(ancestor);
      if (article.headword === ancestor.headword) paired++;
      if (article.id === ancestor.id && article.headword === ancestor.headword && givenId(article))
        withOneId++;
      if (contentOf(article) === contentOf(ancestor)) identical++;
      else mergeArticles(ancestor, ancestor, article, () => ++changes < 0);
    }
    const isRelated =
      sharesIds ||
      2 * identical >= Math.max(articles.length, old.length) ||
      2 * (name === snapshot.name ? paired : withOneId) >= Math.min(articles.length, old.length);
    const distance = changes + articles.length + old.length - 2 * paired;
    if (isRelated && (!best || distance < best.distance)) best = { snapshot, distance };
  }
  return best?.snapshot;
}

export interface ReimportOptions {
  readonly ancestor: Snapshot | undefined;
  readonly choices: Choices;
  /** Whether the file is to be written back. Its articles then join only entries that are the same ones. */
  readonly keepsRecords: boolean;
  /** The user says that the file is another dictionary, whatever its ids. */
  readonly isSeparate: boolean;
}

export function reimport(
  articles: readonly Article[],
  own: ReadonlyMap<string, OwnEntry>,
  { ancestor, choices, keepsRecords, isSeparate }: ReimportOptions,
): Reimport {
  const old = ancestor?.articles ?? [];
  const oldOf = pairArticles(articles, old);
  const keys: Reimport['keys'][number][] = oldOf.map((index) =>
    index === undefined ? null : ancestor!.keys[index]!,
  );
  const claimed = new Set(ancestor?.keys);
  const free = [...own].filter(([key, { isDeleted }]) => !isDeleted && !claimed.has(key));
  const strangers = [...keys.keys()].filter((at) => keys[at] === null);
  const twins = pairUp(
    strangers.map((at) => articles[at]!),
    free.map(([, { article }]) => article),
    [
      (article) => !isSeparate && uniqueId(article),
      contentOf,
      (article) => !isSeparate && givenId(article),
      (article) => !isSeparate && !keepsRecords && summaryOf(article) && gist(article),
    ],
  );
  for (const [index, at] of strangers.entries())
    [keys[at], oldOf[at]] = [free[twins[index]!]?.[0] ?? null, undefined];

  const differences: Difference[] = [];
  const except = new Set(choices.except);
  const offer = (
    { headword, homograph }: Article,
    kind: DifferenceKind,
    change: Omit<FieldChange, 'isConflict'>,
  ): boolean => {
    const number = differences.length;
    differences.push({ ...change, headword, homograph, kind, number });
    return choices.take[kind] !== except.has(number);
  };
  const changed: Reimport['changed'][number][] = [];
  let repeated = 0;
  for (const [at, theirs] of articles.entries()) {
    const [key, base, before] = [keys[at] as string | null, old[oldOf[at]!], differences.length];
    const mine = key === null ? undefined : own.get(key);
    if (key === null)
      keys[at] = offer(theirs, 'added', { field: 'entry', mine: '', theirs: summaryOf(theirs) }) || null;
    else if (base && contentOf(base) === contentOf(theirs)) repeated++;
    else if (!mine || mine.isDeleted) {
      if (offer(theirs, 'conflict', { field: 'entry', mine: '', theirs: summaryOf(theirs) }))
        changed.push({
          key,
          article: mine ? mergeArticles(base, mine.article, theirs, () => true) : theirs,
          isRestored: true,
        });
    } else {
      const article = mergeArticles(base, mine.article, theirs, ({ isConflict, ...change }) =>
        offer(mine.article, isConflict ? 'conflict' : 'changed', change),
      );
      if (differences.length === before) repeated++;
      else if (contentOf(article) !== contentOf(mine.article))
        changed.push({ key, article, isRestored: false });
    }
  }

  const present = new Set(keys);
  const removed = old.flatMap((base, index) => {
    const key = ancestor!.keys[index] ?? null;
    const mine = key === null || present.has(key) ? undefined : own.get(key);
    if (!mine || mine.isDeleted) return [];
    present.add(key);
    // A format that holds less than the model makes every entry differ from its ancestor, but not in its gist.
    const stamp = keepsRecords ? contentOf : gist;
    const kind = stamp(mine.article) === stamp(base) ? 'removed' : 'conflict';
    return offer(mine.article, kind, { field: 'entry', mine: summaryOf(mine.article), theirs: '' })
      ? [key!]
      : [];
  });
  return { differences, keys, changed, removed, repeated };
}

export function idsOf(articles: readonly Article[]): Set<string> {
  return new Set(articles.flatMap(withSubentries).flatMap(({ id }) => id ?? []));
}

/**
 * A newer copy of a file, with the old records of the articles that it lacks and that stay, each in its old place.
 * The copy of a part of the file (`isPartial`) also gains the records that are not shown.
 */
export function withOldRecords(
  newer: OriginalFile,
  old: OriginalFile,
  staying: readonly Article[],
  isPartial: boolean,
): OriginalFile {
  const wanted = idsOf(staying);
  const places = new Map(newer.records.flatMap(({ ids }, at) => ids.map((id) => [id, at] as const)));
  const texts = new Set(newer.records.map(({ text }) => text));
  const following = new Map<number, OriginalFile['records'][number][]>();
  let last = -1;
  for (const record of old.records) {
    const place = record.ids.map((id) => places.get(id)).find((at) => at !== undefined);
    const isHidden = record.ids.length === 0 && !record.isSupporting;
    if (place !== undefined) last = place;
    else if (isHidden ? isPartial && !texts.has(record.text) : record.ids.some((id) => wanted.has(id)))
      getOrAdd(following, last, () => []).push(record);
  }
  const after = (at: number): OriginalFile['records'] => following.get(at) ?? [];
  return {
    ...newer,
    records: [...after(-1), ...newer.records.flatMap((record, at) => [record, ...after(at)])],
  };
}
