export { align, type AlignOptions } from './align.ts';
export { createMatrix, type Explanation, type Matrix } from './matrix/matrix.ts';
export * from './model.ts';
export { DEFAULT_LENGTH_RATIO, DEFAULT_THRESHOLD } from './dictionary-coverage.ts';
