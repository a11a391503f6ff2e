import type { Message } from '../../../../src-messages/index.ts';
import type { Diagnostic } from '../../problem.ts';
import type { Span } from '../../text/span.ts';
import { checkExamples } from '../examples.ts';
import type { RuleDiagnostic, RuleSet } from '../model.ts';
import { neverWinning } from './never-wins.ts';
import { findSlips } from './slips.ts';
import { readLines } from './statements.ts';
import { uncoveredLetters } from './uncovered.ts';

const NOWHERE = { start: 0, end: 0 };

function warning(line: number, { start, end }: Span, message: Message): Diagnostic {
  return { severity: 'warning', message, line, column: start + 1, endColumn: end + 1 };
}

/** Rules that can never fire, letters that no rule covers, and slips. With the `source`, each points at its column. */
export function lintRules(rules: RuleSet, source = ''): RuleDiagnostic[] {
  const lines = readLines(source);
  const spans = new Map(lines.map(({ line }) => [line.number, line.span]));
  const declarations = lines.filter(({ statement }) => statement === 'letters').map(({ line }) => line);

  const dead = neverWinning(rules.program).map(({ line, message }) =>
    warning(line, spans.get(line) ?? NOWHERE, message),
  );
  const open = uncoveredLetters(rules).map(({ letter, word }) => {
    const line = declarations.find(({ tokens }) => tokens.some(({ text }) => text === letter));
    const message: Message = word
      ? { id: 'lint.uncoveredIn', values: { letter, word } }
      : { id: 'lint.uncovered', values: { letter } };
    return warning(line?.number ?? 1, line?.tokens.find(({ text }) => text === letter) ?? NOWHERE, message);
  });
  return [...dead, ...open, ...findSlips(rules, lines)];
}

/** Everything that is wrong with a file, in the order of its lines. */
export function checkRules(rules: RuleSet, source: string): RuleDiagnostic[] {
  return [...rules.diagnostics, ...checkExamples(rules), ...lintRules(rules, source)].sort(
    (a, b) => a.line - b.line || a.column - b.column,
  );
}
