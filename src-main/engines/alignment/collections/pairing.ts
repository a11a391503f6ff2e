/**
 * Pairs documents with their translations by content. Candidates are ranked by the cosine of their translated words
 * (tf-idf), the likeliest are aligned roughly, and those that align well are taken, best first. Words are learned from
 * the pairs taken, and the documents that remain are tried again with them.
 */
import { addTo } from '../../collections/maps.ts';
import type { Span } from '../../text/span.ts';
import { align, type AlignOptions } from '../align.ts';
import { type Bead, type Box, isTwoSided, toBead } from '../bead.ts';
import { DOUBTFUL_BELOW } from '../edits.ts';
import { learnLengths, LengthScorer } from '../evidence/length.ts';
import { learnShapes } from '../evidence/shapes.ts';
import { RowSimilarity } from '../evidence/similarity.ts';
import type { Bitext, Encoded } from '../evidence/terms.ts';
import { learnTranslationModel, type TranslationModel } from '../evidence/translation-model.ts';
import type { WordPair } from '../evidence/word-pair.ts';
import type { Side, Text } from '../model.ts';
import { landmarkBand } from '../search/landmarks.ts';
import { RoughScorer } from '../search/rough-scorer.ts';
import { guessProportions, type Proportions } from '../search/rough-search.ts';
import { isRelated } from '../unrelated.ts';
import { concatenate, encodeTexts } from './corpus.ts';

/** Two documents, by their places in the lists. */
export interface DocumentMatch {
  readonly source: number;
  readonly target: number;
}

interface Candidate extends DocumentMatch {
  /** For each of the two that is more like some other document: that pair. */
  readonly rivals: readonly DocumentMatch[];
}

interface Attempt {
  readonly path: readonly Bead[];
  /** The log odds of the best run of its links. */
  readonly score: number;
}

type Tried = Candidate & Attempt;

const MOST_ROUNDS = 8;
/** A round aligns each document with its likeliest candidate, and with further ones until it has visited this many cells. */
const CELLS_PER_ROUND = 6_000_000;
const MOST_CANDIDATES = 20;
/** What a pair must score, and how much more for each sentence of the shorter document. Strays reach about half of it. */
const LEAST_SCORE = 14;
const LEAST_SCORE_PER_SENTENCE = 0.15;
/** Documents made from one form all align, so a pair must beat its rivals by these log odds. */
const LEAD_OVER_RIVALS = 8;
/** Copies of a document have cosines this close, and are no rivals. */
const SAME_COSINE = 0.99;
/** The full aligner needs this many sentences to tell a translation from a stray, and is given this many in all. */
const FEWEST_TO_CHECK = 30;
const MOST_TO_CHECK = 8000;
/** How often it is tried on one document. */
const MOST_CHECKS = 3;
/** It must then find sure links for this share of the shorter document. */
const LEAST_SURE_SHARE = 0.4;
/** Taken from a link for each source sentence, so that a run through unrelated text loses more than it gains. */
const SENTENCE_COST = 0.3;

/**
 * The pairs whose contents correspond, each document in one at most. The `suggested` pairs are tried first, and are in
 * the result only if their contents agree.
 */
export function pairByContent(
  sources: readonly Text[],
  targets: readonly Text[],
  suggested: readonly DocumentMatch[] = [],
  options: AlignOptions = {},
): DocumentMatch[] {
  if ([sources, targets].some((texts) => texts.every(({ sentences }) => sentences.length === 0))) return [];
  const pairing = new Pairing(sources, targets, options);
  const most = Math.min(sources.length, targets.length);
  if (suggested.length > 0) pairing.takeSuggested(suggested);
  for (let round = 0; round < MOST_ROUNDS && pairing.taken.length < most && pairing.takeMore(); round++)
    options.onProgress?.(pairing.taken.length / most);
  return pairing.taken.map(({ source, target }) => ({ source, target }));
}

class Pairing {
  /** In the order of the source documents. */
  readonly taken: (DocumentMatch & Pick<Attempt, 'path'>)[] = [];
  private readonly texts: Record<Side, readonly Text[]>;
  private readonly spans: Record<Side, readonly Span[]>;
  private readonly used = { source: new Set<number>(), target: new Set<number>() };
  private readonly options: AlignOptions;
  private readonly bitext: Bitext;
  private readonly known: readonly WordPair[];
  /** For each source document, the targets with which the full aligner has tried it. */
  private readonly checked = new Map<number, number[]>();
  private checkedSentences = 0;
  private model: TranslationModel;
  private proportions: Proportions;
  private attempt: (box: Box) => Attempt;

