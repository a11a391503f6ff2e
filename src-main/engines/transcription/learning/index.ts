export { learnRules } from './learn.ts';
export { proposeRules, type Proposal } from './proposals/propose.ts';
export type { ExamplePair } from './examples/samples.ts';
