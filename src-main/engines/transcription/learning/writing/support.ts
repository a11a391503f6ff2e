import type { Rule } from '../../selection.ts';
import { realWindows, type Group } from '../examples/corpus.ts';
import type { Unit } from '../examples/units.ts';
import type { Word } from '../examples/words.ts';
import { winners } from '../induction/costs.ts';
import type { Context, LearnedRule } from '../rule.ts';
import { Tally } from '../tally.ts';

/** A line of the file before it is written out. */
export interface RuleLine extends Context {
  readonly unit: Unit;
  readonly mode: Rule['mode'];
  readonly outputs: readonly string[];
  /** Of each output but the first. */
  readonly costs: readonly number[];
  readonly priority: number;
  /** At how many places of the examples the rule decides, and at how many of them each output is the true one. */
  readonly places: number;
  readonly counts: readonly number[];
  readonly example: string | undefined;
}

/**
 * Drops the rules with a context whose first output no real example supports. If the others leave no example
 * to the rule without a context, the most general of them takes its place.
 */
export function keepAttested(group: Group, rules: readonly LearnedRule[]): LearnedRule[] {
  const attested = new Tally<LearnedRule>();
  winners(realWindows(group), rules).forEach((rule, row) =>
    attested.add(rule, Number(rule.outputs.listed[0] === group.observed[row])),
  );
  const base = rules[0]!;
  let others = rules.slice(1).filter((rule) => attested.count(rule) > 0);
  while (!attested.has(base) && !winners(realWindows(group), [base, ...others]).includes(base)) {
    const [general] = others.toSorted(
      (a, b) => a.priority - b.priority || attested.count(b) - attested.count(a),
    );
    base.outputs = general!.outputs;
    others = others.filter((rule) => rule !== general);
  }
  return [base, ...others];
}

/** The lines for one unit with their support, general before specific. */
export function linesOfRules(
  group: Group,
  rules: readonly LearnedRule[],
  words: readonly Word[],
): RuleLine[] {
  const won = winners(realWindows(group), rules);
  const rowsByRule = Map.groupBy(won.keys(), (row) => won[row]!);
  return rules
    .toSorted((a, b) => a.priority - b.priority)
    .map((rule): RuleLine => {
      const { left, right, priority, variants = [] } = rule;
      const rows = rowsByRule.get(rule) ?? [];
      const labels = [rule.outputs.listed[0]!, ...variants.map(({ label }) => label)];
      const supporting = labels.map((label) => rows.filter((row) => group.observed[row] === label));
      const outputs = labels.map((label, rank) => {
        const spellings = new Tally<string>();
        for (const row of supporting[rank]!) spellings.add(group.spelt[row]!);
        return spellings.ranked()[0] ?? group.labels[label]!;
      });
      const row = supporting[0]![supporting[0]!.length >> 1];
      return {
        unit: group.unit,
        left,
        right,
        priority,
        mode: rule.only ? 'only' : 'plain',
        outputs,
        costs: variants.map(({ cost }) => cost),
        places: rows.length,
        counts: supporting.map(({ length }) => length),
        example: row === undefined ? undefined : words[group.words[row]!]!.name,
      };
    });
}

/** A letter that the examples show only inside longer units still needs a rule: what it writes there. */
export function lineOfLoneLetter(unit: Unit, words: readonly Word[]): RuleLine {
  const outputs = new Tally<string>();
  let example: string | undefined;
  for (const { letters, spelt, name } of words) {
    letters.forEach((letter, at) => {
      if (letter !== unit.letters[0]) return;
      outputs.add(spelt[at]!);
      example ??= name;
    });
  }
  const output = outputs.ranked()[0]!;
  const support = { places: outputs.total, counts: [outputs.count(output)], example };
  return { unit, left: [], right: [], priority: 0, mode: 'plain', outputs: [output], costs: [], ...support };
}
