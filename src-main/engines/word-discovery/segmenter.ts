import { arcsOf } from './arcs.ts';
import { bestArcs, linkStrengths } from './lattice.ts';
import type { Segmentation, Segmenter, Steering, WordModel } from './model.ts';
import { phrasesOf } from './phrases.ts';
import { Vocabulary } from './vocabulary.ts';

export function createSegmenter(model: WordModel, steering: Steering = {}): Segmenter {
  const vocabulary = new Vocabulary(model, steering);
  return {
    segment(text: string): Segmentation {
      const result: Segmentation = { words: [], links: [] };
      for (const phrase of phrasesOf(text)) {
        const { syllables } = phrase;
        const arcs = arcsOf(text, phrase, vocabulary);
        const strengths = linkStrengths(syllables.length, arcs);
        for (const { start, end } of bestArcs(syllables.length, arcs)) {
          result.words.push({ start: syllables[start]!.start, end: syllables[end - 1]!.end });
          for (let k = Math.max(start, 1); k < end; k++)
            result.links.push({ at: syllables[k - 1]!.end, strength: strengths[k]!, joined: k > start });
        }
      }
      return result;
    },
  };
}

/** The text with `_` for each space inside a word, and all else as it is. */
export function underscored(text: string, { words }: Segmentation): string {
  let result = '';
  let done = 0;
  for (const { start, end } of words) {
    result += text.slice(done, start) + text.slice(start, end).replace(/\p{Zs}/gu, '_');
    done = end;
  }
  return result + text.slice(done);
}
