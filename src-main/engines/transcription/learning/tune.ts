import type { Corpus } from './corpus.ts';
import { Finder } from './finder.ts';
import type { LearnedRule, Outputs } from './rule.ts';
import { entry } from './tally.ts';

const SWEEPS = 2;
/** How many of the likeliest labels are tried as a rule's outputs. */
const CHOICES = 4;
/** What each further output must earn, as a share of a line's cost. */
const OUTPUT_COST = 0.02;
const ALSO_COST = 0.3;
const LEAST_BELIEF = 1e-4;
const NO_VARIANT = 2 ** 30;

/** The rules that the engine keeps at a site, and the branches that they make. Sites that agree share one. */
interface Choice {
  /** Of the greatest priority, oldest first. */
  readonly tied: readonly LearnedRule[];
  readonly sites: number[];
  first: number;
  /** The two cheapest other labels, each followed by its cost. */
  others: number[];
}

/**
 * Chooses each rule's variants under the engine's real ranking, in which the variants of one place compete
 * with those of the rest of the word for the second and third positions. One rule at a time takes the outputs
 * that make the teacher's beliefs most likely to come first, plus to come among the first three.
 */
export function tuneVariants(
  corpus: Corpus,
  rules: readonly (readonly LearnedRule[])[],

  lineCost: number,
): void {
  const { groups, weights, starts, siteGroups, siteRows } = corpus;
  const { bySite, byRule } = findChoices(corpus, rules);
  // For each site: the belief in its first branch, and for its next two their odds against it and their order.
  const firsts = new Float32Array(bySite.length);
  const odds = new Float32Array(2 * bySite.length);
  const orders = new Int32Array(2 * bySite.length);
  // Cheaper variants come first, and of equal cost those that part later.
  const orderOf = (cost: number, site: number): number => cost * 2 ** 26 - site;

  function record(choice: Choice): void {
    const { first, others } = choice;
    for (const site of choice.sites) {
      const { beliefs, labels } = groups[siteGroups[site]!]!;
      const offset = siteRows[site]! * (labels.length + 1);
      firsts[site] = Math.max(LEAST_BELIEF, beliefs[offset + first]!);
      for (let rank = 0; rank < 2; rank++) {
        const present = 2 * rank < others.length;
        odds[2 * site + rank] = present ? beliefs[offset + others[2 * rank]!]! / firsts[site]! : 0;
        orders[2 * site + rank] = present ? orderOf(others[2 * rank + 1]!, site) : NO_VARIANT;
      }
    }
  }

  /**
   * What a choice's sites stand to win. For each label: its weight as the first output, and as a variant of each
   * cost that has no or one variant of its own place before it. See `worthOf`.
   */
  function weigh(choice: Choice): Ledger {
    const { beliefs, labels, words } = groups[siteGroups[choice.sites[0]!]!]!;
    const width = labels.length + 1;
    const ledger: Ledger = new Map();
    for (const site of choice.sites) {
      const word = words[siteRows[site]!]!;
      let rest = weights[word]!;
      let [order1, order2, odds1, odds2] = [NO_VARIANT, NO_VARIANT, 0, 0];
      for (let other = starts[word]!; other < starts[word + 1]!; other++) {
        if (other === site) continue;
        rest *= firsts[other]!;
        for (let at = 2 * other; at < 2 * other + 2 && orders[at]! < order2; at++) {
          const better = orders[at]! < order1;
          order2 = better ? order1 : orders[at]!;
          odds2 = better ? odds1 : odds[at]!;
          if (!better) continue;
          order1 = orders[at]!;
          odds1 = odds[at]!;
        }
      }
      const beaten = (order: number): number => Math.min(MAX_COST, Math.floor((order + site) / 2 ** 26));
      const key = beaten(order1) * (MAX_COST + 1) + beaten(order2);
      let sums = ledger.get(key);
      if (!sums) ledger.set(key, (sums = new Float64Array(3 * width)));
      const offset = siteRows[site]! * width;
      for (let label = 0; label < labels.length; label++) {
        const weight = rest * beliefs[offset + label]!;
        sums[3 * label]! += weight;
        sums[3 * label + 1]! += weight * odds1;
        sums[3 * label + 2]! += weight * odds2;
      }
    }
    return ledger;
  }

  function tune(rule: LearnedRule, choices: readonly Choice[], labels: number): void {
    const ledgers = choices.map(weigh);
    const votes = Array<number>(labels).fill(0);
    for (const ledger of ledgers) {
      for (const sums of ledger.values()) votes.forEach((_, label) => (votes[label]! += sums[3 * label]!));
    }
    const likeliest = [...votes.keys()].sort((a, b) => votes[b]! - votes[a]!).slice(0, CHOICES);
    let best = { outputs: rule.outputs, worth: -Infinity };
    for (const outputs of optionsFor(rule, likeliest)) {
      rule.outputs = outputs;
      const { listed, also } = outputs;
      let worth =
        -lineCost * (OUTPUT_COST * (listed.length + also.length) + (also.length > 0 ? ALSO_COST : 0));
      choices.forEach((choice, index) => (worth += worthOf(branch(choice), ledgers[index]!)));
      if (worth > best.worth) best = { outputs, worth };
    }
    rule.outputs = best.outputs;
    for (const choice of choices) record(branch(choice));
  }

  for (const choice of new Set(bySite)) record(branch(choice));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    rules.forEach((own, group) => {
      for (const rule of own) tune(rule, byRule.get(rule) ?? [], groups[group]!.labels.length);
    });
  }
}

