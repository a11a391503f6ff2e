import type { Affix, Flags, HunspellDictionary } from '../../morphology/index.ts';
import type { Casing } from '../checking/capitals.ts';
import { Automaton } from './automaton.ts';

/** For each number of letters that a stem may lose, the state of the endings that then follow. */
export type Paradigm = readonly number[];

/** A suffix, with a test for each letter of the base that it asks about, from the last letter back. */
interface Rule {
  readonly suffix: Affix;
  readonly tests: readonly ((letter: string) => boolean)[];
}

/** Those rules of one flag that fit the last letters of a base, as far as they have been read. */
interface Choice {
  readonly rules: readonly Rule[];
  /** How many last letters settle all of these rules. */
  readonly depth: number;
  readonly next: Map<number, Choice>;
}

/** The paradigm of a row of choices, one for each flag of a base, and the longer rows that begin with it. */
interface Row {
  readonly choices: readonly Choice[];
  readonly next: Map<Choice, Row>;
  paradigm?: Paradigm;
}

/** The endings of stems. Stems with the same flags and like last letters share theirs. */
export class Paradigms {
  readonly #automaton: Automaton;
  readonly #dictionary: HunspellDictionary;
  readonly #casing: Casing;
  readonly #byFlag = new Map<number, Choice>();
  readonly #inner: Row = { choices: [], next: new Map() };
  readonly #outer: Row = { choices: [], next: new Map() };
  readonly #innerEndings = new Map<Choice, Paradigm>();
  readonly #outerEndings = new Map<Choice, Paradigm>();
  readonly #continued = new Map<Affix, Paradigm>();

  constructor(automaton: Automaton, dictionary: HunspellDictionary, casing: Casing) {
    this.#casing = casing;
    this.#automaton = automaton;
    this.#dictionary = dictionary;
  }

  of(text: string, flags: Flags): Paradigm {
    const row = this.#rowOf(this.#inner, text, flags);
    return (row.paradigm ??= this.#paradigmOf(row, this.#innerEndings, (suffix) => this.#withOuter(suffix)));
  }

  /** The suffix and what may follow it, by the letters lost beyond its own strip. */
  #withOuter(suffix: Affix): Paradigm {
    const automaton = this.#automaton;
    return cached(this.#continued, suffix, () => {
      const row = this.#rowOf(this.#outer, suffix.append, suffix.continuation);
      row.paradigm ??= this.#paradigmOf(row, this.#outerEndings, (outer) => [
        automaton.chain(this.#casing.lower(outer.append), Automaton.END),
      ]);
      const append = this.#casing.lower(suffix.append);
      const kept = row.paradigm
        .slice(0, append.length + 1)
        .map((state, lost) => state && automaton.chain(append.slice(0, append.length - lost), state));
      return [automaton.union(kept), ...row.paradigm.slice(append.length + 1)];
    });
  }

  #paradigmOf(
    { choices }: Row,
    known: Map<Choice, Paradigm>,
    endingsOf: (suffix: Affix) => Paradigm,
  ): Paradigm {
    const ofRule = ({ suffix }: Rule): Paradigm => [
      ...suffix.strip.split('').map(() => Automaton.NOWHERE),
      ...endingsOf(suffix),
    ];
    const parts = choices.map((choice) => cached(known, choice, () => this.#union(choice.rules.map(ofRule))));
    return this.#union([[Automaton.END], ...parts]);
  }

  #union(paradigms: readonly Paradigm[]): Paradigm {
    const united: number[] = [];
    for (let lost = 0; paradigms.some((paradigm) => lost < paradigm.length); lost++)
      united.push(this.#automaton.union(paradigms.map((paradigm) => paradigm[lost] ?? Automaton.NOWHERE)));
    return united;
  }

  #rowOf(empty: Row, text: string, flags: Flags): Row {
    let row = empty;
    for (let at = 0; at < flags.length; at++) {
      const choice = this.#choose(text, flags.charCodeAt(at));
      if (choice.rules.length === 0) continue;
      let next = row.next.get(choice);
      if (!next) row.next.set(choice, (next = { choices: [...row.choices, choice], next: new Map() }));
      row = next;
    }
    return row;
  }

  /** A rule that asks about more letters than the text has is kept: an outer suffix may find them in the stem. */
  #choose(text: string, flag: number): Choice {
    let choice = this.#byFlag.get(flag);
    if (!choice)
      this.#byFlag.set(
        flag,
        (choice = choiceOf(this.#dictionary.suffixesOf(String.fromCharCode(flag)).map(ruleOf))),
      );
    for (let back = 0; back < choice.depth && back < text.length; back++) {
      const code = text.charCodeAt(text.length - 1 - back);
      choice = choice.next.get(code) ?? narrowed(choice, back, code);
    }
    return choice;
  }
}

function cached<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key)!;
}

function choiceOf(rules: readonly Rule[]): Choice {
  return {
    rules,
    depth: rules.reduce((most, { tests }) => Math.max(most, tests.length), 0),
    next: new Map(),
  };
}

/** Letters that leave the same rules lead to the same choice. */
function narrowed({ rules, next }: Choice, back: number, code: number): Choice {
  const left = rules.filter(({ tests }) => tests[back]?.(String.fromCharCode(code)) ?? true);
  const isSame = (other: Choice): boolean =>
    other.rules.length === left.length && left.every((rule, at) => other.rules[at] === rule);
  const choice = next.values().find(isSame) ?? choiceOf(left);
  next.set(code, choice);
  return choice;
}

function ruleOf(suffix: Affix): Rule {
  const { strip, pattern } = suffix;
  const sets = (pattern.match(/\[[^\]]*\]|./g) ?? []).reverse();
  const tests = Array.from({ length: Math.max(sets.length, strip.length) }, (_, back) => {
    const [stripped, set = '.'] = [strip[strip.length - 1 - back], sets[back]];
    const isNegated = set.startsWith('[^');
    const letters = set.length === 1 ? set : set.slice(isNegated ? 2 : 1, -1);
    return (letter: string): boolean =>
      (stripped ?? letter) === letter && (set === '.' || letters.includes(letter) !== isNegated);
  });
  return { suffix, tests };
}
