/** The words that translate a hit, by the word alignment, and the hits grouped by them. */
import { addTo, greatest } from '../collections/maps.ts';
import { citationsAt } from '../extraction/entries/citations.ts';
import type { TranslationCount } from './model.ts';
import { otherWords, type Hit, type Words } from './part.ts';

/** Words of one side, in order, which need not be neighbours. */
export interface Wording {
  readonly words: Words;
  readonly positions: readonly number[];
}

export interface TranslationGroup extends TranslationCount {
  readonly hits: readonly Hit[];
  /** Whether its words include the neighbours of the linked ones. */
  readonly isWidened: boolean;
}

const isContent = ({ side }: Words, position: number): boolean =>
  side.analysisOf(position).kind !== 'function';

/**
 * The words linked to a hit. Function words count only if there are no others. Widening adds the free neighbours that
 * one direction aligns to the hit, since a word has only one link: `railway`, `железная дорога`.
 */
export function linkedWords(hit: Hit, isWidened: boolean): Wording {
  const words = otherWords(hit);
  let positions: number[] = [];
  for (let position = hit.start; position < hit.end; position++) {
    const other = hit.words.linkAt[position]!;
    if (other >= 0 && !positions.includes(other)) positions.push(other);
  }
  if (positions.length > 1) {
    const content = positions.filter((position) => isContent(words, position));
    positions = (content.length > 0 ? content : positions).sort((a, b) => a - b);
  }
  if (!isWidened || positions.length === 0) return { words, positions };
  const belongs = (position: number): boolean =>
    words.linkAt[position] === -1 &&
    words.alignedAt[position]! >= hit.start &&
    words.alignedAt[position]! < hit.end &&
    isContent(words, position);
  const [first, next] = [positions[0]!, positions.at(-1)! + 1];
  if (words.side.followsWord(first) && belongs(first - 1)) positions.unshift(first - 1);
  if (words.side.followsWord(next) && belongs(next)) positions.push(next);
  return { words, positions };
}

export function wordingOf({ words, start, end }: Pick<Hit, 'words' | 'start' | 'end'>): Wording {
  const positions: number[] = [];
  for (let position = start; position < end; position++) positions.push(position);
  return { words, positions };
}

/** The same for all the forms of the words. */
export function keyOf({ words: { keyAt, vocabulary }, positions }: Wording): string {
  const { keys } = vocabulary.keys;
  if (positions.length === 1) return keys[keyAt[positions[0]!]!]!;
  return positions.map((position) => keys[keyAt[position]!]).join(' ');
}

/** The key of a hit's linked words. Most hits are one word, which needs no list. */
function linkedKey(hit: Hit): string {
  if (hit.end - hit.start > 1) return keyOf(linkedWords(hit, false));
  const [{ keyAt, vocabulary }, other] = [otherWords(hit), hit.words.linkAt[hit.start]!];
  return other < 0 ? '' : vocabulary.keys.keys[keyAt[other]!]!;
}

/** A function word takes in whatever stands near its link. */
const mayWiden = ({ words, start, end }: Hit): boolean => end - start > 1 || isContent(words, start);

/** A wider translation stands apart if it recurs, in this share of the lines of its linked word. */
const LEAST_WIDER_SHARE = 0.1;

