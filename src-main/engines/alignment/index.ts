export { align, type AlignOptions } from './align.ts';
export type { MatchKind } from './evidence/word-pair.ts';
export type { Match, Place } from './matrix/matches.ts';
export {
  createMatrix,
  type Explanation,
  type Matrix,
  type MatrixOptions,
  type TileRequest,
} from './matrix/matrix.ts';
export * from './model.ts';
export { DEFAULT_LENGTH_RATIO, DEFAULT_THRESHOLD } from './published.ts';
