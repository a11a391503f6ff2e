/** Which articles an export holds, and under which ids, given the files that the dictionary was imported from. */
import type { OriginalFile } from '../original-file.ts';
import { contentOf } from './articles.ts';
import { withIdsOf } from './matching.ts';
import type { Article, CrossReference } from './model.ts';
import { mapReferences } from './references.ts';
import { idsOf, type OwnEntry, type Snapshot } from './reimport.ts';
import { unpointed, withSubentries } from './texts.ts';

export interface OutgoingOptions {
  /** The keys of the entries to export, in order. */
  readonly chosen: readonly string[];
  /** Whether the export stands for the whole dictionary, and so has every record of `target`. */
  readonly isWhole: boolean;
  readonly onlyChanged: boolean;
  /** Leaves out the entries that came from other files than `target`. */
  readonly onlyOwn: boolean;
  readonly imported: readonly Snapshot[];
  /** The one of them that is written back. */
  readonly target: (Snapshot & { readonly original: OriginalFile }) | undefined;
}

export interface ExportCounts {
  readonly unchanged: number;
  readonly changed: number;
  readonly added: number;
  readonly deleted: number;
}

export interface Outgoing {
  readonly entries: readonly { readonly key: string | null; readonly article: Article }[];
  /** The target without the records that the export does not concern. */
  readonly original: OriginalFile | undefined;
  readonly counts: ExportCounts;
}

/** These formats point at an entry by its id alone, so renaming it leaves the records that point at it as they are. */
const LINKED_BY_ID = ['lift', 'wn-lmf'];

export function outgoing(own: ReadonlyMap<string, OwnEntry>, options: OutgoingOptions): Outgoing {
  const { chosen, isWhole, onlyChanged, onlyOwn, imported, target } = options;
  const sources = new Map<string | null, { file: Snapshot; article: Article }>();
  for (const file of target ? [...imported, target] : imported)
    for (const [at, key] of file.keys.entries()) sources.set(key, { file, article: file.articles[at]! });

  const isTarget = (file: Snapshot): boolean => file === target;

  // Every entry under the id that the export gives it.
  const taken = idsOf(target?.articles ?? []);
  const named = new Map<string, Article>();
  for (const [key, { article, isDeleted }] of own) {
    if (isDeleted) continue;
    const source = sources.get(key);
    if (source && isTarget(source.file)) named.set(key, withIdsOf(article, source.article));
    else named.set(key, withFreeIds(article, taken));
  }
  const mend = referenceMender(own, named, sources, !LINKED_BY_ID.includes(target?.original.format ?? ''));
  const current = (key: string): Article | undefined => {
    const article = named.get(key);
    return article && mapReferences(article, (reference) => mend(key, reference));
  };

  const counts = { unchanged: 0, changed: 0, added: 0, deleted: 0 };
  const entries: Outgoing['entries'][number][] = [];
  const wanted = new Set<string | null>(chosen);
  let original = target?.original;
  if (target) {
    // A wordnet's records point at one another. Its writer gets them all, and removes the others with the links to them.
    const removesOthers = target.original.format === 'wn-lmf';
    if (!isWhole && !removesOthers) {
      const ids = idsOf(target.articles.filter((_, at) => wanted.has(target.keys[at]!)));
      const { records = [], omitted } = Object.groupBy(target.original.records, (record) =>
        record.isSupporting || record.ids.some((id) => ids.has(id)) ? 'records' : 'omitted',
      );
      original = { ...target.original, records, omitted };
    }
    const written = new Set(original!.records.flatMap(({ ids }) => ids));
    const seen = new Set<string | null>([null]);
    for (const [at, base] of target.articles.entries()) {
      if (!written.has(base.id!)) continue;
      const key = target.keys[at] ?? null;
      const isWanted = isWhole || wanted.has(key);
      if (removesOthers && !isWanted) continue;
      const article = seen.has(key) || !isWanted ? base : current(key!);
      seen.add(key);
      const isUnchanged = article === base || contentOf(article) === contentOf(base);
      counts[!article ? 'deleted' : isUnchanged ? 'unchanged' : 'changed']++;
      if (article) entries.push({ key, article: isUnchanged ? base : article });
    }
  }
  for (const key of chosen) {
    const source = sources.get(key);
    const article = source && target && (isTarget(source.file) || onlyOwn) ? undefined : current(key);
    if (!article) continue;
    const isUnchanged = source && contentOf(own.get(key)!.article) === contentOf(source.article);
    if (isUnchanged && onlyChanged) continue;
    counts[target || !source ? 'added' : isUnchanged ? 'unchanged' : 'changed']++;
    entries.push({ key, article });
  }
  return { entries, original, counts: onlyChanged ? { ...counts, unchanged: 0 } : counts };
}

/** Entries from two files may have one id. */
function withFreeIds<Entry extends Article>(article: Entry, taken: Set<string>): Entry {
  let { id } = article;
  for (let repeat = 2; id !== undefined && taken.has(id); repeat++) id = `${article.id}-${repeat}`;
  if (id !== undefined) taken.add(id);
  if (id === article.id && !article.subentries) return article;
  return { ...article, id, subentries: article.subentries?.map((subentry) => withFreeIds(subentry, taken)) };
}

/** Returns a function that gives a reference its target's id in the export, and the target's headword if that has changed. */
function referenceMender(
  own: ReadonlyMap<string, OwnEntry>,
  named: ReadonlyMap<string, Article>,
  sources: ReadonlyMap<string | null, { file: Snapshot; article: Article }>,
  mendsHeadwords: boolean,
): (key: string, reference: CrossReference) => CrossReference {
  const listTargets = (): {
    key: string;
    name: string;
    id: string | undefined;
    headword: string | undefined;
  }[] =>
    [...named].flatMap(([key, article]) => {
      const before = withSubentries(own.get(key)!.article);
      const source = sources.get(key)?.article;
      const firstHeadword = source?.headword ?? key.split('\t')[0]!;
      const targets = withSubentries(article).flatMap((entry, at) => {
        const isRenamed =
          !source || !withSubentries(source).some(({ headword }) => headword === entry.headword);
        const oldParts = [before[at]!, ...before[at]!.senses];
        const headword = isRenamed ? entry.headword : undefined;
        return [entry, ...entry.senses].map(({ id }, part) => ({
          key,
          name: `#${oldParts[part]!.id}`,
          id,
          headword,
        }));
      });
      const isRenamed = unpointed(firstHeadword) !== unpointed(article.headword);
      return [
        ...targets,
        { key, name: firstHeadword, id: undefined, headword: isRenamed ? article.headword : undefined },
      ];
    });
  let byName: Map<string, ReturnType<typeof listTargets>> | undefined;
  return (key, reference) => {
    byName ??= Map.groupBy(listTargets(), ({ name }) => name);
    const found = byName.get(reference.targetId ? `#${reference.targetId}` : reference.headword) ?? [];
    const near = found.filter((target) => sources.get(target.key)?.file === sources.get(key)?.file);
    const targets = near.length > 0 ? near : found;
    const target = targets.find(({ headword }) => headword === undefined) ?? targets[0];
    if (!target) return reference;
    const headword = (mendsHeadwords && target.headword) || reference.headword;
    return { ...reference, targetId: reference.targetId && (target.id ?? reference.targetId), headword };
  };
}
