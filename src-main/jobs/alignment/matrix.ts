import {
  createMatrix,
  type Explanation,
  type Link,
  type Matrix,
  type Sentence,
  type Side,
  type Text,
} from '../../engines/alignment/index.ts';
import type { Span } from '../../engines/text/span.ts';
import type { TermPair } from '../../engines/text/term-pair.ts';
import { wordFinders } from '../word-discovery/finders.ts';
import type { WordKnowledge } from '../word-discovery/learned-finder.ts';

/** A thread serves the matrix of one text pair. Questions wait for it, and fail if it does. */
let loading: Promise<Matrix>;

async function loadMatrix({
  source,
  target,
  known,
  ...options
}: Record<Side, Text> & {
  links: readonly Link[];
  dictionary: readonly TermPair[];
  known?: WordKnowledge;
}): Promise<void> {
  loading = wordFinders([source.language, target.language], known).then((finders) =>
    createMatrix(source, target, { ...options, finders }),
  );
  await loading;
}

export interface Correction {
  readonly side: Side;
  readonly span: Span;
  readonly sentences: readonly Sentence[];
}

async function correctMatrix(corrections: readonly Correction[]): Promise<void> {
  const matrix = await loading;
  for (const { side, span, sentences } of corrections) matrix.correct(side, span, sentences);
}

/** Each tile as base64, a byte for each cell: its coefficient in hundredths. */
async function matrixTiles(requests: readonly Parameters<Matrix['tile']>[0][]): Promise<string[]> {
  const matrix = await loading;
  return requests.map((request) =>
    Buffer.from(Uint8Array.from(matrix.tile(request), (value) => Math.round(value * 100))).toString('base64'),
  );
}

async function explainLinks(links: readonly Link[]): Promise<Explanation[]> {
  const matrix = await loading;
  return links.map((link) => matrix.explain(link));
}

export const tasks = { loadMatrix, correctMatrix, matrixTiles, explainLinks };
