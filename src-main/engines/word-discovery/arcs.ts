import { continuesWord, LONGEST_NAME, NAME_LINK, shapeOf, type Shape } from './capitals.ts';
import { syllableKey } from './key.ts';
import type { Arc } from './lattice.ts';
import type { Phrase } from './phrases.ts';
import { CERTAIN, type Vocabulary } from './vocabulary.ts';

/**
 * What is added to the log odds of a run of capitals: if the corpus has it as a name, if the dictionary lists it, if
 * it opens a sentence with an everyday word, and if only some of its syllables pass the syllable check.
 */
const NAME = { known: 2, listed: 1, everydayStart: -5, partlyForeign: -1 };

/** A long run of capitals is a heading if this share of its syllables are everyday ones. */
const HEADING_SHARE = 0.7;

/** Every stretch of a phrase that may be a word, ordered by start. */
export function arcsOf(text: string, { syllables, startsSentence }: Phrase, vocabulary: Vocabulary): Arc[] {
  const spelt = syllables.map(({ start, end }) => text.slice(start, end));
  const keys = spelt.map(syllableKey);
  const shapes = withoutHeadings(spelt.map(shapeOf), keys, vocabulary);
  const isTied = (at: number): boolean =>
    at > 0 && at < keys.length && text.slice(syllables[at - 1]!.end, syllables[at]!.start) === '_';
  const arcs: Arc[] = [];

  for (let start = 0; start < keys.length; start++) {
    let key = keys[start]!;
    let isCommon = true;
    let isName = shapes[start] === 'capital';
    let isUpper = shapes[start] === 'upper';
    for (let end = start + 2; end <= keys.length; end++) {
      key += ` ${keys[end - 1]}`;
      isCommon &&= continuesWord(shapes[end - 2]!, shapes[end - 1]!);
      isName &&= shapes[end - 1] === 'capital' && end - start <= LONGEST_NAME;
      isUpper &&= shapes[end - 1] === 'upper';
      if (!vocabulary.isRejected(key)) {
        const parts = keys.slice(start, end);
        let odds = vocabulary.odds(key, parts);
        if (isName) odds = nameOdds(key, parts, startsSentence && start === 0, vocabulary);
        else if (isUpper && vocabulary.isName(key)) odds = Math.max(odds, NAME_LINK * (parts.length - 1));
        else if (!isCommon) odds = vocabulary.isInShortList(key) ? odds : -Infinity;
        if (vocabulary.isAccepted(key)) odds = CERTAIN * (parts.length - 1) + Math.max(odds, 0);
        if (odds > -Infinity) arcs.push({ start, end, odds });
      }
      if (!isName && !vocabulary.isBeginning(key)) break;
    }
    // Syllables that the writer has joined stay one word.
    if (isTied(start)) continue;
    let end = start + 1;
    while (isTied(end)) end++;
    if (end > start + 1) arcs.push({ start, end, odds: 2 * CERTAIN * (end - start - 1) });
  }
  return arcs;
}

/** In a heading With A Capital On Each Syllable, the capitals say no more than they do in upper case. */
function withoutHeadings(shapes: Shape[], keys: readonly string[], vocabulary: Vocabulary): Shape[] {
  for (let start = 0, end = 0; start < shapes.length; start = ++end) {
    while (shapes[end] === 'capital') end++;
    if (end - start <= LONGEST_NAME) continue;
    const everyday = keys.slice(start, end).filter((key) => vocabulary.isEveryday(key)).length;
    if (everyday >= HEADING_SHARE * (end - start)) shapes.fill('upper', start, end);
  }
  return shapes;
}

function nameOdds(
  key: string,
  syllables: readonly string[],
  isFirst: boolean,
  vocabulary: Vocabulary,
): number {
  const run = NAME_LINK * (syllables.length - 1);
  if (vocabulary.isName(key)) return run + NAME.known;
  if (vocabulary.isListed(key)) return run + NAME.listed;
  // A sentence's first word has a capital anyway.
  const isEveryday =
    isFirst && vocabulary.isEveryday(syllables[0]!) && !vocabulary.isName(syllables.slice(0, 2).join(' '));
  const foreign = syllables.filter((syllable) => !vocabulary.isPossible(syllable)).length;
  return (
    run +
    (isEveryday ? NAME.everydayStart : 0) +
    (foreign > 0 && foreign < syllables.length ? NAME.partlyForeign : 0)
  );
}
