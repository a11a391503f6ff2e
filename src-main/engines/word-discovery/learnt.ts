import type { Round } from './model.ts';

/** Called after each round, with the share of the method's work that is done. */
export type Report = (round: Round, done: number) => void;

/** What a method finds, besides the joins that it sets in the chains. */
export interface Learnt {
  /** For each pair, how much it speaks for a word that holds it, in log odds. */
  readonly merits: Float64Array;
  /** For each pair, the log odds that it is a word. Without them, the words' counts give the odds. */
  readonly odds?: Float64Array;
  /** For each pair that is never joined but comes close, the share of its meetings at which it may be a word. */
  readonly doubts?: Float64Array;
  /** For each syllable, its part in the log odds of a pair that was never seen. */
  readonly unseen?: {
    readonly leading: Float64Array;
    readonly trailing: Float64Array;
    readonly stranger: number;
  };
}
