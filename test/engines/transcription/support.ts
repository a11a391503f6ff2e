import { readFileSync } from 'node:fs';
import {
  transcribe,
  type RuleSet,
  type TranscribeOptions,
} from '../../../src-main/engines/transcription/index.ts';
import { loadRules } from '../../../src-main/resources/rules.ts';
import { say } from '../../../src-messages/index.ts';

/** Four lines, so the first line of a test's own rules is the fifth. */
export const ALPHABET = `letters a e é i o u ü : type=vowel
letters b c d h k l m n p r s t x ß : type=consonant
class Vowel = [type=vowel]
class Consonant = [type=consonant]
`;

/** Compiles lines under the small alphabet, and refuses them if they have any finding. */
export function rulesOf(...lines: string[]): RuleSet {
  return compileSound(ALPHABET + lines.join('\n'));
}

export function compileSound(source: string): RuleSet {
  const rules = loadRules(source);
  const [first] = rules.diagnostics;
  if (first) throw new Error(`Line ${first.line}: ${say(first.message)}`);
  return rules;
}

/** The variants, best first, with bars between them. */
export function variants(rules: RuleSet, name: string, options?: TranscribeOptions): string {
  return transcribe(rules, name, options).join(' | ');
}

export function readProjectFile(path: string): string {
  return readFileSync(new URL(`../../../${path}`, import.meta.url), 'utf8');
}
