import { francAll } from 'franc';
import { baseLanguage } from './codes.ts';

const PIECES = 15;
const PIECE_LENGTH = 200;
const SHORTEST_PIECE = 40;
/** A text in a language that is not known scores almost the same for several that are. */
const CLEAR_LEAD = 0.03;
/** The lead that it takes to overrule an expected language on one piece. Chance explains less of it on more. */
const LEAD_ON_ONE_PIECE = 0.2;
const BEST_KNOWN = ['ru', 'en'];
/** Trigrams often take a short Russian text for one of these, none of which has the letter ы. */
const WITHOUT_YERY = ['bg', 'bs', 'mk', 'sr', 'uk'];

/**
 * The language of a text, if pieces taken along it clearly speak for one. Where several come close, it is the
 * first of them that is `expected`, or else the best known.
 */
export function guessLanguage(text: string, expected: readonly string[] = []): string | undefined {
  const step = Math.max(PIECE_LENGTH, Math.floor(text.length / PIECES));
  const totals = new Map<string, number>();
  let sample = '';
  let pieces = 0;
  for (let at = 0; at + SHORTEST_PIECE <= text.length; at += step, pieces++) {
    const piece = text.slice(at, at + PIECE_LENGTH);
    sample += piece;
    // Varieties share a code, and the best of them, which comes first, speaks for it.
    const scores = francAll(piece).toReversed();
    for (const [language, score] of new Map(
      scores.map(([code, score]) => [new Intl.Locale(code).language, score]),
    ))
      if (language?.length === 2) totals.set(language, (totals.get(language) ?? 0) + score);
  }
  if (sample.split('ы').length - 1 >= sample.length / 500)
    for (const language of WITHOUT_YERY) totals.delete(language);
  const best = Math.max(...totals.values());
  const within = (lead: number): string[] =>
    [...totals.keys()].filter((language) => best - totals.get(language)! < lead * pieces);
  const likely = within(Math.max(CLEAR_LEAD, LEAD_ON_ONE_PIECE / pieces));
  const close = within(CLEAR_LEAD);
  return (
    expected.find((language) => likely.includes(baseLanguage(language))) ??
    (close.length === 1 ? close[0] : BEST_KNOWN.find((language) => close.includes(language)))
  );
}
