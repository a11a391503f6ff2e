import type { Diagnostic } from '../../engines/problem.ts';
import type { Span } from '../../engines/text/span.ts';
import * as editing from '../../engines/transcription/editing/index.ts';
import { measureCoverage, trace, transcribe, type Trace } from '../../engines/transcription/index.ts';
import { compiled } from './compiled.ts';

interface Transcribed {
  readonly variants: string[];
  readonly gaps: Span[];
  readonly grade: editing.Grade | undefined;
}

type About<Fields> = Fields & { readonly text: string };

/** What the editor asks about the text of a rule file. */
export const tasks = {
  checkRules: ({ text }: About<object>): Diagnostic[] => editing.checkRules(compiled(text), text),
  ruleLetters: ({ text }: About<object>): Set<number> =>
    new Set(compiled(text).program.alphabet.literals.keys()),
  ruleSymbols: ({ text }: About<object>): editing.RuleSymbol[] => editing.findSymbols(compiled(text), text),
  renameSymbol: (
    asked: About<Pick<editing.RuleSymbol, 'kind' | 'name'> & { newName: string }>,
  ): readonly editing.TextPlace[] =>
    editing.renameSymbol(editing.findSymbols(compiled(asked.text), asked.text), asked, asked.newName),
  traceName: ({ text, name }: About<{ name: string }>): Trace & editing.Inspection => ({
    ...trace(compiled(text), name),
    ...editing.inspect(compiled(text), name),
  }),
  whyNot: ({
    text,
    name,
    step,
    line,
  }: About<{ name: string; step: Span; line?: number | undefined }>): editing.Verdict[] =>
    editing.whyNot(compiled(text), name, step, line),
  transcribePage: ({
    text,
    names,
  }: About<{ names: readonly { name: string; expected?: string | undefined }[] }>): Transcribed[] => {
    const rules = compiled(text);
    return names.map(({ name, expected }) => ({
      variants: transcribe(rules, name),
      gaps: measureCoverage(rules, [name]).gaps.map(({ start, end }) => ({ start, end })),
      grade: expected === undefined ? undefined : editing.grade(rules, name, expected),
    }));
  },
};
