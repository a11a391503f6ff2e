import { literalOf, type Alphabet } from './alphabet.ts';
import { FOREIGN } from './literal.ts';

/** Takes a text in NFC to the form in which one file's rules read it. Names and patterns both go through it. */
export type NormalForm = (text: string) => string;

const JAMO = /[\u1100-\u11ff]/;
/** The Arabic shadda, and the Hebrew dagesh and shin dots. They belong to the consonant, yet NFC puts vowels first. */
const CONSONANT_MARK = /[\u0651\u05bc\u05c1\u05c2]/;
const MARK_ON_CONSONANT = new RegExp(
  String.raw`\p{Lo}\s*${CONSONANT_MARK.source}|^${CONSONANT_MARK.source}.*/.*\p{Lo}\s*_`,
  'u',
);

/**
 * Without a `decompose` line, a file leaves NFC only where its own lines could not match otherwise: it declares
 * jamo, or one of its `rules` has a consonant's mark right after the consonant.
 */
export function chooseNormalForm(
  alphabet: Alphabet,
  decompose: boolean,
  rules: () => string[],
): NormalForm | undefined {
  const declares = (letters: RegExp): boolean => alphabet.letters.some(({ text }) => letters.test(text));
  const divisible = decompose ? /[^\0-\x7f]/gu : declares(JAMO) ? /[가-힣]/g : undefined;
  const reorders =
    declares(CONSONANT_MARK) && (decompose || rules().some((rule) => MARK_ON_CONSONANT.test(rule)));
  if (!divisible && !reorders) return undefined;
  return (text) => {
    const divided = divisible ? text.replace(divisible, (character) => divide(alphabet, character)) : text;
    return reorders ? divided.replace(/\p{M}{2,}/gu, consonantMarksFirst) : divided;
  };
}

/** The largest declared letter that a character begins with, and then its other parts: ǚ is ü and a caron. */
function divide(alphabet: Alphabet, character: string): string {
  const parts = Array.from(character.normalize('NFD'));
  for (let count = parts.length; count > 0; count--) {
    const head = parts.slice(0, count).join('').normalize('NFC');
    if (literalOf(alphabet, head.codePointAt(0)!) !== FOREIGN) return head + parts.slice(count).join('');
  }
  return character;
}

function consonantMarksFirst(marks: string): string {
  return Array.from(marks)
    .sort((a, b) => Number(CONSONANT_MARK.test(b)) - Number(CONSONANT_MARK.test(a)))
    .join('');
}
