import { isCapital } from './alphabet.ts';
import { FOREIGN, UPPER } from './literal.ts';
import { characterAt, type Reading } from './reading.ts';

/** The choices of the `capitals` line, the default first. */
export const CAPITALS = ['kept', 'initial', 'none', 'upper'] as const;
export type Capitals = (typeof CAPITALS)[number];

/** Under `capitals initial`, whether the output for the letter at a position begins with a capital. */
export function isInitialCapital(reading: Reading, position: number): boolean {
  const isUpper = (reading.literals[position]! & UPPER) !== 0;
  // This runs for every letter, so the commonest cases come before any regular expression.
  if (isUpper ? position === 0 : reading.name.charCodeAt(reading.offsets[position]!) < 0x80) return isUpper;
  // A script without capitals, such as Hangul, gets one at the start of each word.
  if (!isUpper && !/\p{Lo}/u.test(characterAt(reading, position))) return false;
  return !/[\p{L}\p{M}]/u.test(characterAt(reading, position - 1).replace('ʼ', ''));
}

/**
 * Marks the letters whose outputs are all in capitals. They are each run of two or more capitals that ends a word,
 * as in `MÜLLER` and `McDONALD`, and in a name that has such a run and no small letter, the initials too.
 */
export function findCapitalRuns(capitals: Capitals, reading: Reading): boolean[] | undefined {
  const { name, literals, words } = reading;
  if (capitals === 'none') return undefined;
  if (capitals === 'upper') return literals.map(() => true);
  let marks: boolean[] | undefined;
  for (const word of words) {
    let count = 0;
    let start = word.end;
    for (let at = word.end - 1; at >= word.start; at--) {
      if (literals[at]! & UPPER) [count, start] = [count + 1, at];
      else if (!lacksCapital(characterAt(reading, at))) break;
    }
    if (count > 1) (marks ??= literals.map(() => false)).fill(true, start, word.end);
  }
  if (!marks || !Array.from(name).every((letter) => isCapital(letter) || lacksCapital(letter))) return marks;
  return marks.map(
    (marked, at) =>
      marked || (literals[at]! & UPPER) !== 0 || (literals[at] === FOREIGN && marks[at - 1] === true),
  );
}

/** Georgian has capitals but begins no word with one, which the title-case property knows. */
export function capitalise(text: string): string {
  return text.replace(/\p{Cased}/u, (letter) => {
    if (!/\p{Changes_When_Titlecased}/u.test(letter)) return letter;
    const [first, ...rest] = letter.toUpperCase();
    return first + rest.join('').toLowerCase();
  });
}

/** Carries over to `form` the way in which `written` differs in case from `listed`. */
export function recase(form: string, listed: string, written: string): string {
  if (written === listed) return form;
  const letters = written.match(/\p{Cased}/gu) ?? [];
  if (letters.length > 1 && letters.every((letter) => isCapital(letter) || lacksCapital(letter))) {
    return form.toUpperCase();
  }
  if (!isCapital(written)) return isCapital(listed) ? form.toLowerCase() : form;
  return isCapital(letters[0] ?? '') ? capitalise(form) : form;
}

/** True of an apostrophe, and of ß, which stays small among capitals. */
function lacksCapital(letter: string): boolean {
  if (letter >= 'a' && letter <= 'z') return false;
  const capital = letter.toUpperCase();
  return capital === letter || capital.length !== letter.length;
}
