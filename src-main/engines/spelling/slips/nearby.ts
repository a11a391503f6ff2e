import type { Limits } from '../../languages/typo-model.ts';
import { Automaton } from '../forms/automaton.ts';
import { inUnits, NEVER, TABLE_END, UNIT } from '../ranking/error-model.ts';
import type { Place, Typo } from '../ranking/typo.ts';

export interface Budget extends Limits {
  /** Whether every word one slip away is found too, whatever that slip costs. */
  readonly hasFreeSlip: boolean;
}

/** The words that slips within the budget turn into the typo, each with the cost of those slips. */
export function nearby(typo: Typo, automaton: Automaton, budget: Budget): Map<string, number> {
  const walk = new Walk(typo, automaton, budget);
  walk.visit(automaton.start, 0, 0, 0);
  return walk.found;
}

/** A depth-first search that follows the typo through the automaton, and branches wherever the budget allows a slip. */
class Walk {
  readonly found = new Map<string, number>();
  readonly #automaton: Automaton;
  readonly #places: readonly Place[];
  readonly #missing: Int32Array;
  readonly #undoubled: number;
  readonly #hasFreeSlip: boolean;
  readonly #allowed: number[];
  /** The letters on the way to the current state. */
  readonly #path: number[] = [];

  constructor(
    { places, model }: Typo,
    automaton: Automaton,
    { atFirst, perLetter, most, hasFreeSlip }: Budget,
  ) {
    this.#hasFreeSlip = hasFreeSlip;
    this.#automaton = automaton;
    this.#places = places;
    this.#missing = model.missing;
    this.#undoubled = model.undoubled;
    this.#allowed = places.map((_, at) => inUnits(Math.min(most, atFirst + at * perLetter)));
  }

  visit(from: number, start: number, length: number, spent: number): void {
    const automaton = this.#automaton;
    const path = this.#path;
    for (let state = from, at = start, depth = length; state !== Automaton.NOWHERE; at++, depth++) {
      const place = this.#places[at]!;
      const left = spent === 0 && this.#hasFreeSlip ? NEVER - 1 : this.#allowed[at]! - spent;
      if (left >= place.leastOfRewrites) this.#rewrite(state, at, depth, spent, left);
      if (left >= place.leastOfLetters) this.#tryLetters(state, at, depth, spent, left);
      if (left >= this.#undoubled && depth > 0) {
        const next = automaton.step(state, (path[depth] = path[depth - 1]!));
        if (next !== Automaton.NOWHERE) this.visit(next, at, depth + 1, spent + this.#undoubled);
      }
      if (place.letter < 0) return automaton.isEnd(state) ? this.#record(depth, spent) : undefined;
      state = automaton.step(state, (path[depth] = place.letter));
    }
  }

  #rewrite(state: number, at: number, depth: number, spent: number, left: number): void {
    const { rewrites } = this.#places[at]!;
    for (let index = 0; index < rewrites.length && rewrites[index]!.cost <= left; index++) {
      const { typed, meant, cost } = rewrites[index]!;
      let next = state;
      for (let more = 0; more < meant.length && next !== Automaton.NOWHERE; more++)
        next = this.#automaton.step(next, (this.#path[depth + more] = meant.charCodeAt(more)));
      if (next !== Automaton.NOWHERE) this.visit(next, at + typed.length, depth + meant.length, spent + cost);
    }
  }

  /** Each letter that may come next, as replaced by the typed one and as missing before it. */
  #tryLetters(state: number, at: number, depth: number, spent: number, left: number): void {
    const { letter, replaced, onReplaced, onMissing } = this.#places[at]!;
    const row = this.#automaton.row(state);
    const cells = this.#automaton.cells;
    for (let edge = row + 1, end = row + (cells[row]! | 1); edge < end; edge += 2) {
      const meant = (this.#path[depth] = cells[edge]!);
      const index = meant < TABLE_END ? meant : TABLE_END;
      const wrong = replaced[index]! + onReplaced;
      if (wrong <= left && meant !== letter && letter >= 0)
        this.visit(cells[edge + 1]!, at + 1, depth + 1, spent + wrong);
      const omitted = this.#missing[index]! + onMissing;
      if (omitted <= left) this.visit(cells[edge + 1]!, at, depth + 1, spent + omitted);
    }
  }

  #record(depth: number, spent: number): void {
    const word = String.fromCharCode(...this.#path.slice(0, depth));
    if (spent / UNIT < (this.found.get(word) ?? Infinity)) this.found.set(word, spent / UNIT);
  }
}
