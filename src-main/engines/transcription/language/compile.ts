import type { Message } from '../../../../src-messages/index.ts';
import type { Diagnostic } from '../../problem.ts';
import type { Span } from '../../text/span.ts';
import type { Letter } from '../alphabet.ts';
import { makeMatcher } from '../matcher.ts';
import type { RuleSet } from '../model.ts';
import { declareClass } from './classes.ts';
import { Draft } from './draft.ts';
import { declareLetters, finishAlphabet } from './letters.ts';
import { Line, Mistake } from './line.ts';
import { makeProsody } from './prosody.ts';
import { Scope } from './scope.ts';
import { readStatement, type Statement } from './statements.ts';

/** Never throws: a line with an error becomes a diagnostic, and the other lines still work. */
export function compileRules(source: string): RuleSet {
  const diagnostics: Diagnostic[] = [];

  function report(
    severity: Diagnostic['severity'],
    line: number,
    { start, end }: Span,
    message: Message,
  ): void {
    diagnostics.push({ severity, message, line, column: start + 1, endColumn: end + 1 });
  }

  function attempt(line: number, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      report('error', line, error.place, error.detail);
    }
  }

  const lines: { line: Line; statement: Statement }[] = [];
  for (const [index, text] of source.split(/\r\n?|\n/).entries()) {
    attempt(index + 1, () => {
      const line = new Line(text, index + 1);
      if (line.next) lines.push({ line, statement: readStatement(line) });
    });
  }

  // Letters come first and classes second, wherever they stand, so that a rule may use any of them.
  const letters = new Map<string, Letter>();
  for (const { line, statement } of lines) {
    if (statement === 'letters') attempt(line.number, () => declareLetters(line, letters));
  }
  const alphabet = finishAlphabet(letters);
  const scope = new Scope(alphabet, new Set(lines.map(({ statement }) => statement)));
  for (const { line, statement } of lines) {
    if (statement === 'class') attempt(line.number, () => declareClass(line, scope));
  }
  const draft = new Draft(scope, (line, place, id, values) =>
    report('warning', line.number, place, { id, values }),
  );
  for (const { line, statement } of lines) {
    if (statement !== 'letters' && statement !== 'class')
      attempt(line.number, () => draft.add(statement, line));
  }

  return {
    title: draft.title,
    rules: draft.rules.map(({ rule: { line, text } }) => ({ line, text })),
    diagnostics: diagnostics.sort((a, b) => a.line - b.line || a.column - b.column),
    program: {
      alphabet,
      prosody: makeProsody({
        nuclei: draft.nuclei.flat(),
        prefixes: draft.affixes.prefix.flat(),
        suffixes: draft.affixes.suffix.flat(),
        endings: draft.affixes.ending.flat(),
        stress: draft.stress,
      }),
      matcher: makeMatcher(draft.rules.flatMap(({ patterns }) => patterns)),
      exceptions: draft.exceptions,
      examples: draft.examples,
    },
  };
}
