import type { Message } from '../../../src-messages/index.ts';
import { termPairs } from '../../engines/dictionary/articles.ts';
import type { Article } from '../../engines/dictionary/model.ts';
import {
  DIFFERENCE_KINDS,
  findAncestor,
  idsOf,
  reimport,
  withOldRecords,
  type Choices,
  type Difference,
  type DifferenceKind,
  type Reimport,
  type Snapshot,
} from '../../engines/dictionary/reimport.ts';
import type { OriginalFile } from '../../engines/original-file.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { DICTIONARY_FORMATS } from '../../formats/dictionaries/formats.ts';
import type { ReadOptions } from '../../formats/dictionaries/model.ts';
import { readDictionaryAs } from '../../formats/dictionaries/read.ts';
import { withCompanions, xmlFiles } from '../../formats/dictionaries/xml/companions.ts';
import type { FileSettings } from '../../formats/tables/index.ts';
import { inBatches, itemsOf, type Batches } from '../batches.ts';
import {
  packFile,
  unpackEntries,
  unpackOriginal,
  unpackSnapshot,
  type PackedEntry,
  type PackedFile,
} from './packing.ts';

export interface ReadRequest {
  readonly files: readonly InputFile[];
  readonly options: ReadOptions;
  readonly reading?: FileSettings | undefined;
}

type KnownFile = PackedFile & { readonly format: string; readonly fileId: number | null };

export interface ImportRequest extends ReadRequest {
  readonly entries: Batches<PackedEntry>;
  readonly imported: readonly KnownFile[];
  readonly exported: readonly KnownFile[];
  readonly isSeparate: boolean;
  readonly choices: Choices;
}

/** All that an import is to write, and what it found. */
export interface ImportPlan extends Pick<Reimport, 'keys' | 'removed' | 'repeated'> {
  readonly differences: Record<DifferenceKind, Batches<Difference>>;
  readonly changed: Batches<Reimport['changed'][number]>;
  readonly from: string;
  readonly to: string;
  readonly alphabet: string | undefined;
  readonly summary: Message;
  readonly skipped: readonly Message[];
  /** The name of the file that this one descends from. */
  readonly ancestor: string | undefined;
  /** An article for each `true` of `keys`. */
  readonly added: Batches<Article>;
  readonly file: {
    readonly id: number | null;
    readonly name: string;
    readonly format: string;
    readonly writesBack: string | null;
  };
  readonly parts: readonly Uint8Array[];
}

export function importSummary(file: string, format: string, articles: readonly Article[]): Message {
  const senses = articles.reduce((sum, article) => sum + article.senses.length, 0);
  return {
    id: 'import.dictionary',
    values: { file, format, entries: articles.length, senses, translations: termPairs(articles).length },
  };
}

/** A table may go out in one format and come back in another. */
function familyOf(format: string): string {
  const name = format.toLowerCase();
  return /tsv|csv|xlsx/.test(name) ? 'table' : (DICTIONARY_FORMATS.find((id) => name.includes(id)) ?? name);
}

/**
 * The kept file brought up to a newer copy, and the indexes of the old articles that it still holds. Returns nothing
 * for a wordnet that would need old records, since they depend on synsets that the copy may lack.
 */
function updated(
  newer: OriginalFile,
  kept: KnownFile & Snapshot,
  { keys, removed }: Reimport,
  isPartial: boolean,
): { original: OriginalFile; staying: number[] } | undefined {
  const old = unpackOriginal(kept);
  if (old?.format !== newer.format) return undefined;
  const gone = new Set([...keys, ...removed]);
  const present = new Set(newer.records.flatMap(({ ids }) => ids));
  const hidden = newer.records
    .flatMap(({ ids, text, isSupporting }) => (ids.length > 0 || isSupporting ? [] : text))
    .join('');
  const staying = [...kept.articles.keys()].filter((at) => {
    const [key, article] = [kept.keys[at] ?? null, kept.articles[at]!];
    const isThere = (id: string): boolean => present.has(id) || hidden.includes(`"${id}"`);
    return (key === null ? isPartial : !gone.has(key)) && ![...idsOf([article])].some(isThere);
  });
  if (staying.length > 0 && newer.format === 'wn-lmf') return undefined;
  const original = withOldRecords(
    newer,
    old,
    staying.map((at) => kept.articles[at]!),
    isPartial,
  );
  // A file sent without its folder leaves the folder as it was.
  if (newer.companions.length > 0 || old.companions.length === 0) return { original, staying };
  const [main, ...companions] = xmlFiles(old.name, '', old);
  return { original: withCompanions(original, main!.name, companions), staying };
}

/** So many headwords are named in a report. */
const NAMED = 10;

function notTaken({ differences, repeated }: Reimport, { take, except }: Choices): Message[] {
  const exceptions = new Set(except);
  const left = DIFFERENCE_KINDS.flatMap((kind): Message | [] => {
    const all = differences.filter((one) => one.kind === kind && take[kind] === exceptions.has(one.number));
    const headwords = [...new Set(all.map(({ headword }) => headword))];
    const named = headwords.slice(0, NAMED).join(', ') + (headwords.length > NAMED ? '…' : '');
    return all.length > 0
      ? { id: 'import.notTaken', values: { kind, count: all.length, headwords: named } }
      : [];
  });
  return repeated > 0 ? [...left, { id: 'import.repeated', values: { count: repeated } }] : left;
}

export async function planImport(request: ImportRequest): Promise<ImportPlan> {
  const { files, options, reading, imported, exported, isSeparate, choices } = request;
  const { dictionary, format, skipped, original } = await readDictionaryAs(files, options, reading);
  const { from, to, alphabet, articles } = dictionary;
  const { name } = files[0]!;
  const related = isSeparate
    ? []
    : [...imported, ...exported].filter((file) => familyOf(file.format) === familyOf(format));
  const ancestor = findAncestor(name, articles, related.values().map(unpackSnapshot));
  const result = reimport(articles, unpackEntries([...itemsOf(request.entries)]), {
    ancestor,
    choices,
    keepsRecords: original !== undefined,
    isSeparate,
  });

  const packed =
    ancestor &&
    imported.find(
      ({ fileId, format: own }) => fileId === ancestor.fileId && familyOf(own) === familyOf(format),
    );
  const kept = packed && unpackSnapshot(packed);
  const update =
    original && kept && updated(original, kept, result, ancestor!.articles.length < kept.articles.length);
  const staying = update?.staying ?? [];
  // If the kept file cannot be brought up to date, it stays the one written back, and the changes go into it as edits.
  const keepsOld = kept !== undefined && kept.parts.length > 1 && !update;
  const written = keepsOld ? undefined : (update?.original ?? original);
  return {
    ...result,
    from,
    to,
    alphabet,
    summary: importSummary(name, format, articles),
    skipped: [...skipped, ...notTaken(result, choices)],
    differences: Object.fromEntries(
      DIFFERENCE_KINDS.map((kind) => [
        kind,
        inBatches(result.differences.filter((one) => one.kind === kind)),
      ]),
    ) as ImportPlan['differences'],
    changed: inBatches(result.changed),
    ancestor: ancestor?.name,
    keys: [...result.keys, ...staying.map((at) => kept!.keys[at] ?? null)],
    added: inBatches(articles.filter((_, at) => result.keys[at] === true)),
    file: { id: keepsOld ? null : (kept?.fileId ?? null), name, format, writesBack: written?.format ?? null },
    parts: packFile([...articles, ...staying.map((at) => kept!.articles[at]!)], written),
  };
}
