import { compileRules } from '../../language/compile.ts';
import { splitLines } from '../../language/tokens.ts';
import type { ExamplePair } from '../examples/samples.ts';
import { splitsOf } from '../held-out.ts';
import { proposeRules, type ProposeOptions } from './propose.ts';
import { transcribeAll } from './results.ts';

/** What proposals did to names that were held out of the search: how many were right before, and how many changed. */
export interface ProposalTrial {
  readonly names: number;
  readonly right: number;
  readonly fixed: number;
  readonly broken: number;
}

/** A few rules change few names, so it takes many to see what they do. */
const ENOUGH_NAMES = 1000;

/** Seeks proposals without some of the names, accepts them all, and tries them on those names. A short list gives nothing. */
export function tryProposals(
  source: string,
  pairs: readonly ExamplePair[],
  options: ProposeOptions = {},
): ProposalTrial | undefined {
  const { compile = compileRules, onProgress } = options;
  const rules = compile(source);
  const splits = splitsOf(pairs, ENOUGH_NAMES);
  const trial = { names: 0, right: 0, fixed: 0, broken: 0 };
  splits.forEach(({ seen, held }, turn) => {
    const proposals = proposeRules(source, seen, {
      ...options,
      onProgress: (done) => onProgress?.((turn + done) / splits.length),
    });
    const mended = [...splitLines(source), ''].flatMap((line, index) => [
      ...proposals.filter(({ beforeLine }) => beforeLine === index + 1).map(({ rule }) => rule),
      line,
    ]);
    const after = transcribeAll(compile(mended.join('\n')), held);
    transcribeAll(rules, held).forEach(({ right }, index) => {
      trial.names++;
      if (right) trial.right++;
      if (right !== after[index]!.right) trial[right ? 'broken' : 'fixed']++;
    });
  });
  return trial.names > 0 ? trial : undefined;
}
