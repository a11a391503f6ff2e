import { francAll } from 'franc';
import { baseLanguage } from './codes.ts';
import { profileOf } from './index.ts';

const PIECES = 15;
const PIECE_LENGTH = 200;
const FIT_LENGTH = 120;
const SHORTEST_PIECE = 40;
/** A text in a language that is not known scores almost the same for several that are. */
const CLEAR_LEAD = 0.03;
/** The lead that it takes to overrule an expected language on one piece. Chance explains less of it on more. */
const LEAD_ON_ONE_PIECE = 0.2;
/** A letter that takes this share of a text rules out the languages that lack it. */
const TELLING_SHARE = 1 / 500;

/** How well a text fits a language, where 1 is the fit of the likeliest. It is 0 if the text or the language is not known. */
export function languageFit(text: string, language: string): number {
  const base = baseLanguage(language);
  // On a long stretch all the languages of a script score nearly alike, so short pieces are averaged.
  const count = Math.min(PIECES, Math.ceil(text.length / FIT_LENGTH)) || 1;
  const step = Math.floor(text.length / count);
  const fits = Array.from({ length: count }, (_, index) => {
    const scores = francAll(text.slice(index * step, index * step + FIT_LENGTH));
    return scores.find(([code]) => code !== 'und' && baseLanguage(code) === base)?.[1] ?? 0;
  });
  return fits.reduce((sum, fit) => sum + fit) / count;
}

/**
 * The language of a text, if pieces taken along it clearly speak for one. Where several come close, it is the
 * first of them that is `expected`, or else the one that the profiles rank first.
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
  for (const language of totals.keys()) {
    const letter = profileOf(language).detection?.lacks;
    if (letter && sample.split(letter).length - 1 >= sample.length * TELLING_SHARE) totals.delete(language);
  }
  const best = Math.max(...totals.values());
  const within = (lead: number): string[] =>
    [...totals.keys()].filter((language) => best - totals.get(language)! < lead * pieces);
  const likely = within(Math.max(CLEAR_LEAD, LEAD_ON_ONE_PIECE / pieces));
  const close = within(CLEAR_LEAD);
  const rank = (language: string): number => profileOf(language).detection?.rank ?? 0;
  return (
    expected.find((language) => likely.includes(baseLanguage(language))) ??
    (close.length === 1 ? close[0] : close.filter(rank).sort((a, b) => rank(a) - rank(b))[0])
  );
}
