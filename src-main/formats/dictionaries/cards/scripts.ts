import { count } from '../../bytes/unicode.ts';

const SCRIPTS = [
  ...'Latn Cyrl Grek Arab Hebr Armn Geor Deva Beng Taml Thai Tibt Ethi Hang'
    .split(' ')
    .map((name) => `\\p{sc=${name}}`),
  '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}]',
];

/** A dictionary's translations may have fewer letters than its examples, but not fewer than this share of all. */
const LEAST_SHARE = 0.3;

/** A letter of the translations' script, if the headwords are in another. Then script tells the two languages apart. */
export function targetLetter(headwords: string, bodies: string): RegExp | undefined {
  const commonest = (text: string, scripts: readonly string[]): { script: string; letters: number } =>
    scripts
      .map((script) => ({ script, letters: count(text, new RegExp(script, 'gu')) }))
      .reduce((best, other) => (other.letters > best.letters ? other : best));
  const source = commonest(headwords, SCRIPTS).script;
  const { script, letters } = commonest(
    bodies,
    SCRIPTS.filter((other) => other !== source),
  );
  return letters > LEAST_SHARE * count(bodies, /\p{L}/gu) ? new RegExp(script, 'u') : undefined;
}

/** Whether the first word has no letter of the target's script. `X-лучи` has. */
export function startsInSource(text: string, target: RegExp): boolean {
  const word = /\p{L}[\p{L}-]*/u.exec(text)?.[0];
  return word !== undefined && !target.test(word);
}

/** Whether a word in small letters of another script stands in the text, as the headword does in `от go`. */
export function citesSource(text: string, target: RegExp): boolean {
  return text.split(' ').some((word) => /\p{Ll}/u.test(word) && !target.test(word));
}

/** Where the target's script begins outside brackets, with the quotation marks or digits that open it, or -1. */
export function targetStart(text: string, target: RegExp): number {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (character === '(') depth++;
    else if (character === ')') depth = Math.max(0, depth - 1);
    else if (depth === 0 && target.test(character)) return text.lastIndexOf(' ', at) + 1 || at;
  }
  return -1;
}
