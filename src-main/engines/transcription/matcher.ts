import type { Branch } from './branch.ts';
import { failingSide } from './context.ts';
import { BEGIN, END, FOREIGN, has, hasSeparators, literalAt, type Literal } from './literal.ts';
import type { Reading } from './reading.ts';
import { select, type Pattern } from './selection.ts';

/**
 * A lazy deterministic automaton (DFA). It reads rightwards from a place in a word, then leftwards, and stops at the
 * branches selected there. A state is built when a name first needs it, so compiling stays instant while
 * the author types and matching costs one array look-up a literal, however many rules there are.
 */
export interface Matcher {
  readonly patterns: readonly Pattern[];
  readonly states: Map<string, State>;
  /** Whether any rule begins by rewriting a space, a hyphen, a dot or an apostrophe. */
  readonly rewritesSeparators: boolean;
  start: State;
}

interface State {
  /** Indexes of the patterns that fit all that has been read. */
  readonly alive: readonly number[];
  /** Where to read next, relative to the place. */
  readonly offset: number;
  readonly next: (State | undefined)[];
  /** Set when nothing is left to read. */
  readonly branches: readonly Branch[] | undefined;
  /** Set if some of the patterns left have guards: those, and the branches by which of them hold. */
  readonly pending?: {
    readonly guarded: readonly Pattern[];
    readonly outcomes: Map<string, readonly Branch[]>;
  };
}

/** Bounds the memory that a file with very many overlapping contexts can take. */
const MAX_STATES = 200_000;

export function makeMatcher(patterns: readonly Pattern[]): Matcher {
  const rewritesSeparators = patterns.some(({ ahead, guard }) => guard && hasSeparators(ahead[0]!));
  return { patterns, rewritesSeparators, states: new Map(), start: startState(patterns) };
}

export function match(matcher: Matcher, reading: Reading, position: number): readonly Branch[] {
  const { literals } = reading;
  let state = matcher.start;
  while (!state.branches) {
    const literal = literalAt(literals, position + state.offset);
    state = state.next[literal] ??= advance(matcher, state, literal);
  }
  if (!state.pending) return state.branches;
  const { guarded, outcomes } = state.pending;
  let key = '';
  for (const { guard } of guarded) key += failingSide(guard!, reading, position) ? '0' : '1';
  let branches = outcomes.get(key);
  if (!branches) {
    const alive = state.alive.map((index) => matcher.patterns[index]!);
    branches = select(alive.filter((pattern) => key[guarded.indexOf(pattern)] !== '0'));
    outcomes.set(key, branches);
  }
  return branches;
}

function startState(patterns: readonly Pattern[]): State {
  return { alive: [...patterns.keys()], offset: 0, next: [], branches: undefined, pending: undefined };
}

function advance(matcher: Matcher, state: State, literal: Literal): State {
  const { patterns, states } = matcher;
  const alive = state.alive.filter((index) => fits(patterns[index]!, state.offset, literal));
  const remaining = alive.map((index) => patterns[index]!);
  const offset = nextOffset(remaining, state.offset);
  const key = `${offset} ${alive.join()}`;
  let next = states.get(key);
  if (!next) {
    if (states.size >= MAX_STATES) {
      states.clear();
      matcher.start = startState(patterns);
    }
    const guarded = offset ? [] : remaining.filter(({ guard }) => guard);
    const pending = guarded.length > 0 ? { guarded, outcomes: new Map() } : undefined;
    next = {
      alive,
      offset: offset ?? 0,
      next: [],
      branches: offset ? undefined : select(remaining),
      pending,
    };
    states.set(key, next);
  }
  return next;
}

export function fits({ ahead, behind, consumed }: Pattern, offset: number, literal: Literal): boolean {
  const side = offset < 0 ? behind : ahead;
  const index = offset < 0 ? -offset - 1 : offset;
  const set = side[index];
  if (!set) return true;
  if (literal !== FOREIGN) return has(set, literal);
  if (offset >= 0 && offset < consumed) return hasSeparators(set);
  // An edge is never consumed, and nothing is seen beyond it.
  if (index < side.length - 1) return false;
  return offset < 0 ? has(set, BEGIN) : has(set, END);
}

function nextOffset(patterns: readonly Pattern[], offset: number): number | undefined {
  if (offset >= 0 && patterns.some(({ ahead }) => ahead.length > offset + 1)) return offset + 1;
  const readBehind = Math.max(0, -offset);
  return patterns.some(({ behind }) => behind.length > readBehind) ? -readBehind - 1 : undefined;
}
