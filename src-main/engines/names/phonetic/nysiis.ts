/** NYSIIS (Taft): rewrites a name's two ends, then each letter after the first, and drops repeats. */

const LENGTH = 6;
const VOWELS = 'AEIOU';
const BEGINNINGS: Readonly<Record<string, string>> = {
  MAC: 'MCC',
  KN: 'NN',
  K: 'C',
  PH: 'FF',
  PF: 'FF',
  SCH: 'SSS',
};
const LETTERS: Readonly<Record<string, string>> = { Q: 'G', Z: 'S', M: 'N', K: 'C' };
const GROUPS = Object.entries({ EV: 'AF', KN: 'NN', SCH: 'SSS', PH: 'FF' });

/** Taft's code for the New York State Identification and Intelligence System, of a word in capitals. */
export function nysiis(word: string): string {
  const name = word
    .replace(/^(MAC|KN|K|PH|PF|SCH)/, (beginning) => BEGINNINGS[beginning]!)
    .replace(/[EI]E$/, 'Y')
    .replace(/(DT|[RN][TD])$/, 'D');
  // The rules rewrite the name in place, so each sees what the last one left.
  const letters = [...name];
  let key = name[0]!;
  for (let at = 1; at < letters.length; at++) {
    const written = rewrite(letters.slice(at, at + 3).join(''), letters[at - 1]!);
    letters.splice(at, written.length, ...written);
    if (letters[at] !== letters[at - 1]) key += letters[at];
  }
  return key
    .replace(/(?<=.)S$/, '')
    .replace(/(?<=.)AY$/, 'Y')
    .replace(/(?<=.)A$/, '')
    .slice(0, LENGTH);
}

function rewrite(ahead: string, previous: string): string {
  const [letter = '', next = ' '] = ahead;
  const group = GROUPS.find(([spelling]) => ahead.startsWith(spelling));
  if (group) return group[1];
  if (VOWELS.includes(letter)) return 'A';
  if (letter === 'H' && !(VOWELS.includes(previous) && VOWELS.includes(next))) return previous;
  if (letter === 'W' && VOWELS.includes(previous)) return previous;
  return LETTERS[letter] ?? letter;
}
