import type { Evidence } from './evidence.ts';
import type { Stop } from './stops.ts';

/** `undefined` means that the rule does not apply, and the next one is asked. */
export type Verdict = 'split' | 'join' | undefined;

export type Rule = (stop: Stop, evidence: Evidence) => Verdict;

export function joinIf(condition: boolean): Verdict {
  return condition ? 'join' : undefined;
}

export function splitOnlyIf(condition: boolean): Verdict {
  return condition ? 'split' : 'join';
}

export function isCapitalised(word: string): boolean {
  return /^[\p{Lu}\p{Lt}]/u.test(word);
}

/** Georgian letters count as small ones in Unicode, but its sentences begin with them. */
export function isLowerCase(word: string): boolean {
  return /^[\p{Ll}--\p{Script=Georgian}]/v.test(word);
}

export function isNumber(word: string): boolean {
  return /^\d/.test(word);
}
