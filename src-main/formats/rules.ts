import { compileRules, type RuleSet } from '../engines/transcription/index.ts';

/** Compiles a rule file, which may ask for any of the built-in pronouncing dictionaries. */
export function loadRules(source: string): RuleSet {
  return compileRules(source);
}
