import { isCapital } from './alphabet.ts';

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
export function lacksCapital(letter: string): boolean {
  const capital = letter.toUpperCase();
  return capital === letter || capital.length !== letter.length;
}
