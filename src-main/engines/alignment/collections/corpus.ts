/** Many texts as one, so that a single model is learned from them all. */
import type { Span } from '../../text/span.ts';
import { firstLetters } from '../../text/stem.ts';
import type { TermPair } from '../../text/term-pair.ts';
import { alignRegions, calibrate, leaveUnmatched, type AlignOptions } from '../align.ts';
import { type Box, isTwoSided, toBead, toLink } from '../bead.ts';
import { findAnchors } from '../evidence/anchors.ts';
import { encodeDictionary, toWordPairs } from '../evidence/dictionary.ts';
import { type Bitext, encode } from '../evidence/terms.ts';
import { learnTranslationModel } from '../evidence/translation-model.ts';
import type { WordPair } from '../evidence/word-pair.ts';
import type { ScoredLink, Side, Text } from '../model.ts';
import { searchRoughly } from '../search/rough-search.ts';

export type TextPair = Record<Side, Text>;

/** A pair of words enters the dictionary if this many links join them, and this share of the commoner one's uses. */
const LEAST_LINKS = 3;
const LEAST_SHARE = 0.15;

/** Texts of one language end to end, and the sentences of each. */
export function concatenate(texts: readonly Text[]): { text: Text; spans: Span[] } {
  let end = 0;
  return {
    text: { language: texts[0]!.language, sentences: texts.flatMap(({ sentences }) => sentences) },
    spans: texts.map(({ sentences }) => ({ start: end, end: (end += sentences.length) })),
  };
}

function joinPairs(pairs: readonly TextPair[]): TextPair & { boxes: Box[] } {
  const sources = concatenate(pairs.map(({ source }) => source));
  const targets = concatenate(pairs.map(({ target }) => target));
  const boxes = sources.spans.map((source, k) => toBead({ source, target: targets.spans[k]! }));
  return { source: sources.text, target: targets.text, boxes };
}

/** Two texts as numbers, with the word pairs known beforehand. Only a dictionary needs true stems, which are slow. */
export function encodeTexts(
  source: Text,
  target: Text,
  { dictionary = [], finders }: AlignOptions,
): { bitext: Bitext; known: WordPair[] } {
  const stem = dictionary.length > 0 ? undefined : firstLetters;
  const bitext = { source: encode(source, stem, finders), target: encode(target, stem, finders) };
  const known = findAnchors(bitext).concat(toWordPairs(bitext, encodeDictionary(bitext, dictionary, 'both')));
  return { bitext, known };
}

/** The links of each pair, all aligned with one model. No link crosses from one pair into another. */
export function alignTogether(pairs: readonly TextPair[], options: AlignOptions = {}): ScoredLink[][] {
  if (pairs.length === 0) return [];
  const { source, target, boxes } = joinPairs(pairs);
  const regions = boxes.filter(isTwoSided);
  const paths = (regions.length > 0 ? alignRegions(source, target, regions, [], options) : []).values();
  return boxes.map((box) =>
    (isTwoSided(box) ? paths.next().value! : leaveUnmatched(box)).map((bead) => ({
      ...toLink({ ...bead, row: bead.row - box.row, column: bead.column - box.column }),
      confidence: calibrate(bead.chance),
    })),
  );
}

/** The translations that a rough alignment of all the pairs bears out, as a dictionary for aligning any of them. */
export function learnDictionary(
  pairs: readonly TextPair[],
  { finders, onProgress }: AlignOptions = {},
): TermPair[] {
  const { source, target, boxes } = joinPairs(pairs);
  const regions = boxes.filter(isTwoSided);
  if (regions.length === 0) return [];
  const bitext = { source: encode(source, undefined, finders), target: encode(target, undefined, finders) };
  const anchors = findAnchors(bitext);
  const first = learnTranslationModel(bitext, anchors, [], false);
  const { solutions } = searchRoughly(bitext, regions, first, undefined, (done) => onProgress?.(done));
  const { table, links } = learnTranslationModel(
    bitext,
    anchors,
    solutions.flatMap(({ path }) => path),
    true,
  );
  const dictionary: TermPair[] = [];
  bitext.source.terms.forEach((word, term) => {
    for (let pair = table.starts[term]!; pair < table.starts[term + 1]!; pair++) {
      const partner = table.targets[pair]!;
      const translation = bitext.target.terms[partner]!;
      const uses = Math.max(bitext.source.frequency[term]!, bitext.target.frequency[partner]!);
      const isBorneOut = links.counts[pair]! >= Math.max(LEAST_LINKS, LEAST_SHARE * uses);
      if (isBorneOut && word.kind === 'word' && translation.kind === 'word')
        dictionary.push({ source: word.forms[0]!, target: translation.forms[0]! });
    }
  });
  return dictionary;
}
