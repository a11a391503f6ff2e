import { compileRules, type PronouncingDictionaries, type RuleSet } from '../engines/transcription/index.ts';
import { cmudict } from './cmudict.ts';

const BUILT_IN: PronouncingDictionaries = new Map([['cmudict', cmudict]]);

/** Compiles a rule file, which may ask for any of the built-in pronouncing dictionaries. */
export function loadRules(source: string): RuleSet {
  return compileRules(source, BUILT_IN);
}
