import type { Side } from '../../engines/alignment/model.ts';
import {
  extract,
  type AlignedPair,
  type ExtractedEntry,
  type ExtractOptions,
} from '../../engines/extraction/index.ts';
import { loadTranscribers } from '../../resources/transcribers.ts';
import { inBatches, type Batches } from '../batches.ts';
import { onProgress } from '../progress.ts';
import { wordFinders } from '../word-discovery/finders.ts';
import type { WordKnowledge } from '../word-discovery/learned-finder.ts';
import { morphologyOf } from './morphology.ts';
import type { OwnMorphology } from './own-hunspell.ts';
import { secondThread } from './second-thread.ts';

export const tasks = {
  async extract({
    pairs,
    options,
    own,
    known,
    installation,
  }: {
    pairs: readonly AlignedPair[];
    options: ExtractOptions;
    own: Record<Side, OwnMorphology>;
    known?: WordKnowledge;
    installation: { readonly resources: string; readonly taskScript: string };
  }): Promise<Batches<ExtractedEntry>> {
    const morphologies = {
      source: morphologyOf(options.from, own.source),
      target: morphologyOf(options.to, own.target),
    };
    const finders = await wordFinders([options.from, options.to], known);
    const entries = await extract(pairs, {
      ...options,
      morphologies,
      finders,
      transcribers: loadTranscribers(installation.resources, options),
      secondThread: secondThread(installation.taskScript),
      onProgress,
    });
    return inBatches(entries);
  },
};
