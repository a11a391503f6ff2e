import { Automaton } from '../forms/automaton.ts';
import type { SharedParts } from '../shared-parts.ts';
import { lookUpIn } from './look-up.ts';
import { singleSlips } from './search.ts';

/** A shorter substring is one slip from too many words, and begins or ends too many. */
const SHORTEST_PART = 3;

/** The word with a slip corrected in one substring, where words make up the rest. These may or may not be compounds. */
export function* slipsInCompound(word: string, { forms }: SharedParts): Generator<string> {
  const automaton = forms();
  const ends = Array.from(word, (_, start) => endsOfWords(word, start, automaton));
  const heads = new Set([0]);
  for (const start of heads) for (const end of ends[start] ?? []) heads.add(end);
  const tails = new Set([word.length]);
  for (let start = word.length - 1; start > 0; start--)
    if (ends[start]?.some((end) => tails.has(end))) tails.add(start);

  const lookUp = lookUpIn(automaton);
  for (const start of heads) {
    for (const end of tails) {
      if (end - start < SHORTEST_PART || end - start === word.length) continue;
      for (const part of singleSlips(word.slice(start, end), lookUp, 3))
        if (part.length >= SHORTEST_PART) yield word.slice(0, start) + part + word.slice(end);
    }
  }
}

function endsOfWords(word: string, start: number, automaton: Automaton): number[] {
  const ends: number[] = [];
  for (let end = start, state = automaton.start; end < word.length && state !== Automaton.NOWHERE;) {
    state = automaton.step(state, word.charCodeAt(end++));
    if (end - start >= SHORTEST_PART && automaton.isEnd(state)) ends.push(end);
  }
  return ends;
}
