/** Many documents at once, for the screens and the command line: read, paired, and aligned with one dictionary. */
import type { Message } from '../../../src-messages/index.ts';
import { alignInAnyOrder } from '../../engines/alignment/collections/any-order.ts';
import { alignTogether, learnDictionary, type TextPair } from '../../engines/alignment/collections/corpus.ts';
import { pairByContent, type DocumentMatch } from '../../engines/alignment/collections/pairing.ts';
import type { AlignOptions, ScoredLink, Side } from '../../engines/alignment/index.ts';
import type { Languages } from '../../engines/languages/codes.ts';
import { guessLanguage } from '../../engines/languages/guess.ts';
import type { OnProgress } from '../../engines/progress.ts';
import type { InputFile } from '../../formats/bytes/input.ts';
import { leftOutOf } from '../../formats/documents/left-out.ts';
import { readDocument } from '../../formats/documents/read.ts';
import { inParallel } from '../pool.ts';
import { onProgress as reportProgress } from '../progress.ts';
import { messageOf } from '../thread.ts';
import { wordFinders } from '../word-discovery/finders.ts';
import type { WordKnowledge } from '../word-discovery/learned-finder.ts';
import {
  splitDocument,
  splitPair,
  batchTexts,
  type AlignedTexts,
  type BatchedTexts,
  type Content,
} from './align-files.ts';
import { pairByName, titlesOf, type NamedDocument } from './document-names.ts';

export interface Document extends NamedDocument, Content {
  /** What its reader left out, as sentences that name the file. */
  readonly notes?: readonly Message[];
}

export interface Unreadable {
  readonly name: string;
  readonly problem: Message;
}

export interface Pairing extends DocumentMatch {
  /** `nameAlone` is a pair whose names match, but whose contents do not seem to. */
  readonly by: 'name' | 'content' | 'nameAlone';
}

export interface Settings {
  readonly languages: Languages;
  readonly presplit: boolean;
  readonly anyOrder?: boolean | undefined;
  readonly options: Omit<AlignOptions, 'finders' | 'onProgress' | 'fixed'>;
  readonly known?: WordKnowledge | undefined;
}

interface Reading {
  readonly file: InputFile;
  /** Helps to tell a code page. */
  readonly language?: string | undefined;
  /** If given, the document's language is guessed, and these win a close call. */
  readonly expected?: readonly string[] | undefined;
}

/** Pairs are aligned together in batches of about this many source sentences, so the links do not depend on the cores. */
const BATCH_SENTENCES = 2000;
/** The share of the time that learning the dictionary takes. */
const LEARNING_SHARE = 0.3;
/** Shorter documents say too little for their names to be doubted. */
const FEWEST_TO_DOUBT = 10;

async function readOne({ file, language, expected }: Reading): Promise<Document | Unreadable> {
  try {
    const { text, headings, leftOut } = await readDocument(file, { language });
    const spans = headings.map(({ start, end, level }) => ({ start, end, level }));
    return {
      name: file.name,
      text,
      headings: spans,
      notes: leftOutOf(file.name, leftOut),
      language: expected && guessLanguage(text, expected),
    };
  } catch (error) {
    return { name: file.name, problem: messageOf(error) };
  }
}

export function readDocuments(
  script: string,
  files: readonly Reading[],
  onProgress?: OnProgress,
): Promise<(Document | Unreadable)[]> {
  return inParallel(script, 'readOneDocument', files, onProgress);
}

/** Pairs by name, and by content where names say nothing or where the contents plainly say otherwise. */
export async function pairDocuments(
  documents: Record<Side, readonly Document[]>,
  { languages, presplit, options, known }: Settings,
  onProgress?: OnProgress,
): Promise<Pairing[]> {
  const names = (side: Side): string[] => documents[side].map(({ name }) => name);
  const named = pairByName(names('source'), names('target'), languages);
  const sources = documents.source.map((document) => splitDocument(document, languages.from, presplit));
  const targets = documents.target.map((document) => splitDocument(document, languages.to, presplit));
  const finders = await wordFinders([languages.from, languages.to], known);
  const found = pairByContent(sources, targets, named, {
    dictionary: options.dictionary,
    finders,
    onProgress,
  });

  const namesake = new Map(named.map(({ source, target }) => [source, target]));
  const pairs = found.map((match): Pairing => ({
    ...match,
    by: namesake.get(match.source) === match.target ? 'name' : 'content',
  }));
  for (const { source, target } of named) {
    if (found.some((match) => match.source === source || match.target === target)) continue;
    const size = Math.min(sources[source]!.sentences.length, targets[target]!.sentences.length);
    pairs.push({ source, target, by: size < FEWEST_TO_DOUBT ? 'name' : 'nameAlone' });
  }
  return pairs.sort((one, other) => one.source - other.source);
}

async function alignBatch({
  pairs,
  anyOrder,
  options,
  known,
  languages,
}: Settings & { pairs: readonly TextPair[] }): Promise<ScoredLink[][]> {
  const all = { ...options, finders: await wordFinders([languages.from, languages.to], known) };
  return anyOrder
    ? pairs.map(({ source, target }) => alignInAnyOrder(source, target, all))
    : alignTogether(pairs, all);
}

/** Learns a dictionary from all the pairs, and aligns them with it on all cores. */
export async function alignDocuments(
  script: string,
  documents: readonly Record<Side, Content>[],
  settings: Settings,
  onProgress?: OnProgress,
): Promise<AlignedTexts[]> {
  const { languages, presplit, options, known } = settings;
  const pairs = documents.map((contents) => splitPair(contents, languages, presplit, options.dictionary));
  const batches: TextPair[][] = [];
  let size = Infinity;
  for (const pair of pairs) {
    if (size >= BATCH_SENTENCES) [batches[batches.length], size] = [[], 0];
    batches.at(-1)!.push(pair);
    size += pair.source.sentences.length;
  }

  let { dictionary = [] } = options;
  // One batch learns from all the pairs by itself, and the other methods learn no words for their dictionary.
  if (batches.length > 1 && ['combined', 'lexical'].includes(options.method ?? 'combined')) {
    const finders = await wordFinders([languages.from, languages.to], known);
    dictionary = dictionary.concat(
      learnDictionary(pairs, { finders, onProgress: (done) => onProgress?.(LEARNING_SHARE * done) }),
    );
  }
  const inputs = batches.map((batch) => ({ ...settings, options: { ...options, dictionary }, pairs: batch }));
  const links = await inParallel(script, 'alignBatch', inputs, (done) =>
    onProgress?.(LEARNING_SHARE + (1 - LEARNING_SHARE) * done),
  );
  return links.flat().map((own, k) => ({ ...pairs[k]!, links: own }));
}

export const tasks = {
  readOneDocument: readOne,
  alignBatch,
  readDocuments: ({
    script,
    files,
  }: {
    script: string;
    files: readonly Reading[];
  }): Promise<(Document | Unreadable)[]> => readDocuments(script, files, reportProgress),
  async pairDocuments({
    documents,
    ...settings
  }: Settings & { documents: Record<Side, readonly Document[]> }): Promise<{
    pairs: Pairing[];
    titles: string[];
  }> {
    return {
      pairs: await pairDocuments(documents, settings, reportProgress),
      titles: titlesOf(documents.source, settings.languages.from),
    };
  },
  alignDocuments: ({
    script,
    pairs,
    ...settings
  }: Settings & { script: string; pairs: readonly Record<Side, Content>[] }): Promise<BatchedTexts[]> =>
    alignDocuments(script, pairs, settings, reportProgress).then((all) => all.map(batchTexts)),
};
