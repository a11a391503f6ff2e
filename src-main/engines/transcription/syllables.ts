import type { Span } from '../text/span.ts';
import { has, OPEN, STRESSED, type Literal, type LiteralSet } from './literal.ts';

export type Sequence = readonly LiteralSet[];

export interface Affix {
  readonly letters: Sequence;
  /** The divisions written inside it, counted from its start. */
  readonly cuts: readonly number[];
}

export interface Stress {
  readonly syllable: number;
  readonly from: 'start' | 'end';
}

/** Nuclei and affixes are listed longest first. */
export interface Prosody {
  readonly nuclei: readonly Sequence[];
  readonly prefixes: readonly Affix[];
  readonly suffixes: readonly Affix[];
  readonly endings: readonly Affix[];
  readonly stress: Stress | undefined;
}

export interface Syllable extends Span {
  readonly stressed: boolean;
}

/** Divides a word, and sets the flags of stress and openness on its literals. */
export function markSyllables(prosody: Prosody, literals: Literal[], word: Span): Syllable[] {
  const starts = syllableStarts(prosody, literals, word);
  const stressed = stressedIndex(prosody.stress, starts.length);
  return starts.map((start, index) => {
    const end = starts[index + 1] ?? word.end;
    literals[end - 1]! |= OPEN;
    if (index === stressed) for (let at = start; at < end; at++) literals[at]! |= STRESSED;
    return { start, end, stressed: index === stressed };
  });
}

function stressedIndex(stress: Stress | undefined, count: number): number | undefined {
  if (!stress) return undefined;
  const nth = Math.min(stress.syllable, count);
  return stress.from === 'start' ? nth - 1 : count - nth;
}

function syllableStarts(prosody: Prosody, literals: readonly Literal[], word: Span): number[] {
  const nuclei = findNuclei(prosody, literals, word);
  if (nuclei.length < 2) return [word.start];
  const fixed = affixCuts(prosody, literals, word, nuclei);
  const starts = [word.start];
  for (let index = 1; index < nuclei.length; index++) {
    const from = nuclei[index - 1]!.end;
    const to = nuclei[index]!.start;
    let cut = to;
    while (cut >= from && !fixed.has(cut)) cut--;
    starts.push(cut >= from ? cut : Math.floor((from + to) / 2));
  }
  return starts;
}

function findNuclei({ nuclei }: Prosody, literals: readonly Literal[], word: Span): Span[] {
  const found: Span[] = [];
  for (let start = word.start; start < word.end;) {
    const nucleus = nuclei.find((sequence) => standsAt(sequence, literals, start, word));
    if (nucleus) found.push({ start, end: start + nucleus.length });
    start += nucleus?.length ?? 1;
  }
  return found;
}

/** Takes off one ending, then suffixes, then prefixes, as long as no nucleus is split and the stem keeps one. */
function affixCuts(
  { prefixes, suffixes, endings }: Prosody,
  literals: readonly Literal[],
  word: Span,
  nuclei: readonly Span[],
): Set<number> {
  const cuts = new Set<number>();
  let stem = word;

  function takeOff(affixes: readonly Affix[], side: 'start' | 'end'): boolean {
    for (const affix of affixes) {
      const cut = side === 'start' ? stem.start + affix.letters.length : stem.end - affix.letters.length;
      const start = side === 'start' ? stem.start : cut;
      if (!standsAt(affix.letters, literals, start, stem)) continue;
      const rest = { ...stem, [side]: cut };
      if (nuclei.some((nucleus) => nucleus.start < cut && cut < nucleus.end)) continue;
      if (!nuclei.some((nucleus) => rest.start <= nucleus.start && nucleus.end <= rest.end)) continue;
      cuts.add(cut);
      for (const inner of affix.cuts) cuts.add(start + inner);
      stem = rest;
      return true;
    }
    return false;
  }

  takeOff(endings, 'end');
  while (takeOff(suffixes, 'end'));
  while (takeOff(prefixes, 'start'));
  return cuts;
}

function standsAt(sequence: Sequence, literals: readonly Literal[], start: number, within: Span): boolean {
  if (start < within.start || start + sequence.length > within.end) return false;
  return sequence.every((set, index) => has(set, literals[start + index]!));
}
