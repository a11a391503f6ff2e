/**
 * The contexts that the automaton of `matcher.ts` cannot read, because they have no fixed length or leave the word.
 * They are matched as a nondeterministic automaton is: by carrying along the set of positions reached so far.
 */
import { letterOf, type Alphabet } from './alphabet.ts';
import {
  BEGIN,
  END,
  FOREIGN,
  has,
  literalAt,
  NAME_EDGE,
  separatorOf,
  SPACE,
  type LiteralSet,
} from './literal.ts';
import { characterAt, type Reading } from './reading.ts';

/** One element of a context. With none of the optional fields, it is one literal of `set`. */
export interface Term {
  readonly set: LiteralSet;
  /** The letter must be the same as its neighbour at this offset. */
  readonly sameAs?: -1 | 1;
  /** Any one of these rows: a class that has digraphs. */
  readonly options?: readonly (readonly Term[])[];
  /** Any number of these rows, or none. */
  readonly loop?: readonly (readonly Term[])[];
}

/** A whole rule, with each part in the order in which it is written. */
export interface Guard {
  readonly alphabet: Alphabet;
  readonly left: readonly Term[];
  readonly target: readonly Term[];
  readonly right: readonly Term[];
}

export type Side = 'pattern' | 'after' | 'before';

/** The first part of a rule that does not fit at a position, or nothing if all of it does. */
export function failingSide(guard: Guard, reading: Reading, position: number): Side | undefined {
  const { alphabet, left, target, right } = guard;
  if (!target.every((term, index) => fitsAt(alphabet, term, reading, position + index))) return 'pattern';
  if (follow({ alphabet, reading, step: 1 }, right, [position + target.length], true).length === 0)
    return 'after';
  return follow({ alphabet, reading, step: -1 }, left, [position - 1], true).length === 0
    ? 'before'
    : undefined;
}

interface Walk {
  readonly alphabet: Alphabet;
  readonly reading: Reading;
  readonly step: -1 | 1;
}

function fitsAt(alphabet: Alphabet, { set, sameAs }: Term, reading: Reading, at: number): boolean {
  const literal = literalAt(reading.literals, at);
  if (literal === FOREIGN) {
    const separator = separatorOf(characterAt(reading, at));
    return separator !== undefined && has(set, separator);
  }
  if (!sameAs) return has(set, literal);
  const neighbour = literalAt(reading.literals, at + sameAs);
  return letterOf(alphabet, literal)?.symbol === letterOf(alphabet, neighbour)?.symbol;
}

/** The positions at which a row can end. Only the `outermost` element of a context may be an edge of the word. */
function follow(walk: Walk, row: readonly Term[], starts: number[], outermost: boolean): number[] {
  let positions = starts;
  for (let index = 0; index < row.length && positions.length > 0; index++) {
    const term = row[walk.step > 0 ? index : row.length - 1 - index]!;
    const only = positions[0]!;
    // The commonest step, over one letter from one position, needs no set.
    if (
      positions.length === 1 &&
      !term.loop &&
      !term.options &&
      literalAt(walk.reading.literals, only) !== FOREIGN
    ) {
      positions = fitsAt(walk.alphabet, term, walk.reading, only) ? [only + walk.step] : [];
      continue;
    }
    const isLast = outermost && index === row.length - 1;
    const reached = new Set(term.loop ? positions : []);
    if (term.loop) {
      // A set's iterator also visits what is added on the way.
      for (const at of reached)
        for (const option of term.loop) for (const end of follow(walk, option, [at], false)) reached.add(end);
    } else if (term.options) {
      for (const option of term.options)
        for (const end of follow(walk, option, positions, isLast)) reached.add(end);
    } else {
      for (const at of positions) passOne(walk, term, at, isLast, reached);
    }
    positions = [...reached];
  }
  return positions;
}

function passOne(
  { alphabet, reading, step }: Walk,
  term: Term,
  at: number,
  isLast: boolean,
  reached: Set<number>,
): void {
  if (fitsAt(alphabet, term, reading, at)) {
    const isSpace = (place: number): boolean =>
      literalAt(reading.literals, place) === FOREIGN && separatorOf(characterAt(reading, place)) === SPACE;
    let next = at + step;
    if (isSpace(at)) while (isSpace(next)) next += step;
    reached.add(next);
  }
  if (literalAt(reading.literals, at) !== FOREIGN) return;
  if (isLast && has(term.set, step > 0 ? END : BEGIN)) reached.add(at);
  if (!has(term.set, NAME_EDGE)) return;
  const { name, offsets } = reading;
  const beyond = step > 0 ? name.slice(offsets[at]) : name.slice(0, offsets[at + 1]);
  if (!/[\p{L}\p{N}]/u.test(beyond)) reached.add(at);
}
