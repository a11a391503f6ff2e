import type { Side } from '../../engines/alignment/model.ts';
import {
  extract,
  type AlignedPair,
  type ExtractedEntry,
  type ExtractOptions,
} from '../../engines/extraction/index.ts';
import { onProgress } from '../progress.ts';
import { morphologyOf, type OwnMorphology } from './morphology.ts';

export const tasks = {
  extract({
    pairs,
    options,
    own,
  }: {
    pairs: readonly AlignedPair[];
    options: ExtractOptions;
    own: Record<Side, OwnMorphology>;
  }): ExtractedEntry[] {
    const morphologies = {
      source: morphologyOf(options.from, own.source),
      target: morphologyOf(options.to, own.target),
    };
    return extract(pairs, { ...options, morphologies, onProgress });
  },
};
