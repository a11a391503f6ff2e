import type { Span } from '../text/span.ts';
import { literalOf } from './alphabet.ts';
import type { Source } from './branch.ts';
import { Lattice } from './lattice.ts';
import { FOREIGN } from './literal.ts';
import type { RuleSet } from './model.ts';
import { characterAt, spanInName, type Reading } from './reading.ts';
import type { TranscribeOptions } from './transcribe.ts';

export interface Coverage {
  /** For every rule, used or not: at how many places it fired, on any branch reachable from the start. */
  readonly hits: (Pick<Source, 'line' | 'origin'> & { readonly count: number })[];
  /** Every letter that no rule rewrote, declared or not: a name's index, and a span of that name in NFC. */
  readonly gaps: (Span & { readonly name: number })[];
  /** The indexes of the names that the rule or exception on a line touched, in order. An `include` line stands for all that it brings. */
  readonly lines: (line: number) => number[];
}

const LETTER = /[\p{L}\p{M}]/u;

/** Visits each rule, once a place, on all branches reachable from the start. Returns the positions of the gaps. */
export function walkLattice(lattice: Lattice, onFiring?: (source: Source) => void): number[] {
  const gaps: number[] = [];
  const reached = [true];
  for (let position = 0; position < lattice.end; position++) {
    if (!reached[position]) continue;
    const branches = lattice.branches(position);
    branches.forEach(({ kind, length, source }, rank) => {
      reached[position + length] = true;
      if (kind === 'empty') gaps.push(position);
      for (let at = position; kind === 'passed' && at < position + length; at++)
        if (LETTER.test(characterAt(lattice.reading, at))) gaps.push(at);
      if (source && branches.findIndex((other) => other.source === source) === rank) onFiring?.(source);
    });
  }
  return gaps;
}

/** Whether a name has a letter that the file does not declare, and that therefore stays as it is. */
export function leavesLetters({ program }: RuleSet, name: string, options: TranscribeOptions = {}): boolean {
  for (const character of name) {
    if (literalOf(program.alphabet, character.codePointAt(0)!) !== FOREIGN || !LETTER.test(character))
      continue;
    const lattice = new Lattice(program, name, options.exceptions ?? true);
    return walkLattice(lattice).some((position) => lattice.reading.literals[position] === FOREIGN);
  }
  return false;
}

/** The code points that a file reads as letters, with the Hangul syllables if it reads them as jamo. */
export function lettersRead({ program: { alphabet, normalForm } }: RuleSet): Set<number> {
  const letters = new Set(alphabet.literals.keys());
  if (normalForm && alphabet.letters.some(({ text }) => /\p{sc=Hangul}/u.test(text)))
    for (let syllable = 0xac00; syllable <= 0xd7a3; syllable++) letters.add(syllable);
  return letters;
}

/** Where a literal stands in the name in NFC: a jamo, for one, is known by its whole syllable. */
function composedSpan(reading: Reading, position: number): Span {
  const { start, end } = spanInName(reading, position, position + 1);
  const composedEnd = reading.name.slice(0, end).normalize('NFC').length;
  const composedStart = reading.name.slice(0, start).normalize('NFC').length;
  return { start: Math.min(composedStart, composedEnd - 1), end: composedEnd };
}

/**
 * Counts where each rule fires in a list of names, and finds the gaps. It looks at the whole lattice, so `limit` plays no
 * part. `onLattice` can use each name's lattice instead of building it again.
 */
export function measureCoverage(
  rules: RuleSet,
  names: readonly string[],
  options: TranscribeOptions = {},
  onLattice?: (lattice: Lattice, name: number) => void,
): Coverage {
  const gaps: Coverage['gaps'] = [];
  // By line: a name's index once for each place where that line fired.
  const firings = new Map<Source, number[]>();

  names.forEach((text, name) => {
    const lattice = new Lattice(rules.program, text, options.exceptions ?? true);
    const positions = walkLattice(lattice, (source) => {
      const touched = firings.get(source);
      if (touched) touched.push(name);
      else firings.set(source, [name]);
    });
    onLattice?.(lattice, name);
    for (const position of positions) gaps.push({ name, ...composedSpan(lattice.reading, position) });
  });

  const byLine = Map.groupBy(firings, ([{ line }]) => line);
  return {
    hits: rules.rules.map((rule) => ({
      line: rule.line,
      ...(rule.origin && { origin: rule.origin }),
      count: firings.get(rule)?.length ?? 0,
    })),
    gaps,
    lines: (line) => [...new Set(byLine.get(line)?.flatMap(([, touched]) => touched))].sort((a, b) => a - b),
  };
}
