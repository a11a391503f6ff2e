/** The first is the default. `published` is threshold cutting. */
export const WORD_METHODS = ['statistical', 'published'] as const;
export type WordMethod = (typeof WORD_METHODS)[number];

/** Threshold cutting's forms 1 and 2. The first is the default. */
export const LINK_FUNCTIONS = ['information', 'entropy'] as const;
export type LinkFunction = (typeof LINK_FUNCTIONS)[number];

/** All but `method` and `minCount` belong to threshold cutting. */
export interface DiscoverySettings {
  readonly method: WordMethod;
  /** The fewest times that a word must be seen to be listed. */
  readonly minCount: number;
  readonly link: LinkFunction;
  /** θ₁, by how much a link must be weaker than its neighbours to be cut, goes down from start to end by steps. */
  readonly startThreshold: number;
  readonly endThreshold: number;
  readonly thresholdStep: number;
  /** θ₂: any link weaker than this is cut. */
  readonly minLink: number;
}

export const DEFAULT_DISCOVERY: DiscoverySettings = {
  method: WORD_METHODS[0],
  minCount: 2,
  link: LINK_FUNCTIONS[0],
  startThreshold: 5,
  endThreshold: 2,
  thresholdStep: 0.2,
  minLink: 1,
};
