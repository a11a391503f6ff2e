/** How likely an unknown word is a typo, by logistic regression on the evidence, and the group that it then belongs to. */
import type { Correction } from '../spelling/index.ts';
import type { Evidence } from './evidence.ts';
import type { WordGroup } from './model.ts';

export interface Verdict {
  readonly group: WordGroup;
  /** The logarithm of the odds that it is a mistake. */
  readonly odds: number;
  /** The correction that makes it suspect. */
  readonly meant: Correction | undefined;
}

/**
 * What each sign adds to the logarithm of the odds, fitted on typos planted in a novel as in the `proofreading`
 * benchmark. Those are single plain words, each planted once, so the last five weights are set by reading the results.
 */
const WEIGHTS = {
  base: 5.2,
  cost: -0.5,
  extraSurprise: 0.06,
  length: 0.07,
  short: -0.6,
  meantCount: -0.4,
  meantFrequency: 0.33,
  relatives: -1.6,
  sameEdits: -1.2,
  attested: -3.7,
  form: -0.7,
  prefix: -1.2,
  suffix: -1,
  otherCase: -2.7,
  foreign: -3.8,
  otherLetters: -4.2,
  opening: -2,
  inner: -4.9,
  count: -2,
  joiner: -4,
  split: -0.5,
  longPair: 2.5,
  usualPair: 3,
};
const MOST_COST = 30;
const MOST_EXTRA_SURPRISE = 8;
const SHORT = 6;
/** The most that a word costs which is right as it stands in the other keyboard layout, and is no rarity. */
const PLAIN_LAYOUT = 9;

/** From these odds a word is listed as a likely typo. */
const LIKELY = -0.8;
/** Below these, a word with a capital only at the start of sentences is taken for a name. */
const POSSIBLE = -4;
/**
 * The place of a scanning slip among the typos. It is surer than that, but a scanned book has so many that they would
 * bury the clearest misspellings, and they have a group of their own.
 */
const SCANNED = 0;
/** A word is used consistently if the text has it this often. */
const HABIT = 3;
/** By length: a name is misspelt if the text has a like one this many times as often. Short names are alike by chance. */
const OUTNUMBERED = [Infinity, Infinity, Infinity, Infinity, 60, 30, 15, 10, 4];
/** A tenth of that will do where letters are only swapped or doubled, which seldom makes another name. */
const SAME_LETTERS = 10;
/** What it adds to the odds that a name looks e times less like a word than the commoner one. */
const ODD_NAME = 0.25;
/** All this is for a text with between so many unknown words. The more it has, the more are alike by chance. */
const [STORY, NOVEL] = [100, 1200];
const FEWEST = 20;

/**
 * `sameEdits` is the number of other words that differ from their corrections in the same way, as by a writer's habit,
 * and `unknown` is the number of all the text's unknown words.
 */
export function verdictOn(word: string, evidence: Evidence, sameEdits: number, unknown: number): Verdict {
  const { meant, slip, count, capital, hasOtherLetters, foreignShare } = evidence;
  if (slip) return { group: 'scanning', odds: slip.isSecondHalf ? LIKELY : SCANNED, meant: slip };
  const signs = signsOf(word, evidence, sameEdits);
  const chance = unknown < STORY ? Math.max(FEWEST, unknown) / STORY : Math.max(1, unknown / NOVEL);
  const asName = asMisspeltName(word, evidence) - Math.log(chance);
  const odds = Math.max(
    Object.entries(WEIGHTS).reduce(
      (sum, [sign, weight]) => sum + weight * signs[sign as keyof typeof WEIGHTS],
      0,
    ),
    asName,
  );
  // A name that is used again and again is never corrected unasked, but for a far commoner spelling of it.
  const isName = capital !== 'no' && (count >= HABIT || capital === 'inner' || odds < POSSIBLE);
  const mayBeTypo = capital === 'no' || count < HABIT || asName >= LIKELY;
  if (meant && mayBeTypo && odds >= LIKELY)
    return meant.kind === 'lookalike'
      ? { group: 'scanning', odds: Math.min(odds, SCANNED), meant }
      : { group: 'typos', odds, meant };
  const isForeign =
    evidence.isOtherScript || (!isName && hasOtherLetters) || foreignShare > (isName ? 0.9 : 0.4);
  const group = isForeign ? 'foreign' : isName ? 'names' : count >= HABIT ? 'recurring' : 'rare';
  return { group, odds, meant: undefined };
}

function asMisspeltName(word: string, { nameCount, count, isForm, meant, extraSurprise }: Evidence): number {
  if (!meant || isForm || !['slip', 'lookalike', 'case'].includes(meant.kind)) return -Infinity;
  const lettersOf = (text: string): string => [...new Set(text.toLowerCase())].sort().join('');
  const hasSameLetters = lettersOf(word) === lettersOf(meant.text);
  // Different names often differ in the first letter alone: Ronald and Donald.
  if (nameCount < 2 * count || (word[0] !== meant.text[0] && meant.kind === 'slip' && !hasSameLetters))
    return -Infinity;
  const lead =
    ((hasSameLetters ? SAME_LETTERS : 1) * nameCount) /
    count ** 2 /
    OUTNUMBERED[Math.min(word.length, OUTNUMBERED.length - 1)]!;
  return LIKELY + Math.log(lead) + ODD_NAME * Math.max(0, extraSurprise - 1);
}

function signsOf(word: string, evidence: Evidence, sameEdits: number): typeof WEIGHTS {
  const { meant, capital } = evidence;
  return {
    base: 1,
    cost: Math.min(meant?.cost ?? MOST_COST, MOST_COST),
    extraSurprise: Math.max(-MOST_EXTRA_SURPRISE, Math.min(MOST_EXTRA_SURPRISE, evidence.extraSurprise)),
    length: word.length,
    short: Math.max(0, SHORT - word.length),
    // The cost counts the text's words too, and for more than they tell here.
    meantCount: Math.log1p(evidence.meantCount),
    meantFrequency: Math.log1p(evidence.meantFrequency),
    relatives: Math.log1p(evidence.relatives),
    // A scanner's habits are mistakes all the same.
    sameEdits: meant?.kind === 'lookalike' ? 0 : Math.log1p(sameEdits),
    attested: Number(evidence.isAttested),
    form: Number(evidence.isForm),
    prefix: Number(evidence.hasPrefix),
    suffix: Number(evidence.hasSuffix),
    otherCase: Number(meant?.kind === 'case'),
    foreign: evidence.foreignShare,
    otherLetters: Number(
      evidence.hasOtherLetters && !(meant?.kind === 'layout' && meant.cost < PLAIN_LAYOUT),
    ),
    opening: Number(capital === 'opening'),
    inner: Number(capital === 'inner'),
    count: Math.log(evidence.count),
    joiner: Number(/['’-]/.test(word)),
    split: Number(meant?.kind === 'split'),
    longPair: Number(evidence.meantCount > 0 && /^\S{4,} \S{4,}$/.test(meant?.text ?? '')),
    usualPair: Number(evidence.isUsualPair),
  };
}
