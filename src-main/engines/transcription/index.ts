export { checkExamples } from './examples.ts';
export { compileRules } from './language/compile.ts';
export type { ListedName, RuleSet } from './model.ts';
export type { PronouncingDictionaries, PronouncingDictionary, Pronunciation } from './pronunciation.ts';
export { measureCoverage, type Coverage } from './coverage.ts';
export { trace, transcribe, type Step, type Trace, type TranscribeOptions } from './transcribe.ts';
