import { Problem } from '../../problem.ts';
import type { OnProgress } from '../../progress.ts';
import { grade, type Grade } from '../editing/grading.ts';
import { compileRules } from '../language/compile.ts';
import { align } from './examples/align.ts';
import { induceClasses } from './examples/classes.ts';
import { makeCorpus } from './examples/corpus.ts';
import { collectSamples, type ExamplePair } from './examples/samples.ts';
import { findUnits } from './examples/units.ts';
import { makeWords } from './examples/words.ts';
import { shuffledPlaces, splitsOf, type HeldOutAccuracy } from './held-out.ts';
import { assignCosts } from './induction/costs.ts';
import { induceRules } from './induction/induce.ts';
import { weighRows } from './induction/row-weights.ts';
import { predictOutputs } from './teacher/teacher.ts';
import { keepAttested, lineOfLoneLetter, linesOfRules } from './writing/support.ts';
import { writeFile, type Learned } from './writing/write.ts';

export interface LearnOptions {
  /** Whether to measure the accuracy on held-out names. Default: true. */
  readonly measure?: boolean;
  readonly onProgress?: OnProgress;
}

export interface LearnedFile {
  readonly text: string;
  readonly ruleCount: number;
  /** The indexes of the pairs left out, as not being transcriptions of each other. */
  readonly mismatched: number[];
  /** How many pairs of a long list were not learned from, but kept for measuring. */
  readonly keptBack: number;
  /** Absent for a list too short to measure. */
  readonly heldOut: HeldOutAccuracy | undefined;
}

/** What a line of the file must gain, in names, for a list of 1,000 words; and its exponent of growth beyond. */
const LINE_COST = 0.04;
const LINE_COST_GROWTH = 0.43;
/** In a list of fewer words, one example may be all that there is for a real rule, which must then gain more. */
const SHORT_LIST = 200;
const SHORT_LINE_COST = 0.3;
/** How many real examples must fit a rule's context, except in a short list. */
const SUPPORT = 2;

/** A shorter list is learned again without some of its names, until this many have been tried. */
const ENOUGH_NAMES = 300;
/** A list of this many names takes too long to learn twice, and can spare a few. */
const LONG_LIST = 20_000;
const KEPT_BACK = 1000;

/** Turns example pairs in any two scripts into a rule file. Throws a `Problem` if no pair is usable. */
export function learnRules(pairs: readonly ExamplePair[], options: LearnOptions = {}): LearnedFile {
  const { measure = true, onProgress } = options;
  const spare = measure ? sparePairs(pairs) : new Set<number>();
  const used = [...pairs.keys()].filter((index) => !spare.has(index));
  const splits = measure && spare.size === 0 ? splitsOf(pairs, ENOUGH_NAMES) : [];
  const run = (own: readonly ExamplePair[], turn: number): ReturnType<typeof induceFile> =>
    induceFile(own, (done) => onProgress?.((turn + done) / (1 + splits.length)));

  const { file, mismatched } =
    run(
      used.map((index) => pairs[index]!),
      0,
    ) ?? {};
  if (!file || !mismatched) throw new Problem('learn.noPairs');
  const grades =
    spare.size > 0
      ? gradesOf(
          file,
          Array.from(spare, (index) => pairs[index]!),
        )
      : splits.flatMap(({ seen, held }, turn) => gradesOf(run(seen, 1 + turn)?.file, held));
  const count = (wanted: Grade): number => grades.filter((one) => one === wanted).length;
  const heldOut =
    grades.length > 0
      ? { names: grades.length, right: count('right'), withinThree: count('right') + count('near') }
      : undefined;
  onProgress?.(1);
  return {
    text: writeFile({ ...file, heldOut, keptBack: spare.size }),
    ruleCount: file.ruleLines.length,
    mismatched: mismatched.map((index) => used[index]!),
    keptBack: spare.size,
    heldOut,
  };
}

/** The indexes of the pairs that a long list keeps back. A name with a letter that the rest lacks is learned from. */
function sparePairs(pairs: readonly ExamplePair[]): Set<number> {
  const { places, names } = shuffledPlaces(pairs);
  if (names < LONG_LIST) return new Set();
  const lettersOf = (index: number): string[] => [...pairs[index]!.name.toLowerCase()];
  const { spare = [], rest = [] } = Object.groupBy(pairs.keys(), (index) =>
    places[index]! < KEPT_BACK ? 'spare' : 'rest',
  );
  const known = new Set(rest.values().flatMap(lettersOf));
  return new Set(spare.filter((index) => lettersOf(index).every((letter) => known.has(letter))));
}

function gradesOf(file: Learned | undefined, pairs: readonly ExamplePair[]): Grade[] {
  const rules = compileRules(file ? writeFile(file) : '');
  return pairs.map(({ name, expected }) => grade(rules, name, expected));
}

/** Returns nothing if no pair is usable. */
function induceFile(
  pairs: readonly ExamplePair[],
  onProgress: OnProgress,
): { file: Learned; mismatched: number[] } | undefined {
  const stage =
    (from: number, to: number): OnProgress =>
    (done) =>
      onProgress(from + (to - from) * done);

  const { samples, forms, aliases } = collectSamples(pairs);
  const alignments = samples.length > 0 ? align(samples, stage(0, 0.15)) : [];
  const isValid = (form: readonly number[]): boolean => form.every((sample) => alignments[sample]);
  const mismatched = [...pairs.keys()].filter((index) => !forms[index]!.some(isValid));
  if (mismatched.length === pairs.length) return undefined;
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
    const own = keepAttested(group, induceRules(group, rowWeights[index]!, settings));
    assignCosts(group, rowWeights[index]!.weights, own);
    return own;
  });

  const ruleLines = groups.flatMap((group, index) => linesOfRules(group, rules[index]!, words));
  const covered = new Set(groups.map(({ unit }) => unit));
  for (const unit of root.longer.values())
    if (!covered.has(unit)) ruleLines.push(lineOfLoneLetter(unit, words));
  return { file: { script, ruleLines, pairs: pairs.length, mismatched: mismatched.length }, mismatched };
}
