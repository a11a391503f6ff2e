import type { Span } from '../../text/span.ts';
import { isCapital, type Alphabet, type Letter } from '../alphabet.ts';
import type { Origin } from '../branch.ts';
import {
  ANY_FLAGS,
  APOSTROPHE,
  BEGIN,
  DOT,
  END,
  HYPHEN,
  NAME_EDGE,
  OPEN,
  separatorOf,
  SPACE,
  STRESSED,
  UPPER,
  withFlag,
  type Literal,
  type LiteralSet,
} from '../literal.ts';
import type { NormalForm } from '../normal-form.ts';
import { Mistake } from './line.ts';
import { lookAlikes, scriptOf } from './look-alikes.ts';
import { hint } from './suggest.ts';
import type { Token } from './tokens.ts';

/** The features that the engine works out, and the statement that each one needs. */
export const BUILT_IN_FEATURES: ReadonlyMap<
  string,
  { flag: number; on: string; off: string; needs?: string }
> = new Map([
  ['case', { flag: UPPER, on: 'upper', off: 'lower' }],
  ['stress', { flag: STRESSED, on: 'yes', off: 'no', needs: 'stress' }],
  ['syllable', { flag: OPEN, on: 'open', off: 'closed', needs: 'syllables' }],
]);

/** The value of a feature for a letter that was not given it. */
export const ABSENT = 'none';

const MAX_EXPANSION = 5_000_000;

export const EDGES = new Map([
  ['BEGIN', BEGIN],
  ['END', END],
]);

/** What stands between words. A file's own class of the same name hides one of these, and `SAME` too. */
export const SEPARATORS: ReadonlyMap<string, readonly Literal[]> = new Map([
  ['SPACE', [SPACE]],
  ['HYPHEN', [HYPHEN]],
  ['BREAK', [SPACE, HYPHEN]],
  ['DOT', [DOT]],
  ['APOSTROPHE', [APOSTROPHE]],
  ['NAME-BEGIN', [NAME_EDGE]],
  ['NAME-END', [NAME_EDGE]],
]);

/** The second of a doubled letter. */
export const SAME = 'SAME';

export interface DeclaredClass {
  readonly line: number;
  readonly layer: number;
  readonly origin: Origin | undefined;
  /** A class whose own line is broken has no members. */
  readonly members?: LiteralSet;
  /** Its members of several letters. */
  readonly digraphs?: readonly (readonly LiteralSet[])[];
}

/** Refuses a word that means nothing in a file without the statement. */
export function requireStatement(present: ReadonlySet<string>, statement: string, word: Token): void {
  if (!present.has(statement)) throw new Mistake(word, 'rule.needsStatement', { name: word.text, statement });
}

/** What the names in a rule file stand for. */
export class Scope {
  readonly classes = new Map<string, DeclaredClass>();
  readonly empty: LiteralSet;
  readonly anyLetter: LiteralSet;
  readonly alphabet: Alphabet;
  readonly normalForm: NormalForm;
  private readonly letters: readonly Letter[];
  private readonly statements: ReadonlySet<string>;
  private readonly symbols = new Map<string, Uint8Array>();

  /** How many elements the lines so far have been multiplied out into. */
  private elements = 0;

  constructor(alphabet: Alphabet, statements: ReadonlySet<string>, normalForm: NormalForm = (text) => text) {
    const { letters } = alphabet;
    this.alphabet = alphabet;
    this.normalForm = normalForm;
    this.letters = letters;
    this.statements = statements;
    this.empty = new Uint8Array(letters.length + 1);
    this.anyLetter = this.empty.map((_, index) => (index > 0 ? ANY_FLAGS : 0));
    letters.forEach(({ text, symbol }, index) => {
      for (const name of [text, symbol]) {
        const set = this.symbols.get(name) ?? new Uint8Array(this.empty.length);
        set[index + 1] = ANY_FLAGS;
        this.symbols.set(name, set);
      }
    });
  }

  /** Short lines with many brackets could otherwise take any amount of time and memory. */
  spend(elements: number, place: Span): void {
    this.elements += elements;
    if (this.elements > MAX_EXPANSION)
      throw new Mistake(place, 'ruleFile.tooComplex', { limit: MAX_EXPANSION });
  }

