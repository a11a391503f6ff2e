/**
 * Three-way merge of an article, field by field. `base` is the common ancestor as the file's format gave it, `theirs`
 * is the file's newer copy, and `mine` is the project's. Only what differs between `base` and `theirs` is a change, so
 * a field that the format cannot hold is never taken for deleted. A change conflicts where `mine` has changed the same
 * thing in another way. Without a base, whatever `theirs` lacks stays, and whatever both have differently conflicts.
 */
import { contentOf, translationsOf } from './articles.ts';
import { pairSenses, pairSubentries } from './matching.ts';
import type { Article, Sense } from './model.ts';

export interface FieldChange {
  /** A field of an article or a sense, or else `sense` or `subentry` for a whole one, or `order` for that of senses. */
  readonly field: string;
  /** Its sense's number, in an entry with several. */
  readonly sense?: number;
  readonly subentry?: string;
  /** As texts to show: the field as it is, and as it would be. */
  readonly mine: string;
  readonly theirs: string;
  readonly isConflict: boolean;
}

/** Says whether to take a change. It is asked about the same changes in the same order, whatever it answers. */
export type Choose = (change: FieldChange) => boolean;

interface Merged {
  readonly value: unknown;
  readonly isConflict: boolean;
}

type Fields = Readonly<Record<string, unknown>>;

const same = (a: unknown, b: unknown): boolean => a === b || contentOf(a) === contentOf(b);
const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

/** A field's value in words. */
function describe(value: unknown): string {
  if (Array.isArray(value)) return value.map(describe).join('; ');
  if (!isFields(value)) return value === true ? '✓' : String(value || '');
  const { id: _id, targetId: _target, kind: _kind, ...shown } = value;
  return Object.values(shown).map(describe).filter(Boolean).join(' · ');
}

/** What an item of a list stays known by while its details change. */
function identity(item: unknown): string {
  if (!isFields(item)) return String(item);
  return JSON.stringify([item.text, item.source, item.name, item.language, item.type, item.headword]);
}

/** A list by its items' identities. Two that share one, such as an example with two translations, go by their order. */
function byIdentity(list: readonly unknown[]): Map<string, unknown> {
  const items = new Map<string, unknown>();
  for (const item of list) {
    let key = identity(item);
    while (items.has(key)) key += '\n';
    items.set(key, item);
  }
  return items;
}

function mergeLists(
  base: readonly unknown[] | undefined,
  mine: readonly unknown[],
  theirs: readonly unknown[],
): Merged {
  const [old, own, incoming] = [byIdentity(base ?? []), byIdentity(mine), byIdentity(theirs)];
  const onlyIn = (one: typeof own, other: typeof own): unknown[] =>
    [...one].filter(([key]) => !old.has(key) && !other.has(key)).map(([, item]) => item);
  const [ownAdded, added] = [onlyIn(own, incoming), onlyIn(incoming, own)];
  if (!base && added.length === 0 && theirs.length < mine.length) return { value: mine, isConflict: false };
  // Both sides have put something else in the place of one item.
  const isReplaced = base
    ? [...old.keys()].some((key) => !own.has(key) && !incoming.has(key))
    : ownAdded.length > 0;
  const items = [...incoming].flatMap(([key, item]): Merged | [] => {
    if (own.has(key)) return mergeValues(old.get(key), own.get(key), item, old.has(key));
    return old.has(key) && same(old.get(key), item) ? [] : { value: item, isConflict: old.has(key) };
  });
  const isContested = isReplaced && added.length > 0;
  return {
    value: [...items.map(({ value }) => value), ...(isContested ? [] : ownAdded)],
    isConflict: isContested || items.some(({ isConflict }) => isConflict),
  };
}

/** In a conflict, the value is what taking their side gives. */
function mergeValues(base: unknown, mine: unknown, theirs: unknown, hasBase: boolean): Merged {
  if (same(theirs, base) || same(theirs, mine)) return { value: mine, isConflict: false };
  if (same(mine, base)) return { value: theirs ?? (Array.isArray(mine) ? [] : undefined), isConflict: false };
  if (Array.isArray(mine) || Array.isArray(theirs))
    return mergeLists(
      hasBase ? ((base ?? []) as unknown[]) : undefined,
      (mine ?? []) as unknown[],
      (theirs ?? []) as unknown[],
    );
  if (!isFields(mine) && !isFields(theirs)) return { value: theirs, isConflict: true };
  const [old, own, incoming] = [base ?? {}, mine ?? {}, theirs ?? {}] as [Fields, Fields, Fields];
  const fields = Object.keys({ ...own, ...incoming }).map((name) => ({
    name,
    ...mergeValues(old[name], own[name], incoming[name], hasBase),
  }));
  return {
    value: Object.fromEntries(
      fields.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]])),
    ),
    isConflict: fields.some(({ isConflict }) => isConflict),
  };
}

