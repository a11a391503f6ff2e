import type { Span } from '../../text/span.ts';
import type { TermPair } from '../../text/term-pair.ts';
import type { WordFinders } from '../../text/word-finder.ts';
import { toBead } from '../bead.ts';
import { isTwoSided } from '../edits.ts';
import { findAnchors } from '../evidence/anchors.ts';
import { encodeDictionary } from '../evidence/dictionary.ts';
import { encode, reencode } from '../evidence/terms.ts';
import type { Link, Sentence, Side, Text } from '../model.ts';
import { BlockSimilarity } from './blocks.ts';
import { Comparison } from './coefficient.ts';
import { anchorsOfNewTerms, reliablePairs } from './reliable-pairs.ts';
import { buildGlossary } from './glossary.ts';
import { findMatches, type Match } from './matches.ts';

export interface MatrixOptions {
  /** The current alignment, from which word pairs and the length ratio are learned. */
  readonly links: readonly Link[];
  readonly dictionary?: readonly TermPair[];
  /** Divide a text into words of several syllables. Without them, every syllable of Vietnamese is a word. */
  readonly finders?: WordFinders | undefined;
}

export interface TileRequest {
  /**
   * In `sentences`, row `i` is sentence `i`. In `published`, row `2k` is sentence `k` and row `2k + 1` is
   * sentences `k` and `k + 1` together. Columns are the same for the target.
   */
  readonly form: 'sentences' | 'published';
  readonly row: number;
  readonly column: number;
  /** The rows and columns of the matrix that one cell covers. */
  readonly step: number;
  /** The cells along each side of the tile. */
  readonly size: number;
}

export interface Explanation {
  /** (E₁ + R₁) / (E + R), over the dictionary, the learned word pairs and the anchors. */
  readonly coefficient: number;
  /** E, E₁, R and R₁: the dictionary entries that each side uses, and those whose translation the other side has. */
  readonly sourceEntries: number;
  readonly sourceMatched: number;
  readonly targetEntries: number;
  readonly targetMatched: number;
  /** In characters. */
  readonly sourceLength: number;
  readonly targetLength: number;
  readonly expectedTargetLength: number;
  readonly matches: Match[];
}

export interface Matrix {
  /** Values from 0 to 1, row by row: coefficients at step 1, the similarity of blocks above, 0 outside the texts. */
  tile(request: TileRequest): Float32Array;
  explain(link: Link): Explanation;
  /** Replaces a run of sentences. Only the new ones are read, and the word pairs learned before are kept. */
  correct(side: Side, span: Span, sentences: readonly Sentence[]): void;
}

export function createMatrix(
  source: Text,
  target: Text,
  { links, dictionary = [], finders }: MatrixOptions,
): Matrix {
  const bitext = { source: encode(source, undefined, finders), target: encode(target, undefined, finders) };
  let pairs = reliablePairs(bitext, findAnchors(bitext), links.map(toBead));
  let entries = encodeDictionary(bitext, dictionary, 'either');
  let glossary = buildGlossary(bitext, entries, pairs);
  let comparison = new Comparison(glossary);
  let blocks: BlockSimilarity | undefined;
  const ratio = lengthRatio(source, target, links);

  return {
    correct(side, span, sentences) {
      const { language, sentences: old } = side === 'source' ? source : target;
      const text = { language, sentences: old.toSpliced(span.start, span.end - span.start, ...sentences) };
      [source, target] = side === 'source' ? [text, target] : [source, text];
      const termCount = bitext[side].terms.length;
      bitext[side] = reencode(bitext[side], span, { language, sentences });
      if (bitext[side].terms.length > termCount) {
        pairs = pairs.concat(anchorsOfNewTerms(bitext, side, termCount));
        entries = encodeDictionary(bitext, dictionary, 'either');
      }
      glossary = buildGlossary(bitext, entries, pairs);
      comparison = new Comparison(glossary);
      blocks = undefined;
    },

    tile({ form, row, column, step, size }) {
      const cells = new Float32Array(size * size);
      const rows = sentencesOfCells(form, row, step, size, source.sentences.length);
      const columns = sentencesOfCells(form, column, step, size, target.sentences.length);
      if (step > 1) (blocks ??= new BlockSimilarity(glossary)).compare(rows, columns, cells, size);
      else {
        rows.forEach((sentences, r) => {
          comparison.setSource(sentences.start, sentences.end);
          columns.forEach(({ start, end }, c) => (cells[r * size + c] = comparison.coefficient(start, end)));
        });
      }
      return cells;
    },

    explain(link) {
      comparison.setSource(link.source.start, link.source.end);
      const coefficient = comparison.coefficient(link.target.start, link.target.end);
      const { sourceEntries, sourceMatched, targetEntries, targetMatched } = comparison;
      const sourceLength = characters(source, link.source);
      return {
        coefficient,
        sourceEntries,
        sourceMatched,
        targetEntries,
        targetMatched,
        sourceLength,
        targetLength: characters(target, link.target),
        expectedTargetLength: Math.round(sourceLength * ratio),
        matches: findMatches(source, target, bitext, glossary, comparison, link),
      };
    },
  };
}

/** The sentences under each cell along one side of a tile; none for a cell outside the text. */
function sentencesOfCells(
  form: TileRequest['form'],
  first: number,
  step: number,
  size: number,
  count: number,
): Span[] {
  const lines = form === 'published' ? 2 * count - 1 : count;
  return Array.from({ length: size }, (_, cell) => {
    const start = Math.max(0, first + cell * step);
    const end = Math.min(lines, first + (cell + 1) * step);
    if (start >= end) return { start: 0, end: 0 };
    return form === 'published' ? { start: start >> 1, end: (end >> 1) + 1 } : { start, end };
  });
}

function characters(text: Text, { start, end }: Span): number {
  let sum = 0;
  for (let k = start; k < end; k++) sum += text.sentences[k]!.text.length;
  return sum;
}

function lengthRatio(source: Text, target: Text, links: readonly Link[]): number {
  const paired = links.filter(isTwoSided);
  const total = (text: Text, spans: Span[]): number =>
    (spans.length > 0 ? spans : [{ start: 0, end: text.sentences.length }]).reduce(
      (sum, span) => sum + characters(text, span),
      0,
    );
  const sourceLength = total(
    source,
    paired.map((link) => link.source),
  );
  return sourceLength > 0
    ? total(
        target,
        paired.map((link) => link.target),
      ) / sourceLength
    : 1;
}