  /** One set for each letter of a text that stands in the token. */
  spell(token: Token, text = token.text): LiteralSet[] {
    return Array.from(this.normalForm(text), (letter) => {
      if (isCapital(letter))
        throw new Mistake(token, 'rule.capitalInPattern', { small: letter.toLowerCase() });
      const set = this.symbols.get(letter);
      if (set) return set;
      const suggestion = this.classLike(token);
      if (suggestion) throw new Mistake(token, 'rule.smallClass', { suggestion });
      const twin = lookAlikes(letter).find((other) => this.symbols.has(other));
      if (twin) {
        const values = {
          letter,
          script: scriptOf(letter)!,
          wanted: scriptOf(twin)!,
          suggestion: token.text.replaceAll(letter, twin),
        };
        throw new Mistake(token, 'lint.lookAlike', values);
      }
      throw new Mistake(token, 'rule.unknownLetter', { letter });
    });
  }

  /** A class, an edge or a separator. */
  named(token: Token): LiteralSet {
    const name = token.text;
    const edge = EDGES.get(name);
    if (edge) return this.empty.with(0, 1 << edge);
    const declared = this.classes.get(name);
    if (declared?.members) return declared.members;
    if (declared) throw new Mistake(token, 'rule.brokenClass', { name, line: declared.line });
    const separators = SEPARATORS.get(name);
    if (separators) {
      // An apostrophe or a hyphen may also have been declared as a letter.
      const bytes = this.letters.map(({ text }) =>
        separators.includes(separatorOf(text) ?? -1) ? ANY_FLAGS : 0,
      );
      return Uint8Array.from([separators.reduce((byte, separator) => byte | (1 << separator), 0), ...bytes]);
    }
    const guess = hint(name, [...this.classes.keys(), ...EDGES.keys(), ...SEPARATORS.keys(), SAME]);
    if (guess.hinted === 'no' && this.symbols.has(name.toLowerCase())) {
      throw new Mistake(token, 'rule.capitalInPattern', { small: name.toLowerCase() });
    }
    throw new Mistake(token, 'rule.unknownClass', { name, ...guess });
  }

  /** The class or edge that a word of three or more small letters would name if it had its capitals. */
  classLike({ kind, text }: Token): string | undefined {
    if (kind !== 'word' || text.length < 3 || isCapital(text)) return undefined;
    return [...this.classes.keys(), ...EDGES.keys()].find((name) => name.toLowerCase() === text);
  }

  feature(name: Token, value: Token): LiteralSet {
    const builtIn = BUILT_IN_FEATURES.get(name.text);
    if (builtIn?.needs) this.require(builtIn.needs, name);
    const values = builtIn ? [builtIn.on, builtIn.off] : this.valuesOf(name);
    if (!values.includes(value.text)) {
      const details = { name: name.text, value: value.text, values: values.join(', ') };
      throw new Mistake(value, 'rule.unknownValue', details);
    }
    // Each use of a feature makes a set as long as the alphabet.
    this.spend(Math.floor(this.letters.length / 100), name);
    const byte = builtIn && withFlag(builtIn.flag, value.text === builtIn.on);
    const bytes = this.letters.map(
      ({ features }) => byte ?? ((features.get(name.text) ?? ABSENT) === value.text ? ANY_FLAGS : 0),
    );
    return Uint8Array.from([0, ...bytes]);
  }

  require(statement: string, word: Token): void {
    requireStatement(this.statements, statement, word);
  }

  private valuesOf(name: Token): string[] {
    const values = this.letters.flatMap(({ features }) => features.get(name.text) ?? []);
    if (values.length > 0) return [...new Set([...values, ABSENT])];
    const known = [
      ...this.letters.flatMap(({ features }) => [...features.keys()]),
      ...BUILT_IN_FEATURES.keys(),
    ];
    throw new Mistake(name, 'rule.unknownFeature', { name: name.text, ...hint(name.text, new Set(known)) });
  }
}
