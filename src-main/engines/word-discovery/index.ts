export { Corpus } from './corpus.ts';
export { discover } from './discover.ts';
export { findWord, wordKey } from './key.ts';
export * from './methods.ts';
export type * from './model.ts';
export { createSegmenter, underscored } from './segmenter.ts';
