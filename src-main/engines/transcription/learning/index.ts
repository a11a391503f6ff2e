export { learnRules, type LearnedFile, type LearnOptions } from './learn.ts';
export { proposeRules, type Proposal, type ProposeOptions } from './proposals/propose.ts';
export type { ExamplePair } from './samples.ts';
