import { profileOf } from '../languages/index.ts';
import type { Morphology } from '../morphology/index.ts';
import { fold } from '../text/fold.ts';
import { literally } from '../text/literally.ts';
import { stemmerFor } from '../text/stem.ts';
import { RUNS, wordsIn } from '../text/words.ts';
import type { ConcordanceOptions, ConcordancePair, Question } from './model.ts';
import { parseQuery, type Term } from './query.ts';

/** Enough to fill the screen, and few enough to be read at once. */
const MOST_PAIRS = 400;

/** The places of the first pairs whose letters suggest that they match. It needs no set-up, and may miss some. */
export function likelyPlaces(
  pairs: readonly ConcordancePair[],
  question: Question,
  { from, to, morphologies }: ConcordanceOptions,
): number[] {
  const patterns = parseQuery(question)
    .flatMap(({ terms }) => terms)
    .filter((term) => /[\p{L}\p{N}]/u.test(term.text))
    .map((term) => ({
      source: patternOf(term, from, morphologies?.source),
      target: patternOf(term, to, morphologies?.target),
    }));
  const places: number[] = [];
  for (let place = 0; place < pairs.length && places.length < MOST_PAIRS; place++) {
    const pair = pairs[place]!;
    if (question.text !== undefined && pair.text !== question.text) continue;
    if (patterns.every(({ source, target }) => source.test(pair.source) || target.test(pair.target)))
      places.push(place);
  }
  return places;
}

function patternOf(
  { kind, text, forms: given = [] }: Term,
  language: string,
  morphology: Morphology | undefined,
): RegExp {
  const word = wordsIn(fold(text), RUNS).reduce((a, b) => (b.length > a.length ? b : a));
  const forms = kind === 'word' ? (morphology?.forms(word) ?? []) : [];
  const isWhole = forms.length > 0 && !profileOf(language).spacing;
  const spellings =
    kind === 'word' ? [word, ...given, ...(isWhole ? forms : [stemmerFor(language)(word)])] : [word];
  const any = spellings.map((spelling) => literally(fold(spelling)).replaceAll('е', '[её]')).join('|');
  // The test of the letter before comes last, since it is slow and the forms seldom match.
  return new RegExp(isWhole ? String.raw`(${any})(?!\p{L})(?<!\p{L}\1)` : any, 'iu');
}