function mergeFields<Part extends Article | Sense>(
  base: Part | undefined,
  mine: Part,
  theirs: Part,
  choose: Choose,
): Part {
  const result = { ...mine };
  for (const field of Object.keys({ ...base, ...theirs }) as (keyof Part & string)[]) {
    if (['id', 'senses', 'subentries'].includes(field)) continue;
    const { value, isConflict } = mergeValues(base?.[field], mine[field], theirs[field], base !== undefined);
    if (same(value, mine[field])) continue;
    if (choose({ field, mine: describe(mine[field]), theirs: describe(value), isConflict }))
      result[field] = value as Part[typeof field];
  }
  return result;
}

interface Parts<Part> {
  readonly field: 'sense' | 'subentry';
  readonly pair: (
    parts: readonly Part[],
    others: readonly Part[],
    keepsIds: boolean,
  ) => (number | undefined)[];
  readonly merge: (base: Part | undefined, mine: Part, theirs: Part, index: number) => Part;
  readonly summary: (part: Part) => string;
}

/** Merges the senses or the subentries. */
function mergeParts<Part>(
  base: readonly Part[] | undefined,
  mine: readonly Part[],
  theirs: readonly Part[],
  { field, pair, merge, summary }: Parts<Part>,
  choose: Choose,
): Part[] {
  if (base && same(base, theirs)) return [...mine];
  const old = base ?? [];
  const [ownOf, oldOf] = [pair(old, mine, false), pair(theirs, old, true)];
  const result = mine.map((part, at) => ({ part, at }));
  const placeOf = (at: number | undefined): number => result.findIndex((item) => item.at === at);

  // A part that both sides have added, or without a base any part that both have.
  const ownAdded = [...mine.keys()].filter((at) => !ownOf.includes(at));
  const twins = base ? undefined : pair(theirs, mine, true);
  const order: number[] = [];
  for (const [index, part] of theirs.entries()) {
    const ancestor = old[oldOf[index]!];
    let at = ancestor
      ? ownOf[oldOf[index]!]
      : (twins?.[index] ?? ownAdded.find((own) => summary(mine[own]!) === summary(part)));
    if (at !== undefined) result[placeOf(at)] = { at, part: merge(ancestor, mine[at]!, part, at) };
    else if (
      !(ancestor && same(ancestor, part)) &&
      choose({ field, mine: '', theirs: summary(part), isConflict: ancestor !== undefined })
    ) {
      at = mine.length + index;
      result.splice(placeOf(order.at(-1)) + 1, 0, { part, at });
    }
    if (at !== undefined) order.push(at);
  }
  for (const [index, at] of ownOf.entries()) {
    if (at === undefined || oldOf.includes(index)) continue;
    if (choose({ field, mine: summary(mine[at]!), theirs: '', isConflict: !same(mine[at], old[index]) }))
      result.splice(placeOf(at), 1);
  }

  const common = oldOf.filter((index) => index !== undefined && ownOf[index] !== undefined) as number[];
  const isRising = (list: readonly number[]): boolean =>
    list.every((value, at) => at === 0 || list[at - 1]! < value);
  const wanted = common.map((index) => ownOf[index]!);
  if (isRising(common) || isRising(wanted)) return result.map(({ part }) => part);
  const listed = (places: readonly number[]): string => places.map((at) => summary(mine[at]!)).join(' | ');
  const rank = (at: number): number => (order.includes(at) ? order.indexOf(at) : order.length);
  const isConflict = !isRising(ownOf.filter((at) => at !== undefined));
  if (
    choose({
      field: 'order',
      mine: listed(wanted.toSorted((a, b) => a - b)),
      theirs: listed(wanted),
      isConflict,
    })
  )
    result.sort((a, b) => rank(a.at) - rank(b.at));
  return result.map(({ part }) => part);
}

export function summaryOf(article: Article): string {
  return translationsOf(article).join('; ') || (article.senses[0]?.definition ?? '');
}

export function mergeArticles<Entry extends Article>(
  base: Entry | undefined,
  mine: Entry,
  theirs: Entry,
  choose: Choose,
): Entry {
  const head = mergeFields(base, mine, theirs, choose);
  const senses = mergeParts(
    base?.senses,
    mine.senses,
    theirs.senses,
    {
      field: 'sense',
      pair: pairSenses,
      summary: (sense) => summaryOf({ ...mine, senses: [sense] }) || describe(sense),
      merge: (old, own, incoming, at) =>
        mergeFields(old, own, incoming, (change) =>
          choose(mine.senses.length > 1 ? { ...change, sense: at + 1 } : change),
        ),
    },
    choose,
  );
  const subentries = mergeParts(
    base && (base.subentries ?? []),
    mine.subentries ?? [],
    theirs.subentries ?? [],
    {
      field: 'subentry',
      pair: pairSubentries,
      summary: (subentry) => `${subentry.headword}: ${summaryOf(subentry)}`,
      merge: (old, own, incoming) =>
        mergeArticles(old, own, incoming, (change) => choose({ ...change, subentry: own.headword })),
    },
    choose,
  );
  return { ...head, senses, subentries: subentries.length > 0 ? subentries : undefined };
}
