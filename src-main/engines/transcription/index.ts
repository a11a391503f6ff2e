/**
 * Transcription of names by literal notation (Bondarenko, Vizilter, Klyshinsky and others). The rule file holds all
 * knowledge of a language, and the engine none. `language/` compiles the file, and a name then passes these stages:
 *
 * 1. `reading.ts` turns its letters into literals, which are letters with features (`literal.ts`), and marks their
 *    sounds (`pronunciation.ts`), syllables and stress (`syllables.ts`).
 * 2. At each position an exception or a particle applies (`exceptions.ts`), or else `matcher.ts` and `context.ts`
 *    find the rules that fit and `selection.ts` keeps the longest.
 *    Each output is a branch. Where no rule fits, the empty rule writes `#`: a
 *    gap.
 * 3. The branches form a lattice (`lattice.ts`), whose cheapest paths are the variants (`variants.ts`).
 *
 * `editing/` serves the rule editor, and `learning/` makes rules from examples.
 */
export { checkExamples } from './examples.ts';
export { compileRules } from './language/compile.ts';
export { lineLabel, type NameKind, type Origin } from './branch.ts';
export type { IncludedFile, Library } from './language/includes.ts';
export { forKind, type ListedName, type RuleDiagnostic, type RuleSet } from './model.ts';
export type { PronouncingDictionaries, PronouncingDictionary, Pronunciation } from './pronunciation.ts';
export { leavesLetters, lettersRead, measureCoverage, type Coverage } from './coverage.ts';
export { trace, transcribe, type Step, type Trace, type TranscribeOptions } from './transcribe.ts';
