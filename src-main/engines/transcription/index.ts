export { checkExamples } from './examples.ts';
export { compileRules } from './language/compile.ts';
export type { RuleSet } from './model.ts';
export { survey, type Survey } from './survey.ts';
export {
  trace,
  transcribe,
  type Pronunciation,
  type Step,
  type Trace,
  type TranscribeOptions,
} from './transcribe.ts';
