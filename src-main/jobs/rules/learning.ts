import {
  learnRules,
  proposeRules,
  tryProposals,
  type ExamplePair,
  type Proposal,
  type ProposalTrial,
} from '../../engines/transcription/learning/index.ts';
import type { RuleSet } from '../../engines/transcription/index.ts';
import { loadRules } from '../../resources/rules.ts';
import { onProgress } from '../progress.ts';

function suggest({ text, places, pairs }: { text: string; places: boolean; pairs: readonly ExamplePair[] }): {
  proposals: Proposal[];
  heldOut: ProposalTrial | undefined;
} {
  const compile = (source: string): RuleSet => loadRules(source, { places });
  const proposals = proposeRules(text, pairs, { compile, onProgress: (done) => onProgress(done / 3) });
  if (proposals.length === 0) return { proposals, heldOut: undefined };
  const heldOut = tryProposals(text, pairs, {
    compile,
    onProgress: (done) => onProgress((1 + 2 * done) / 3),
  });
  return { proposals, heldOut };
}

export const tasks = {
  learnRules: (pairs: readonly ExamplePair[]) => learnRules(pairs, { onProgress }),
  proposeRules: suggest,
};
