import type { StemList } from '../../morphology/index.ts';
import { Automaton } from '../forms/automaton.ts';

/** What an ordered dictionary says of a string. */
export interface Answer {
  readonly isWord: boolean;
  /** How many of its first letters begin a word. */
  readonly matched: number;
  /** The next letter possible there, after the string's own. */
  readonly next: number;
}

export type LookUp = (text: string) => Answer;

/** The `next` of a place where no later letter is possible. It sorts after them all. */
export const NO_LETTER = 0xffff;

export function lookUpIn(automaton: Automaton): LookUp {
  return (text) => {
    let state = automaton.start;
    for (let matched = 0; ; matched++) {
      const letter = matched < text.length ? text.charCodeAt(matched) : -1;
      const edge = automaton.edgeFrom(state, letter);
      const next = edge < 0 ? NO_LETTER : automaton.cells[edge]!;
      if (edge < 0 || next !== letter) return { isWord: letter < 0 && automaton.isEnd(state), matched, next };
      state = automaton.cells[edge + 1]!;
    }
  };
}

const TRIGRAM = 3;

/** For each beginning of a word, up to two letters long, the letters that may follow, in order. */
export type TrigramTable = ReadonlyMap<string, readonly number[]>;

export function trigramTable(automaton: Automaton): TrigramTable {
  const table = new Map<string, number[]>();
  const add = (beginning: string, state: number): void => {
    const edges = [...automaton.edges(state)];
    const letters = edges.filter((_, at) => at % 2 === 0);
    table.set(beginning, letters);
    if (beginning.length + 1 === TRIGRAM) return;
    letters.forEach((letter, at) => add(beginning + String.fromCharCode(letter), edges[at * 2 + 1]!));
  };
  add('', automaton.start);
  return table;
}

/** Uses the table where no word begins with a string's first three letters, and so saves the look-up. */
export function filtered(lookUp: LookUp, table: TrigramTable): LookUp {
  return (text) => {
    for (let matched = 0; matched < Math.min(TRIGRAM, text.length); matched++) {
      const letter = text.charCodeAt(matched);
      const next = table.get(text.slice(0, matched))!.find((other) => other >= letter) ?? NO_LETTER;
      if (next !== letter || next === NO_LETTER) return { isWord: false, matched, next };
    }
    return lookUp(text);
  };
}

export interface Counters {
  /** The strings looked up. */
  hypotheses: number;
  /** How often a look-up needed another block of stems than the one before it. */
  blocks: number;
}

/** About a kilobyte of a word list. */
const STEMS_IN_BLOCK = 64;

/** The first stem of each block, were the stems sorted and stored in blocks. */
export function blockIndex(stems: StemList): string[] {
  return Array.from({ length: stems.size }, (_, stem) => stems.textAt(stem).toLowerCase())
    .sort()
    .filter((_, place) => place % STEMS_IN_BLOCK === 0);
}

/** Counts look-ups, and the blocks that they would read from a disk through a buffer of one block. */
export function counted(lookUp: LookUp, index: readonly string[], counters: Counters): LookUp {
  let held = -1;
  return (text) => {
    let [block, high] = [0, index.length];
    while (high - block > 1) {
      const middle = (block + high) >> 1;
      if (index[middle]! <= text) block = middle;
      else high = middle;
    }
    counters.hypotheses++;
    if (block !== held) counters.blocks++;
    held = block;
    return lookUp(text);
  };
}
