/**
 * Cognate detection. Words are reduced to sounds, grouped by their first consonants, and compared within a group by a
 * weighted edit distance (Needleman-Wunsch) in which differing endings cost little.
 */
import { soundKey } from '../../text/sound-key.ts';
import type { Bitext, Encoded } from './terms.ts';
import type { WordPair } from './word-pair.ts';

interface Word {
  readonly term: number;
  readonly isName: boolean;
  readonly sound: string;
  /** The consonants, with those that often replace each other made the same. */
  readonly skeleton: string;
}

/** The priors of a pair that is alike in full. */
const COGNATE_PRIOR = 3;
const NAME_PRIOR = 4;
/** The similarity at which a pair starts to count, and the further similarity at which it counts in full. */
const LEAST_SIMILARITY = 1.5;
const SIMILARITY_RANGE = 4;
/** Two capitalised words that look alike are less often a coincidence. */
const NAME_SIMILARITY = 1;
/** Gains and costs of single sounds, against 1 for a consonant that matches. Vowels change more freely. */
const VOWEL_MATCH = 0.7;
const VOWEL_MISMATCH = 0.3;
const NEAR_CONSONANT = 0.2;
const VOWEL_GAP = 0.6;
const CONSONANT_GAP = 1.4;
/** The cost of each letter left over after the part that two words share. */
const ENDING_COST = 0.25;
/** Only so many sounds of a word are compared. */
const LONGEST_SOUND = 14;
/** A larger group of words with the same first consonants is divided by the next one, to keep time linear. */
const MOST_COMPARISONS = 600;

const CONSONANT_CLASSES: Readonly<Record<string, string>> = {
  g: 'k',
  h: 'k',
  x: 'k',
  d: 't',
  b: 'p',
  f: 'v',
};
const IS_VOWEL = Uint8Array.from({ length: 128 }, (_, code) => +'aeiou'.includes(String.fromCharCode(code)));
const CLASS_OF = Uint8Array.from(
  { length: 128 },
  (_, code) => CONSONANT_CLASSES[String.fromCharCode(code)]?.charCodeAt(0) ?? code,
);

/** Pairs of words that sound alike, in one script or across two. */
export function findCognates({ source, target }: Bitext): WordPair[] {
  const pairs: WordPair[] = [];

  function compare(sources: Word[], targets: Word[], depth: number): void {
    if (depth < 2 || (sources.length * targets.length > MOST_COMPARISONS && depth < LONGEST_SOUND)) {
      const targetGroups = Map.groupBy(targets, (word) => word.skeleton[depth]);
      for (const [consonant, group] of Map.groupBy(sources, (word) => word.skeleton[depth])) {
        compare(group, targetGroups.get(consonant) ?? [], consonant ? depth + 1 : LONGEST_SOUND);
      }
      return;
    }
    for (const one of sources) {
      for (const other of targets) {
        const isName = one.isName && other.isName;
        const excess = similarity(one.sound, other.sound) + (isName ? NAME_SIMILARITY : 0) - LEAST_SIMILARITY;
        if (excess <= 0) continue;
        const prior = (isName ? NAME_PRIOR : COGNATE_PRIOR) * Math.min(1, excess / SIMILARITY_RANGE) ** 2;
        pairs.push({ source: one.term, target: other.term, kind: isName ? 'name' : 'cognate', prior });
      }
    }
  }

  compare(wordsOf(source), wordsOf(target), 0);
  return pairs;
}

function wordsOf(text: Encoded): Word[] {
  return text.terms.flatMap(({ kind, forms, isName }, term) => {
    const form = forms.reduce((shortest, other) => (other.length < shortest.length ? other : shortest));
    if (kind !== 'word' || form.length < 3) return [];
    const sound = soundKey(form).slice(0, LONGEST_SOUND);
    let skeleton = '';
    for (const letter of sound) {
      if (!IS_VOWEL[letter.charCodeAt(0)]) skeleton += CONSONANT_CLASSES[letter] ?? letter;
    }
    return [{ term, isName, sound, skeleton }];
  });
}

const scores = new Float64Array(LONGEST_SOUND + 1);

/** About the number of sounds that two words share from their start, less the cost of those that differ. */
function similarity(one: string, other: string): number {
  scores[0] = 0;
  for (let j = 1; j <= other.length; j++) scores[j] = scores[j - 1]! - gapCost(other.charCodeAt(j - 1));
  let best = 0;
  for (let i = 1; i <= one.length; i++) {
    const letter = one.charCodeAt(i - 1);
    const gap = gapCost(letter);
    let diagonal: number = scores[0]!;
    scores[0] = diagonal - gap;
    for (let j = 1; j <= other.length; j++) {
      const otherLetter = other.charCodeAt(j - 1);
      const score = Math.max(
        diagonal + letterSimilarity(letter, otherLetter),
        scores[j]! - gap,
        scores[j - 1]! - gapCost(otherLetter),
      );
      diagonal = scores[j]!;
      scores[j] = score;
      best = Math.max(best, score - ENDING_COST * (one.length - i + other.length - j));
    }
  }
  return best;
}

function isVowel(letter: number): boolean {
  return letter < 128 && IS_VOWEL[letter] === 1;
}

function gapCost(letter: number): number {
  return isVowel(letter) ? VOWEL_GAP : CONSONANT_GAP;
}

function letterSimilarity(one: number, other: number): number {
  if (one === other) return isVowel(one) ? VOWEL_MATCH : 1;
  if (isVowel(one) && isVowel(other)) return -VOWEL_MISMATCH;
  return one < 128 && other < 128 && CLASS_OF[one] === CLASS_OF[other] ? NEAR_CONSONANT : -CONSONANT_GAP;
}