const MAX_COST = 8;

/**
 * Sites are summed by the greatest costs at which a variant of theirs would come before the first and the second
 * variant from elsewhere in the word. There are three sums a label: its weight, and that times each one's odds.
 */
type Ledger = Map<number, Float64Array>;

function worthOf({ first, others }: Choice, ledger: Ledger): number {
  let worth = 0;
  for (const [key, sums] of ledger) {
    const nearer = others.length > 0 && others[1]! <= key % (MAX_COST + 1);
    const farther = others.length > 2 && others[3]! <= Math.floor(key / (MAX_COST + 1));
    worth += 2 * sums[3 * first]!;
    worth += nearer ? sums[3 * others[0]!]! : sums[3 * first + 2]!;
    worth += farther ? sums[3 * others[2]!]! : sums[3 * first + 1]!;
  }
  return worth;
}

/** The first output stays, since the examples bear it out. */
function optionsFor({ outputs, only }: LearnedRule, likeliest: readonly number[]): Outputs[] {
  const first = outputs.listed[0]!;
  const rest = likeliest.filter((label) => label !== first);
  const lists = [[], ...rest.flatMap((a) => [[a], ...rest.filter((b) => b !== a).map((b) => [a, b])])];
  return [
    ...lists.map((list) => ({ listed: [first, ...list], also: [] })),
    ...(only ? [] : lists.slice(1)).flatMap((list) =>
      list.map((_, cut) => ({ listed: [first, ...list.slice(0, cut)], also: list.slice(cut) })),
    ),
  ];
}

/** Works out a choice's branches as the engine does. */
function branch(choice: Choice): Choice {
  const first = (choice.first = choice.tied[0]!.outputs.listed[0]!);
  const others: number[] = (choice.others = []);
  let rank = 0;
  for (const kind of ['listed', 'also'] as const) {
    for (const { outputs } of choice.tied) {
      for (const label of outputs[kind]) {
        const cost = Math.min(MAX_COST, rank++ + Number(kind === 'also'));
        if (label !== first && label !== others[0] && others.length < 4) others.push(label, cost);
      }
    }
  }
  return choice;
}

function findChoices(
  { groups, siteGroups, siteRows }: Corpus,
  rules: readonly (readonly LearnedRule[])[],
): { bySite: Choice[]; byRule: Map<LearnedRule, Choice[]> } {
  const byRow = groups.map(({ windows, rows }, group) => {
    const finder = new Finder(windows);
    const choices = Array<Choice | undefined>(rows).fill(undefined);
    for (const rule of rules[group]!.toSorted((a, b) => b.priority - a.priority)) {
      const joined = new Map<Choice | undefined, Choice>();
      for (const row of finder.find(rule)) {
        const earlier = choices[row];
        if (earlier && earlier.tied[0]!.priority > rule.priority) continue;
        const tied = earlier?.tied ?? [];
        choices[row] = entry(joined, earlier, () => ({
          tied: [...tied, rule],
          sites: [],
          first: 0,
          others: [],
        }));
      }
    }
    return choices;
  });
  const bySite = Array.from(siteRows, (row, site) => byRow[siteGroups[site]!]![row]!);
  const byRule = new Map<LearnedRule, Choice[]>();
  bySite.forEach((choice, site) => {
    if (choice.sites.push(site) > 1) return;
    for (const rule of choice.tied) entry(byRule, rule, () => []).push(choice);
  });
  return { bySite, byRule };
}
