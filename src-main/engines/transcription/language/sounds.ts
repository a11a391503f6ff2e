import { isCapital, makeAlphabet, plainLiteral, type Alphabet } from '../alphabet.ts';
import type { Literal } from '../literal.ts';
import type { Phonology, PronouncingDictionaries, Spelling } from '../pronunciation.ts';
import { Mistake, type Line } from './line.ts';
import { ABSENT } from './scope.ts';
import { hint } from './suggest.ts';
import type { Token } from './tokens.ts';

/** The feature that `sound` lines give. In a file with none, it is a name like any other. */
export const SOUND = 'sound';

export type ChosenDictionary = Pick<Phonology, 'name' | 'dictionary'>;

export interface Sound {
  readonly name: string;
  /** The ways in which the dictionary writes it, each a run of codes. */
  readonly notations: readonly (readonly string[])[];
  /** Each a run of declared letters. */
  readonly spellings: readonly (readonly string[])[];
}

const MAX_SPELLINGS = 10_000;

/** `dictionary cmudict` */
export function readDictionary(line: Line, available: PronouncingDictionaries): ChosenDictionary {
  const token = line.takeText('rule.dictionaryForm');
  line.finish();
  const name = token.text;
  const dictionary = available.get(name);
  if (dictionary) return { name, dictionary };
  const known = [...available.keys()];
  throw new Mistake(token, 'rule.unknownDictionary', { name, count: known.length, known: known.join(', ') });
}

/** `sound ks as K S, G Z : x cks`. The codes are checked only if there is a dictionary to check them with. */
export function readSound(line: Line, alphabet: Alphabet, chosen: ChosenDictionary | undefined): Sound {
  const name = line.takeText('rule.soundForm');
  if (name.text === ABSENT) throw new Mistake(name, 'rule.soundName');
  const notations = line.accept('as') ? readNotations(line) : [[name]];
  line.expect(':', 'rule.soundForm');
  const spellings: string[][] = [];
  do {
    spellings.push(readSpelling(line, alphabet));
    line.accept(',');
  } while (line.next);
  if (notations.length * spellings.length > MAX_SPELLINGS) throw new Mistake(line.span, 'rule.lineTooLong');
  if (chosen) for (const code of notations.flat()) checkCode(code, chosen);
  return { name: name.text, notations: notations.map((codes) => codes.map(({ text }) => text)), spellings };
}

function readNotations(line: Line): Token[][] {
  const notations: Token[][] = [];
  do {
    const codes: Token[] = [];
    if (!line.accept('nothing')) {
      do codes.push(line.takeText('rule.soundForm'));
      while (!line.stopsAt(',', ':'));
    }
    notations.push(codes);
  } while (line.accept(','));
  return notations;
}

function readSpelling(line: Line, { literals }: Alphabet): string[] {
  const token = line.takeText('rule.soundForm');
  const letters = Array.from(token.text);
  if (letters.length === 0) throw new Mistake(token, 'rule.soundForm');
  for (const letter of letters) {
    if (isCapital(letter)) throw new Mistake(token, 'rule.capitalDeclared', { letter });
    if (!literals.has(letter.codePointAt(0)!)) throw new Mistake(token, 'rule.unknownLetter', { letter });
  }
  return letters;
}

function checkCode(token: Token, { name, dictionary: { codes } }: ChosenDictionary): void {
  const code = token.text;
  if (codes.includes(code)) return;
  const longer = codes.find((known) => known.startsWith(code));
  const guess = longer ? { hinted: 'yes', suggestion: longer } : hint(code, codes);
  throw new Mistake(token, 'rule.unknownCode', { code, dictionary: name, ...guess });
}

/** A letter with a sound is one more letter of the alphabet: the same text, with one more feature. */
export function addSounds(
  declared: Alphabet,
  sounds: readonly Sound[],
): { alphabet: Alphabet; spellings: Spelling[] } {
  const letters = [...declared.letters];
  const byText = new Map(letters.map((letter) => [letter.text, letter]));
  const added = new Map<string, Literal>();

  function withSound(text: string, sound: string): Literal {
    let literal = added.get(text + sound);
    if (literal === undefined) {
      const letter = byText.get(text)!;
      literal = plainLiteral(letters.length);
      letters.push({ ...letter, features: new Map(letter.features).set(SOUND, sound) });
      added.set(text + sound, literal);
    }
    return literal;
  }

  const spellings = sounds.flatMap(({ name: sound, notations, spellings: runs }) =>
    runs.flatMap((run) => {
      const written = run.map((text) => declared.literals.get(text.codePointAt(0)!)!);
      const heard = run.map((text) => withSound(text, sound));
      return notations.map((codes) => ({ sound, codes, written, heard }));
    }),
  );
  return { alphabet: makeAlphabet(letters), spellings };
}

export function makePhonology(chosen: ChosenDictionary, spellings: readonly Spelling[]): Phonology {
  const ranked = spellings.toSorted(
    (a, b) => b.written.length - a.written.length || b.codes.length - a.codes.length,
  );
  const sounded = ranked.filter(({ codes }) => codes.length > 0);
  return {
    ...chosen,
    byFirstCode: Map.groupBy(sounded, ({ codes }) => codes[0]!),
    silent: ranked.filter(({ codes }) => codes.length === 0),
  };
}
