import type { Languages } from '../../../src-main/api/contract.ts';
import { languageName } from '../../../src-messages/languages.ts';

export { languageName };

export function capitalised(text: string): string {
  return text.replace(/^./, (letter) => letter.toUpperCase());
}

/** As it is written on its own. A code that has no name stays as it is. */
export function languageTitle(code: string): string {
  const name = languageName(code);
  return name === code ? code : capitalised(name);
}

export function languagePair({ from, to }: Languages): string {
  return `${languageTitle(from)} → ${languageName(to)}`;
}

/** Whether enough of a code has been typed to name a language. */
export function isWholeCode(code: string): boolean {
  return /^([a-z]{2,3}|x(?=-))(-[a-z\d]{1,8})*$/i.test(code) && !/-[a-z]$/i.test(code);
}

export function sameLanguage(one: string, other: string): boolean {
  return one.toLowerCase().split('-')[0] === other.toLowerCase().split('-')[0];
}