  constructor(sources: readonly Text[], targets: readonly Text[], options: AlignOptions) {
    const [rows, columns] = [concatenate(sources), concatenate(targets)];
    this.texts = { source: sources, target: targets };
    this.spans = { source: rows.spans, target: columns.spans };
    this.options = { dictionary: options.dictionary, finders: options.finders };
    ({ bitext: this.bitext, known: this.known } = encodeTexts(rows.text, columns.text, options));
    this.model = learnTranslationModel(this.bitext, this.known, [], false);
    // Where one side has far more documents, the counts of sentences say nothing about the translation.
    const isEven = Math.max(sources.length, targets.length) <= 1.3 * Math.min(sources.length, targets.length);
    this.proportions = guessProportions(this.bitext, 0).at(isEven ? 0 : -1)!;
    this.attempt = roughAligner(this.bitext, this.model, this.proportions);
  }

  takeSuggested(suggested: readonly DocumentMatch[]): void {
    const candidates = suggested.map((match) => ({ ...match, rivals: [] }));
    this.takeSure(this.tryAll(candidates.map((candidate) => [candidate])));
    if (this.taken.length > 0) this.learn();
  }

  /** One round. Returns whether it found a pair. */
  takeMore(): boolean {
    const before = this.taken.length;
    const tried = this.tryAll(
      rankCandidates(this.bitext, this.model, this.spans, (match) => this.isFree(match)),
    );
    this.takeSure(tried);
    if (this.taken.length === before) this.takeChecked(tried);
    if (this.taken.length > before) this.learn();
    return this.taken.length > before;
  }

  /** Aligns every document's first candidate, then the second ones and so on. Returns the best first. */
  private tryAll(ranked: readonly (readonly Candidate[])[]): Tried[] {
    const tried: Tried[] = [];
    let cells = 0;
    for (let rank = 0; rank < MOST_CANDIDATES; rank++) {
      for (const candidate of ranked.flatMap((own) => own[rank] ?? [])) {
        const box = this.boxOf(candidate);
        if (!isTwoSided(box) || (rank > 0 && cells > CELLS_PER_ROUND)) continue;
        cells += box.height * box.width;
        tried.push({ ...candidate, ...this.attempt(box) });
      }
    }
    return tried.sort((one, other) => other.score - one.score);
  }

  private takeSure(tried: readonly Tried[]): void {
    for (const pair of tried) {
      if (this.isSure(pair) && this.isFree(pair) && this.beatsRivals(pair)) this.take(pair, pair.path);
    }
  }

  /** With no shared names or numbers a rough alignment says little, but the full aligner learns words as it goes. */
  private takeChecked(tried: readonly Tried[]): void {
    for (const pair of tried) {
      const [checked, size] = [this.checked.get(pair.source) ?? [], this.sizeOf(pair)];
      if (!this.isFree(pair) || size < FEWEST_TO_CHECK) continue;
      if (checked.length === MOST_CHECKS || checked.includes(pair.target)) continue;
      if (this.checkedSentences > MOST_TO_CHECK) return;
      if (this.isSure(pair)) continue;
      this.checked.set(pair.source, [...checked, pair.target]);
      this.checkedSentences += size;
      const links = align(this.texts.source[pair.source]!, this.texts.target[pair.target]!, this.options);
      const sure = links.filter((link) => isRelated(link) && link.confidence >= DOUBTFUL_BELOW).map(toBead);
      if (sure.length < LEAST_SURE_SHARE * size) continue;
      const { row, column } = this.boxOf(pair);
      this.take(
        pair,
        sure.map((bead) => ({ ...bead, row: row + bead.row, column: column + bead.column })),
      );
    }
  }

  private isSure(pair: Tried): boolean {
    return pair.score >= LEAST_SCORE + LEAST_SCORE_PER_SENTENCE * this.sizeOf(pair);
  }

  private beatsRivals({ score, rivals }: Tried): boolean {
    return rivals.every(
      (rival) => this.isFree(rival) || score > LEAD_OVER_RIVALS + this.attempt(this.boxOf(rival)).score,
    );
  }

  private take({ source, target }: DocumentMatch, path: readonly Bead[]): void {
    this.taken.push({ source, target, path });
    this.used.source.add(source);
    this.used.target.add(target);
  }

  private learn(): void {
    const path = this.taken.sort((one, other) => one.source - other.source).flatMap((pair) => pair.path);
    this.model = learnTranslationModel(this.bitext, this.known, path, true);
    this.proportions = {
      fit: learnLengths(this.bitext, path, this.proportions.fit),
      shapes: learnShapes(path, path),
    };
    this.attempt = roughAligner(this.bitext, this.model, this.proportions);
  }

