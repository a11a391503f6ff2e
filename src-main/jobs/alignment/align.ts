import { divide } from '../../engines/alignment/collections/divide.ts';
import { findParts, isReordered } from '../../engines/alignment/collections/parts.ts';
import {
  align,
  type Link,
  type AlignOptions,
  type ScoredLink,
  type Side,
  type Text,
} from '../../engines/alignment/index.ts';
import { onProgress } from '../progress.ts';
import { wordFinders } from '../word-discovery/finders.ts';
import type { WordKnowledge } from '../word-discovery/learned-finder.ts';
import { alignFiles, batchTexts, readTexts, type BatchedTexts, type FilePair } from './align-files.ts';

interface Texts extends Record<Side, Text> {
  readonly options: AlignOptions;
  readonly known?: WordKnowledge;
}

async function optionsOf({ source, target, options, known }: Texts): Promise<AlignOptions> {
  return { ...options, finders: await wordFinders([source.language, target.language], known) };
}

export const tasks = {
  async alignFiles({ known, ...files }: FilePair & { known?: WordKnowledge }): Promise<BatchedTexts> {
    const finders = await wordFinders([files.source.language, files.target.language], known);
    const options = { ...files.options, finders };
    return batchTexts(alignFiles({ ...files, options }, await readTexts(files), onProgress));
  },
  async align(texts: Texts): Promise<ScoredLink[]> {
    return align(texts.source, texts.target, { ...(await optionsOf(texts)), onProgress });
  },
  /** None, unless they stand in different orders. */
  async findReorderedParts(texts: Texts): Promise<Link[]> {
    const parts = findParts(texts.source, texts.target, await optionsOf(texts));
    return isReordered(parts) ? parts : [];
  },
  async divide(texts: Texts & { parts: readonly Link[] }): Promise<ReturnType<typeof divide>> {
    return divide(texts.source, texts.target, texts.parts, { ...(await optionsOf(texts)), onProgress });
  },
};
