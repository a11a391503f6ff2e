import { withCapitalOf } from '../morphology/letter-case.ts';
import { differences } from '../text/distance.ts';
import type { Span } from '../text/span.ts';
import type { Reason } from './comparison.ts';
import type { Component } from './components.ts';
import type { MatchedPart } from './model.ts';

const LETTER_WITH_MARKS = /\P{M}\p{M}*|\p{M}+/gu;

export function explain(
  { normalise, code, variant }: Reason,
  query: Component,
  name: Component,
  distance: number,
): MatchedPart {
  const sides = { query, name };
  if (variant) {
    const text = withCapitalOf(sides[variant.of].text, variant.text);
    sides[variant.of] = { text, start: 0, end: text.length };
  }
  const { a, b } = differences(normalise(sides.query.text), normalise(sides.name.text));
  const marks = { query: asWritten(a, sides.query, normalise), name: asWritten(b, sides.name, normalise) };
  return {
    query: { start: query.start, end: query.end },
    name: { start: name.start, end: name.end },
    distance,
    differences: variant ? { ...marks, [variant.of]: [] } : marks,
    ...(code && { code }),
    ...(variant && {
      variant: { of: variant.of, text: sides[variant.of].text, differences: marks[variant.of] },
    }),
  };
}

/** Moves spans from a component's normal form to its text, where a letter may be longer or shorter. */
function asWritten(spans: Span[], { text, start }: Component, normalise: (text: string) => string): Span[] {
  if (spans.length === 0) return spans;
  const sources = Array.from(text.matchAll(LETTER_WITH_MARKS)).flatMap(({ 0: letter, index }) =>
    Array<Span>(normalise(letter).length).fill({ start: start + index, end: start + index + letter.length }),
  );
  return spans.map((span) => ({ start: sources[span.start]!.start, end: sources[span.end - 1]!.end }));
}
