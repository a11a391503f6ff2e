import type { Message } from '../../../src-messages/index.ts';
import type { Diagnostic } from '../problem.ts';
import { forKind, type Example, type RuleSet } from './model.ts';
import { transcribe } from './transcribe.ts';

/** Part of the meaning of an `example` line, so it does not follow the default limit. */
const VARIANTS_SEARCHED = 10;

/** A warning for each `example` line that the file fails. */
export function checkExamples(rules: RuleSet): Diagnostic[] {
  return rules.program.examples.flatMap((example) => {
    const message = failure(
      example,
      transcribe(forKind(rules, example.kind), example.name, { limit: VARIANTS_SEARCHED }),
    );
    const { line, column, endColumn } = example;
    return message ? [{ severity: 'warning' as const, message, line, column, endColumn }] : [];
  });
}

function failure({ name, forms }: Example, variants: readonly string[]): Message | undefined {
  if (variants[0] !== forms[0]) {
    return { id: 'rule.exampleFails', values: { name, expected: forms[0]!, actual: variants[0]! } };
  }
  const expected = forms.find((form) => !variants.includes(form));
  if (expected === undefined) return undefined;
  return { id: 'rule.exampleLacksVariant', values: { name, expected, actual: variants.join(', ') } };
}
