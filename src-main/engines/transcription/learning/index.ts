/**
 * Rules from examples. `proposals/` suggests single rules for an existing file. `learn.ts` writes a whole file:
 *
 * 1. `examples/` aligns the pairs letter by letter, finds letter classes and units, and builds the corpus.
 * 2. `teacher/` trains a neural network, which predicts the outputs in real and invented words.
 * 3. `induction/` finds rules that agree with those predictions (knowledge distillation), and gives their variants costs.
 * 4. `writing/` drops the rules that no real example supports, and prints the rest.
 *
 * `held-out.ts` sets names aside, on which the file and the proposals are then tried.
 *
 * A *unit* is a letter, or a run such as `sch`, that is rewritten as one, and its *labels* are its possible outputs.
 * One occurrence of a unit is a *site* of its word, and a *row* in the arrays of the unit's *group*. Scores, gains
 * and costs are counted in names expected to come out right.
 *
 * The constants of these folders trade accuracy against the file's size and the time to learn it.
 * test/bench/learning.ts measures all three on held-out names; no constant has a benchmark of its own.
 */
export { recordedAccuracy, type HeldOutAccuracy } from './held-out.ts';
export { tryProposals, type ProposalTrial } from './proposals/trial.ts';
export { learnRules } from './learn.ts';
export { proposeRules, type Proposal } from './proposals/propose.ts';
export type { ExamplePair } from './examples/samples.ts';
