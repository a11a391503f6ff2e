import type { Diagnostic } from '../problem.ts';
import type { Alphabet } from './alphabet.ts';
import type { NameKind, Origin, Source } from './branch.ts';
import type { Capitals } from './capitals.ts';
import type { ExceptionTree } from './exceptions.ts';
import type { DeclaredClass } from './language/scope.ts';
import type { Matcher } from './matcher.ts';
import type { NormalForm } from './normal-form.ts';
import type { Phonology } from './pronunciation.ts';
import type { Pattern } from './selection.ts';
import type { Prosody } from './syllables.ts';

export interface RuleDiagnostic extends Diagnostic {
  /** Set if the trouble is in an included file. The place is then that of the `include` statement. */
  readonly origin?: Origin;
  /** A text to put in the diagnostic's place, or on a new line above it, and the text `found` in that place. */
  readonly fix?: { readonly kind: 'replace' | 'addLine'; readonly text: string; readonly found: string };
}

/** A compiled rule file. Lines with errors are left out, and the rest works. */
export interface RuleSet {
  readonly title: string | undefined;
  /** The rewriting rules in the file's order, each without its comment, after those that it includes. */
  readonly rules: readonly Source[];
  /** In the order of their lines. Failing examples are not among them: see `checkExamples`. */
  readonly diagnostics: readonly RuleDiagnostic[];
  /** For the engine's own use. */
  readonly program: Program;
}

export interface Program {
  readonly alphabet: Alphabet;
  readonly phonology: Phonology | undefined;
  readonly prosody: Prosody | undefined;
  readonly normalForm: NormalForm | undefined;
  readonly classes: ReadonlyMap<string, DeclaredClass>;
  readonly capitals: Capitals;
  /** The `numerals` line. */
  readonly numerals: Source | undefined;
  readonly examples: readonly Example[];
  /** For all kinds of name. */
  readonly patterns: readonly Pattern[];
  /** The kind of name that the next three fields are for. */
  readonly kind: NameKind;
  readonly matcher: Matcher;
  readonly exceptions: ExceptionTree;
  readonly particles: ExceptionTree;
  readonly forKind: (kind: NameKind) => Program;
}

/** The same rules, reading every name as that of a person or of a place. */
export function forKind(rules: RuleSet, kind: NameKind): RuleSet {
  return rules.program.kind === kind ? rules : { ...rules, program: rules.program.forKind(kind) };
}

export interface Example extends Pick<Diagnostic, 'line' | 'column' | 'endColumn'> {
  readonly name: string;
  readonly forms: readonly string[];
  readonly kind: NameKind;
}

export interface ListedName {
  readonly name: string;
  /** How the name should come out, where the list says. */
  readonly expected?: string;
}
