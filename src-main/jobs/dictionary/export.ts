import type { Message } from '../../../src-messages/index.ts';
import { pairArticles } from '../../engines/dictionary/matching.ts';
import type { Dictionary } from '../../engines/dictionary/model.ts';
import {
  outgoing,
  type ExportCounts,
  type Outgoing,
  type OutgoingOptions,
} from '../../engines/dictionary/outgoing.ts';
import { published } from '../../engines/dictionary/published.ts';
import { Problem } from '../../engines/problem.ts';
import { wordOrder } from '../../engines/text/collation.ts';
import type { OutputFile } from '../../formats/bytes/output.ts';
import type { DictionaryFormat } from '../../formats/dictionaries/formats.ts';
import { readDictionary, writeDictionary } from '../../formats/dictionaries/index.ts';
import { isForReaders, lossesOf, lossesOfFile } from '../../formats/dictionaries/losses.ts';
import type { WriteOptions } from '../../formats/dictionaries/model.ts';
import {
  packFile,
  unpackEntries,
  unpackOriginal,
  unpackSnapshot,
  type PackedEntry,
  type PackedFile,
} from './packing.ts';

export interface ExportRequest extends Pick<
  OutgoingOptions,
  'chosen' | 'isWhole' | 'onlyChanged' | 'onlyOwn'
> {
  readonly format: DictionaryFormat;
  readonly name: string;
  readonly header: Omit<Dictionary, 'articles'>;
  readonly entries: readonly PackedEntry[];
  readonly imported: readonly PackedFile[];
  /** The index of the imported file to write back, or -1. */
  readonly target: number;
  readonly options: WriteOptions;
}

export interface ExportPlan {
  readonly counts: ExportCounts;
  /** What will not be carried. */
  readonly losses: readonly Message[];
  /** Why there is nothing to export, if so. */
  readonly problem: Message | null;
}

function prepare(
  request: ExportRequest,
): Outgoing & Pick<ExportPlan, 'problem'> & { dictionary: Dictionary } {
  const { format, header, isWhole, onlyChanged } = request;
  const own = unpackEntries(request.entries);
  const imported = request.imported.map(unpackSnapshot);
  const file = imported[request.target];
  const { compare } = wordOrder(header.from, header.alphabet);
  const inOrder = (first: string, second: string): number => {
    const [a, b] = [own.get(first)!.article, own.get(second)!.article];
    return compare(a.headword, b.headword) || (a.homograph ?? 0) - (b.homograph ?? 0);
  };
  const result = outgoing(own, {
    ...request,
    chosen: isWhole ? request.chosen.toSorted(inOrder) : request.chosen,
    imported,
    target: file && { ...file, original: unpackOriginal(file)! },
  });
  const articles = result.entries.map(({ article }) => article);
  const { added, changed, deleted } = result.counts;
  const refusals = [
    ['entry.noneChanged', onlyChanged && added + changed + deleted === 0],
    ['entry.wholeWordnet', format === 'wn-lmf' && file && onlyChanged],
    ['entry.noneAccepted', articles.length === 0 && !onlyChanged],
    ['entry.nonePublished', isForReaders(format) && published(articles).length === 0],
  ] as const;
  const refusal = refusals.find(([, applies]) => applies);
  const problem = refusal ? { id: refusal[0] } : null;
  return { ...result, problem, dictionary: { ...header, articles } };
}

export function planExport(request: ExportRequest): ExportPlan {
  const { entries, dictionary, original, counts, problem } = prepare(request);
  const keys = new Set(entries.map(({ key }) => key));
  const others = request.imported
    .filter((file, at) => at !== request.target && file.keys.some((key) => key !== null && keys.has(key)))
    .flatMap((file) => unpackOriginal(file) ?? []);
  // Of another file, even one in this format, only the entries go.
  const ofOthers = others.flatMap(lossesOfFile);
  return { counts, problem, losses: [...lossesOf(request.format, dictionary, original), ...ofOthers] };
}

/** The files, and what a reader makes of them: the ancestor of a corrected copy. */
export async function writeExport(
  request: ExportRequest,
): Promise<{ files: OutputFile[]; snapshot: Omit<PackedFile, 'name'> | undefined }> {
  const { format, name, options, onlyChanged } = request;
  const { entries, dictionary, original, problem } = prepare(request);
  if (problem) throw new Problem(problem.id);
  const files = await writeDictionary(format, name, dictionary, { ...options, original, onlyChanged });
  try {
    if (['html', 'docx'].includes(format)) return { files, snapshot: undefined };
    const { articles } = (await readDictionary(files, request.header)).dictionary;
    const keys = pairArticles(articles, dictionary.articles, false).map((at) => entries[at!]?.key ?? null);
    return { files, snapshot: { keys, parts: packFile(articles) } };
  } catch (error) {
    // A file of deletions alone, or a wordnet of the translations, is no dictionary of these languages.
    if (error instanceof Problem) return { files, snapshot: undefined };
    throw error;
  }
}
