import {
  align,
  type AlignOptions,
  type ScoredLink,
  type Side,
  type Text,
} from '../../engines/alignment/index.ts';
import { onProgress } from '../progress.ts';
import { wordFinders } from '../word-discovery/finders.ts';
import type { WordKnowledge } from '../word-discovery/learned-finder.ts';
import { alignFiles, readTexts, type AlignedTexts, type FilePair } from './align-files.ts';

export const tasks = {
  async alignFiles({ known, ...files }: FilePair & { known?: WordKnowledge }): Promise<AlignedTexts> {
    const finders = await wordFinders([files.source.language, files.target.language], known);
    return alignFiles(
      { ...files, options: { ...files.options, finders } },
      await readTexts(files),
      onProgress,
    );
  },
  async align({
    source,
    target,
    options,
    known,
  }: Record<Side, Text> & { options: AlignOptions; known?: WordKnowledge }): Promise<ScoredLink[]> {
    const finders = await wordFinders([source.language, target.language], known);
    return align(source, target, { ...options, finders, onProgress });
  },
};
