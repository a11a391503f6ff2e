import { vietnameseSyllable } from '../../engines/text/vietnamese.ts';
import type { WordFinder } from '../../engines/text/word-finder.ts';
import {
  Corpus,
  createSegmenter,
  discover,
  wordKey,
  type Steering,
  type WordModel,
} from '../../engines/word-discovery/index.ts';
import { unpackModel } from './packing.ts';

/** What is known of the words of Vietnamese before a text pair is read. */
export interface WordKnowledge {
  /** A project's discovery. Without one, a model is learned from the pair's own text and from `corpus`. */
  readonly model?: Uint8Array | undefined;
  /** In pieces of whole lines. */
  readonly corpus?: readonly string[];
  readonly steering?: Steering;
}

function learn(language: string, texts: readonly string[]): WordModel {
  const corpus = new Corpus({ language });
  for (const text of texts) corpus.add(text);
  return discover(corpus).model;
}

export function learnedFinder(
  language: string,
  sentences: readonly string[],
  { model, corpus = [], steering }: WordKnowledge,
): WordFinder {
  const segmenter = createSegmenter(
    model ? unpackModel(model) : learn(language, corpus.concat(sentences)),
    steering,
  );
  const accepted = new Set(steering?.accepted);
  const checked = new Map<string, boolean>();
  // The parts of a foreign name stay apart, as they are in the other text, so that each is linked to its counterpart.
  const isJoined = (word: string): boolean => {
    const key = wordKey(word);
    return key.includes(' ') && (accepted.has(key) || key.split(' ').every(vietnameseSyllable));
  };
  return {
    key: wordKey,
    find: (text) =>
      segmenter.segment(text).words.filter(({ start, end }) => {
        const word = text.slice(start, end);
        return checked.get(word) ?? checked.set(word, isJoined(word)).get(word);
      }),
  };
}
