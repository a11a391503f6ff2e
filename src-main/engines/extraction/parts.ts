/**
 * Keeps memory bounded. A very large corpus is worked through in parts, whose drafts are added up. Each part is told
 * the sure translations of those before it, which also keeps learned dictionary forms the same.
 */
import type { OnProgress } from '../progress.ts';
import type { TermPair } from '../text/term-pair.ts';
import { chanceOf } from './entries/confidence.ts';
import { keyOf, type DraftEntry } from './entries/entries.ts';
import { mergeDrafts } from './entries/merging.ts';
import type { AlignedPair, ExtractOptions } from './model.ts';

/** A corpus of up to twice so many characters is taken whole. A part is about 100,000 pairs of news. */
const PART_LETTERS = 25_000_000;

/** A translation with this chance is passed on. */
const SURE = 0.8;

type Finder = (
  pairs: readonly AlignedPair[],
  options: ExtractOptions,
  onProgress: OnProgress,
) => DraftEntry[];

export function findInParts(
  pairs: readonly AlignedPair[],
  options: ExtractOptions,
  find: Finder,
  onProgress: OnProgress,
): DraftEntry[] {
  const starts = partStarts(pairs, options.partLetters ?? PART_LETTERS);
  if (starts.length === 1) return find(pairs, options, onProgress);
  const drafts = new Map<string, DraftEntry>();
  for (const [part, start] of starts.entries()) {
    const learned = options.method === 'cooccurrence' ? [] : drafts.values().flatMap(sureTranslation);
    const dictionary = [...(options.dictionary ?? []), ...learned];
    const report: OnProgress = (done) => onProgress((part + done) / starts.length);
    const seen = new Set<string>();
    for (const found of find(pairs.slice(start, starts[part + 1]), { ...options, dictionary }, report)) {
      const key = keyOf(found);
      if (seen.has(key)) continue;
      seen.add(key);
      const [draft, earlier] = [countedFrom(start, found), drafts.get(key)];
      drafts.set(key, earlier ? mergeDrafts(earlier, draft) : draft);
    }
  }
  return [...drafts.values()];
}

/** The first pair of each part. The parts are about equally long. */
function partStarts(pairs: readonly AlignedPair[], partLetters: number): number[] {
  const total = pairs.reduce((sum, { source, target }) => sum + source.length + target.length, 0);
  if (total <= 2 * partLetters) return [0];
  const size = total / Math.ceil(total / partLetters);
  const starts: number[] = [];
  let letters = 0;
  for (const [index, { source, target }] of pairs.entries()) {
    if (letters >= size * starts.length && letters < total) starts.push(index);
    letters += source.length + target.length;
  }
  return starts;
}

function sureTranslation({ term, frequency, translations: [best] }: DraftEntry): TermPair[] {
  const isSure = best && !term.isPhrase && !best.term.isPhrase && chanceOf(best, frequency) >= SURE;
  return isSure ? [{ source: term.text, target: best.term.text }] : [];
}

/** The draft with its examples numbered among all the pairs. */
function countedFrom(start: number, draft: DraftEntry): DraftEntry {
  return {
    ...draft,
    translations: draft.translations.map((translation) => ({
      ...translation,
      examples: translation.examples.map((example) => ({ ...example, pair: start + example.pair })),
    })),
  };
}
