import type { Span } from '../../engines/text/span.ts';
import { spellingsOf } from '../../engines/text/tones.ts';
import { createSegmenter, findWord, type Segmenter } from '../../engines/word-discovery/index.ts';
import { unpackModel, unpackText } from './packing.ts';

/** A word with what stands around it in a raw text. */
export interface WordContext {
  readonly title: string;
  readonly text: string;
  readonly mark: Span;
  /** False where discovery read the syllables as parts of other words. */
  readonly isWhole: boolean;
}

/** The most characters shown on either side of a word. */
const REACH = 110;
/** For each context wanted, this many places are looked at in search of those where the word stands whole. */
const PLACES_TRIED = 25;
const SENTENCE_END = /[.!?…]\s|\n/g;

/** A thread holds one language. A passage is unpacked when a search first reaches it. */
let passages: { readonly title: string; content: Uint8Array | string }[] = [];
let segmenter: Segmenter;

function loadRawTexts({
  texts,
  model,
}: {
  texts: readonly { title: string; passages: readonly Uint8Array[] }[];
  model: Uint8Array;
}): void {
  passages = texts.flatMap(({ title, passages: packed }) => packed.map((content) => ({ title, content })));
  segmenter = createSegmenter(unpackModel(model));
}

/** The sentence around a place, or as many whole syllables of it as are within reach. */
function around(text: string, { start, end }: Span): Pick<WordContext, 'text' | 'mark'> {
  let before = text.slice(Math.max(0, start - REACH), start);
  let after = text.slice(end, end + REACH);
  const opening = Array.from(before.matchAll(SENTENCE_END)).at(-1);
  const closing = after.search(SENTENCE_END);
  if (opening) before = before.slice(opening.index + opening[0].length);
  else if (start > REACH) before = before.replace(/^\S*/, '…');
  if (closing >= 0) after = after.slice(0, closing + 1).trimEnd();
  else if (after.length === REACH) after = after.replace(/\S*$/, '…');
  return {
    text: before + text.slice(start, end) + after,
    mark: { start: before.length, end: before.length + end - start },
  };
}

function* contextsOf(key: string): Generator<WordContext> {
  // It finds every spelling, and some things that are not the word, far faster than reading each syllable would.
  const pattern = new RegExp(spellingsOf(key.split(' ')), 'gi');
  for (const passage of passages) {
    if (typeof passage.content !== 'string') passage.content = unpackText(passage.content);
    const { title, content } = passage;
    for (const { index: start, 0: found } of content.matchAll(pattern)) {
      const end = start + found.length;
      if (/\p{L}/u.test((content[start - 1] ?? '') + (content[end] ?? ''))) continue;
      const { text, mark } = around(content, { start, end });
      const isMark = (span: Span): boolean => span.start === mark.start && span.end === mark.end;
      if (findWord(text, key).some(isMark))
        yield { title, text, mark, isWhole: segmenter.segment(text).words.some(isMark) };
    }
  }
}

/** The first distinct contexts of a word, those where it stands whole before the others. */
function wordContexts({ key, limit }: { key: string; limit: number }): {
  items: WordContext[];
  hasMore: boolean;
} {
  const distinct = new Map<string, WordContext>();
  let whole = 0;
  for (const context of contextsOf(key).take(PLACES_TRIED * limit)) {
    if (distinct.get(context.text)?.isWhole) continue;
    distinct.set(context.text, context);
    if (context.isWhole && ++whole > limit) break;
  }
  const items = [...distinct.values()].sort((a, b) => Number(b.isWhole) - Number(a.isWhole));
  return { items: items.slice(0, limit), hasMore: items.length > limit };
}

export const tasks = { loadRawTexts, wordContexts };