/** The commonest first, and the hits with no linked word last. */
export function groupByTranslation(hits: readonly Hit[]): TranslationGroup[] {
  const groups: TranslationGroup[] = [];
  const add = (key: string, own: readonly Hit[], isWidened: boolean): void => {
    let text: string | undefined;
    groups.push({
      key,
      count: own.length,
      hits: own,
      isWidened,
      get text() {
        return (text ??= usualText(own, (hit) => linkedWords(hit, isWidened)));
      },
    });
  };
  const narrow = Map.groupBy(hits, linkedKey);
  const keys = new Map<Hit, string>();
  for (const [key, own] of narrow) {
    if (key === '' || own.length < 2 || !mayWiden(own[0]!)) continue;
    for (const [wider, some] of Map.groupBy(own, (hit) => keyOf(linkedWords(hit, true)))) {
      if (wider === key || some.length < Math.max(2, LEAST_WIDER_SHARE * own.length)) continue;
      for (const hit of some) keys.set(hit, wider);
    }
  }
  const widened = Map.groupBy(keys.keys(), (hit) => keys.get(hit)!);
  for (const [key, own] of widened) add(key, [...own, ...(narrow.get(key) ?? [])], true);
  for (const [key, own] of narrow) {
    const rest = keys.size > 0 ? own.filter((hit) => !keys.has(hit)) : own;
    if (rest.length > 0 && !widened.has(key)) add(key, rest, false);
  }
  return groups.sort((a, b) => Number(!a.key) - Number(!b.key) || b.count - a.count);
}

/** So many occurrences are enough to tell a wording's usual form. */
const SAMPLE = 15;

/** A phrase is printed in the plural only if that is far commoner. */
const PLURAL_WEIGHT = 0.3;

/** Written in capitals, as in a heading. */
const isShouted = (text: string): boolean => /\p{Lu}{2}/u.test(text) && !/\p{Ll}/u.test(text);

/** A word that translates a phrase this often, always in one form, is a fixed expression itself: `of course`, `разумеется`. */
const LEAST_FROZEN = 5;

function frozenForm(hits: readonly Hit[], wordingIn: (hit: Hit) => Wording): string | undefined {
  if (hits.length < LEAST_FROZEN || hits[0]!.end - hits[0]!.start === 1) return undefined;
  const wordings = hits.slice(0, SAMPLE).map(wordingIn);
  const [form, another] = new Set(
    wordings.map(({ words, positions }) => words.side.formOf(positions[0]!).text),
  );
  return another === undefined ? form : undefined;
}

/** How a dictionary would print these occurrences of one wording, or else how the texts most often spell them. */
export function usualText(hits: readonly Hit[], wordingIn: (hit: Hit) => Wording): string {
  const [cited, written] = [new Map<string, number>(), new Map<string, number>()];
  for (const hit of hits.slice(0, SAMPLE)) {
    const { words, positions } = wordingIn(hit);
    const { side, vocabulary, keyAt, pairAt } = words;
    const [first] = positions;
    if (first === undefined) return '';
    if (positions.length === 1) return frozenForm(hits, wordingIn) ?? vocabulary.labels[keyAt[first]!]!;
    addTo(written, spelt({ words, positions }), 1);
    if (!side.grammar || positions.at(-1) !== first + positions.length - 1) continue;
    for (const citation of citationsAt(side, pairAt[first]!, first, positions.length)) {
      const text = citation.words.join(' ');
      if (!isShouted(text))
        addTo(cited, text, citation.weight * (citation.number === 'plural' ? PLURAL_WEIGHT : 1));
    }
  }
  return written.size === 0 ? '' : greatest(cited.size > 0 ? cited : written);
}

/** The words as they stand, but with a leading verb in its dictionary form, and no capital for opening a sentence. */
function spelt({ words: { side, pairAt }, positions }: Wording): string {
  const text = side.texts[pairAt[positions[0]!]!]!;
  const pieces = positions.map((position, index) => {
    const { reading, lemma } = side.analysisOf(position);
    const isCapitalInDoubt = side.opensSentence(position) || isShouted(side.spellingOf(position));
    const word = isCapitalInDoubt ? side.formOf(position).text : side.spellingOf(position);
    if (index === 0) return side.grammar && reading.partOfSpeech === 'verb' ? lemma.text : word;
    if (positions[index - 1] !== position - 1) return ` … ${word}`;
    return text.slice(side.spanAt(position - 1).end, side.spanAt(position).start) + word;
  });
  return pieces.join('');
}