  private isFree({ source, target }: DocumentMatch): boolean {
    return !this.used.source.has(source) && !this.used.target.has(target);
  }

  private boxOf({ source, target }: DocumentMatch): Box {
    return toBead({ source: this.spans.source[source]!, target: this.spans.target[target]! });
  }

  private sizeOf(match: DocumentMatch): number {
    const { height, width } = this.boxOf(match);
    return Math.min(height, width);
  }
}

function roughAligner(
  bitext: Bitext,
  model: TranslationModel,
  { fit, shapes }: Proportions,
): (box: Box) => Attempt {
  const lengths = new LengthScorer(bitext, fit);
  const similarity = new RowSimilarity(bitext, model);
  const scorer = new RoughScorer(bitext, shapes, lengths, model);
  const scoreOf = ({ row, column, height, width }: Box): number => {
    if (height * width === 0) return scorer.passageStep;
    for (let k = 0; k < height; k++) scorer.loadRow(row + k, column, column + width);
    const { prior } = scorer.shapes.find((shape) => shape.height === height && shape.width === width)!;
    return prior + scorer.score(row, column, height, width) - SENTENCE_COST * height;
  };
  return (box) => {
    const { path } = scorer.bestPath(landmarkBand(box, similarity, lengths), () => undefined);
    let [score, run] = [0, 0];
    for (const bead of path) score = Math.max(score, (run = Math.max(0, run + scoreOf(bead))));
    return { path, score };
  };
}

/** For each term, the documents that hold it and its weight in each: tf-idf, with a logarithmic tf. */
function weighTerms({ postings, terms }: Encoded, spans: readonly Span[]): Map<number, number>[] {
  const documentOf = new Int32Array(spans.at(-1)!.end);
  spans.forEach(({ start, end }, document) => documentOf.fill(document, start, end));
  return terms.map((_, term) => {
    const counts = new Map<number, number>();
    for (const sentence of postings.items.subarray(postings.starts[term], postings.starts[term + 1]))
      addTo(counts, documentOf[sentence]!, 1);
    const rarity = Math.log((spans.length + 1) / counts.size);
    for (const [document, count] of counts) counts.set(document, rarity * (1 + Math.log(count)));
    return counts;
  });
}

/** Each source document's free candidates, likeliest first. */
function rankCandidates(
  bitext: Bitext,
  { table, pairCounts }: TranslationModel,
  { source: rows, target: columns }: Record<Side, readonly Span[]>,
  isFree: (match: DocumentMatch) => boolean,
): Candidate[][] {
  const [sources, targets] = [weighTerms(bitext.source, rows), weighTerms(bitext.target, columns)];
  const cosines = rows.map(() => new Float32Array(columns.length));
  const [sourceNorms, targetNorms] = [new Float64Array(rows.length), new Float64Array(columns.length)];
  sources.forEach((own, term) => {
    for (let pair = table.starts[term]!; pair < table.starts[term + 1]!; pair++) {
      const other = targets[table.targets[pair]!]!;
      const trust =
        (Math.min(1, Math.max(0, pairCounts[pair]!) / 2) * Math.min(own.size, other.size)) /
        Math.max(own.size, other.size);
      for (const [target, weight] of other) targetNorms[target]! += trust * weight ** 2;
      for (const [source, weight] of own) {
        sourceNorms[source]! += trust * weight ** 2;
        for (const [target, otherWeight] of other) cosines[source]![target]! += trust * weight * otherWeight;
      }
    }
  });
  const bestSources = new Int32Array(columns.length);
  cosines.forEach((row, source) =>
    row.forEach((sum, target) => {
      row[target] = sum / Math.sqrt(sourceNorms[source]! * targetNorms[target]!) || 0;
      if (row[target]! > cosines[bestSources[target]!]![target]!) bestSources[target] = source;
    }),
  );
  return cosines.map((row, source) => {
    const bestTarget = row.reduce((best, cosine, target) => (cosine > row[best]! ? target : best), 0);
    return Array.from(row.keys())
      .filter((target) => isFree({ source, target }))
      .sort((one, other) => row[other]! - row[one]!)
      .slice(0, MOST_CANDIDATES)
      .map((target) => ({
        source,
        target,
        rivals: [
          { source, target: bestTarget },
          { source: bestSources[target]!, target },
        ].filter((rival) => SAME_COSINE * cosines[rival.source]![rival.target]! > row[target]!),
      }));
  });
}
