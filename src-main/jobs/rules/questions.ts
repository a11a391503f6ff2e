import type { Span } from '../../engines/text/span.ts';
import * as editing from '../../engines/transcription/editing/index.ts';
import {
  lettersRead,
  measureCoverage,
  trace,
  transcribe,
  type RuleDiagnostic,
  type Trace,
} from '../../engines/transcription/index.ts';
import { compiled } from './compiled.ts';

interface Transcribed {
  readonly variants: string[];
  readonly gaps: Span[];
  readonly grade: editing.Grade | undefined;
}

type About<Fields> = Fields & { readonly text: string; readonly places?: boolean };

/** What the editor asks about the text of a rule file. */
export const tasks = {
  checkRules: ({ text }: About<object>): RuleDiagnostic[] => editing.checkRules(compiled(text), text),
  ruleLetters: ({ text }: About<object>): Set<number> => lettersRead(compiled(text)),
  ruleSymbols: ({ text }: About<object>): editing.RuleSymbol[] => editing.findSymbols(compiled(text), text),
  renameSymbol: (
    asked: About<Pick<editing.RuleSymbol, 'kind' | 'name'> & { newName: string }>,
  ): readonly editing.TextPlace[] =>
    editing.renameSymbol(editing.findSymbols(compiled(asked.text), asked.text), asked, asked.newName),
  traceName: ({ text, places, name }: About<{ name: string }>): Trace & editing.Inspection => ({
    ...trace(compiled(text, places), name),
    ...editing.inspect(compiled(text, places), name),
  }),
  whyNot: ({
    text,
    places,
    name,
    step,
    line,
  }: About<{ name: string; step: Span; line?: number | undefined }>): editing.Verdict[] =>
    editing.whyNot(compiled(text, places), name, step, line),
  transcribePage: ({
    text,
    places,
    names,
  }: About<{ names: readonly { name: string; expected?: string | undefined }[] }>): Transcribed[] => {
    const rules = compiled(text, places);
    return names.map(({ name, expected }) => ({
      variants: transcribe(rules, name),
      gaps: measureCoverage(rules, [name]).gaps.map(({ start, end }) => ({ start, end })),
      grade: expected === undefined ? undefined : editing.grade(rules, name, expected),
    }));
  },
};
