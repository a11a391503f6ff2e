import { Problem } from '../../problem.ts';
import type { OnProgress } from '../../progress.ts';
import { align } from './examples/align.ts';
import { induceClasses } from './examples/classes.ts';
import { makeCorpus } from './examples/corpus.ts';
import { collectSamples, type ExamplePair } from './examples/samples.ts';
import { findUnits } from './examples/units.ts';
import { makeWords } from './examples/words.ts';
import { induceRules } from './induction/induce.ts';
import { weighRows } from './induction/row-weights.ts';
import { tuneVariants } from './induction/tune.ts';
import { predictOutputs } from './teacher/teacher.ts';
import { keepAttested, lineOfLoneLetter, linesOfRules } from './writing/support.ts';
import { writeFile } from './writing/write.ts';

export interface LearnOptions {
  readonly onProgress?: OnProgress;
}

export interface LearnedFile {
  readonly text: string;
  readonly ruleCount: number;
  /** The indexes of the pairs left out, as not being transcriptions of each other. */
  readonly mismatched: number[];
}

/** What a line of the file must gain, in names, for a list of 1,000 words; and its exponent of growth beyond. */
const LINE_COST = 0.04;
const LINE_COST_GROWTH = 0.43;
/** In a list of fewer words, one example may be all that there is for a real rule, which must then gain more. */
const SHORT_LIST = 200;
const SHORT_LINE_COST = 0.3;
/** How many real examples must fit a rule's context, except in a short list. */
const SUPPORT = 2;

/** Turns example pairs in any two scripts into a rule file. Throws a `Problem` if no pair is usable. */
export function learnRules(pairs: readonly ExamplePair[], options: LearnOptions = {}): LearnedFile {
  const stage =
    (from: number, to: number): OnProgress =>
    (done) =>
      options.onProgress?.(from + (to - from) * done);

  const { samples, forms, aliases } = collectSamples(pairs);
  const alignments = samples.length > 0 ? align(samples, stage(0, 0.15)) : [];
  const isValid = (form: readonly number[]): boolean => form.every((sample) => alignments[sample]);
  const mismatched = [...pairs.keys()].filter((index) => !forms[index]!.some(isValid));
  if (mismatched.length === pairs.length) throw new Problem('learn.noPairs');
  const valid = new Set(forms.flatMap((own) => own.filter(isValid).flat()));
  const kept = alignments.map((lengths, sample) => (valid.has(sample) ? lengths : undefined));

  const { script, words } = makeWords(samples, kept, aliases);
  const size = script.letters.length;
  const classes = induceClasses(words, size);
  const root = findUnits(words, size);
  const corpus = makeCorpus(words, root, classes, size);
  const { groups } = corpus;

  predictOutputs(corpus, classes, stage(0.2, 0.4));
  const rowWeights = weighRows(corpus);
  const short = words.length < SHORT_LIST;
  const lineCost = short ? SHORT_LINE_COST : LINE_COST * Math.max(1, words.length / 1000) ** LINE_COST_GROWTH;
  const settings = { classes, size, lineCost, support: short ? 1 : SUPPORT };
  let done = 0;
  const rules = groups.map((group, index) => {
    stage(0.4, 0.9)(done / corpus.siteRows.length);
    done += group.rows;
    return keepAttested(group, induceRules(group, rowWeights[index]!, settings));
  });
  tuneVariants(corpus, rules, lineCost);

  const ruleLines = groups.flatMap((group, index) => linesOfRules(group, rules[index]!, words));
  const covered = new Set(groups.map(({ unit }) => unit));
  for (const unit of root.longer.values())
    if (!covered.has(unit)) ruleLines.push(lineOfLoneLetter(unit, words));
  const text = writeFile({ script, ruleLines, pairs: pairs.length, mismatched: mismatched.length });
  options.onProgress?.(1);
  return { text, ruleCount: ruleLines.length, mismatched };
}
