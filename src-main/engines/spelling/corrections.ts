import { candidatesFor } from './candidates.ts';
import { digitsAsLetters, inOneScript, isMixed } from './lookalikes.ts';
import type { Candidate, CorrectionKind, Search } from './model.ts';
import type { Vocabulary } from './vocabulary.ts';
import { withoutMarks } from './words.ts';

/** Nothing longer is a mistyped word. */
const LONGEST_TYPO = 64;
/** The cost of letters from another script, and of the wrong keyboard layout, on the scale of the typo model's weights. */
const LOOKALIKE = 1;
const LAYOUT = 3;
/** A shorter word that is read in other letters must be right as it stands. */
const SHORTEST_WITH_SLIP = 5;
/** What a word costs that is right as it stands, and that is not one of the dictionary's simple words. */
const UNKNOWN_RARITY = 8;
/** For a phrase or a hyphenated word: the parts that are right already cost this much together. */
const OTHER_PARTS = 3;
const HALF = /^-|-$/;

/** All that may have been meant by a word that is not accepted, best first. */
export function correctionsOf(word: string, vocabulary: Vocabulary, search: Search): Candidate[] {
  if (word.length > LONGEST_TYPO) return [];
  const [before, bare, after] = withoutMarks(word);
  if (bare !== word) {
    const inner = correctionsOf(bare, vocabulary, search).map((found) => ({
      ...found,
      text: before + found.text + after,
    }));
    // In another layout, the marks are letters.
    return distinct(word, [...inner, ...inOwnLayout(word, vocabulary, search)]);
  }
  const converted = vocabulary.parts.convertInput(word);
  const isOwnScript = vocabulary.hasLettersOf(converted);
  const found = [
    ...(isOwnScript ? candidatesFor(converted, vocabulary, search) : []),
    ...byParts(word, vocabulary, search),
    ...(isOwnScript && !isMixed(word) ? [] : [...inOneScript(word), ...digitsAsLetters(word)]).flatMap(
      (text) => reread(text, 'lookalike', LOOKALIKE, vocabulary, search),
    ),
    ...inOwnLayout(word, vocabulary, search),
  ];
  return distinct(word, found);
}

/** The word as it would have been typed in the language's layout, if all its letters are of the other one. */
function inOwnLayout(word: string, vocabulary: Vocabulary, search: Search): Candidate[] {
  const { layout } = vocabulary.parts;
  const signs = word.split('');
  if (!/\p{L}/u.test(word) || signs.some((sign) => !layout.has(sign) && /\p{L}/u.test(sign))) return [];
  const text = signs.map((sign) => layout.get(sign) ?? sign).join('');
  return reread(text, 'layout', LAYOUT, vocabulary, search);
}

/** The typo read in other letters. It may still have a slip, but no more: any foreign word is two from something. */
function reread(
  text: string,
  kind: CorrectionKind,
  cost: number,
  vocabulary: Vocabulary,
  search: Search,
): Candidate[] {
  if (!vocabulary.hasLettersOf(text)) return [];
  if (vocabulary.accepts(text))
    return [
      {
        text,
        kind,
        cost: cost + (vocabulary.known(vocabulary.parts.casing.lower(text))[0]?.rarity ?? UNKNOWN_RARITY),
      },
    ];
  if (text.length < SHORTEST_WITH_SLIP) return [];
  return candidatesFor(text, vocabulary, search)
    .filter((candidate) => candidate.kind !== 'slips' && candidate.kind !== 'split')
    .map((candidate) => ({ text: candidate.text, kind, cost: cost + candidate.cost }));
}

/** Corrects the wrong parts of a phrase or a hyphenated word: the first in every way, and later ones in the best. */
function byParts(word: string, vocabulary: Vocabulary, search: Search): Candidate[] {
  const pieces = word.split(/([ -])/);
  if (pieces.length === 1) return [];
  const joined = word.replace(/[ -]/g, '');
  const found: Candidate[] = vocabulary
    .known(vocabulary.parts.casing.lower(joined))
    .filter(() => vocabulary.accepts(joined))
    .map(({ rarity }) => ({ text: joined, kind: 'joined', cost: rarity }));
  const wrong = pieces.flatMap((piece, at) =>
    at % 2 === 0 && !vocabulary.accepts(piece)
      ? [{ at, options: correctionsOf(piece, vocabulary, search) }]
      : [],
  );
  const [first, ...later] = wrong;
  if (!first || later.some(({ options }) => options.length === 0)) return found;
  let cost = OTHER_PARTS;
  for (const { at, options } of later) {
    pieces[at] = options[0]!.text;
    cost += options[0]!.cost;
  }
  for (const option of first.options) {
    const text = pieces.with(first.at, option.text).join('');
    const kind = later.length > 0 && option.kind === 'slip' ? 'slips' : option.kind;
    if (vocabulary.accepts(text)) found.push({ text, kind, cost: cost + option.cost });
  }
  return found;
}

/** Best first, and each once. Of a word's spellings with е and ё, the one that agrees with the typo stays. */
function distinct(word: string, candidates: Candidate[]): Candidate[] {
  const hasYo = (text: string): boolean => /ё/i.test(text);
  const kept = new Map<string, Candidate>();
  for (const candidate of candidates.sort((one, other) => one.cost - other.cost)) {
    // A German dictionary lists the halves of compounds with their hyphens.
    if (candidate.text === word || (HALF.test(candidate.text) && !HALF.test(word))) continue;
    const key = hasYo(candidate.text)
      ? candidate.text.replaceAll('ё', 'е').replaceAll('Ё', 'Е')
      : candidate.text;
    const twin = kept.get(key);
    if (!twin) kept.set(key, candidate);
    else if (hasYo(twin.text) !== hasYo(word) && hasYo(candidate.text) === hasYo(word))
      kept.set(key, { ...candidate, cost: twin.cost });
  }
  return [...kept.values()];
}
