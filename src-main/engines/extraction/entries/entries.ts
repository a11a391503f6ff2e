import type { PartOfSpeech } from '../../dictionary/model.ts';
import { hasCapital } from '../../morphology/letter-case.ts';
import { fold } from '../../text/fold.ts';
import { consonants } from '../../text/sound-key.ts';
import type { Occurrence } from '../corpus/corpus.ts';
import type { Candidate, ExtractedEntry, WordForm } from '../model.ts';
import { chanceOf, isSupported, WEAK_ENTRY, type Support } from './confidence.ts';
import { joinTranslations } from './merging.ts';

/** A word or a phrase as it is to be shown. */
export interface Term {
  readonly text: string;
  /** The spelling with a capital, where nothing tells whether this is a name. */
  readonly asName?: string | undefined;
  readonly isPhrase?: boolean;
  readonly isGuess?: boolean;
}

/** An entry as a method finds it, before it is spelt and put in order. */
export interface DraftEntry {
  readonly term: Term;
  readonly partOfSpeech: PartOfSpeech | undefined;
  readonly isFunctionWord: boolean;
  readonly frequency: number;
  readonly forms?: readonly WordForm[] | undefined;
  readonly translations: readonly Translation[];
}

export interface Translation
  extends Support, Pick<Candidate, 'partOfSpeech' | 'sense' | 'grammar' | 'aspectPartner' | 'examples'> {
  readonly term: Term;
  readonly isName?: boolean;
}

/** An entry has at most so many candidates, and more only while they have real support. */
export const MOST_CANDIDATES = 6;
export const MOST_SUPPORTED = 9;

/** The editor gets this many candidates, if there are any, however sure the first is. */
export const ALWAYS_KEPT = 3;

export function meanStrength(occurrences: readonly Occurrence[]): number {
  return occurrences.reduce((sum, { strength }) => sum + strength, 0) / occurrences.length;
}

/**
 * Entries in the order in which an editor gains most from them. Of two with one headword, the better stays. With
 * `keepsScores` the method's own scores are shown, and not the chances that are estimated from them.
 */
export function toEntries(drafts: readonly DraftEntry[], keepsScores: boolean): ExtractedEntry[] {
  const headwords = new Set<string>();
  return drafts
    .filter((draft) => draft.translations.length > 0)
    .map((draft) => {
      const entry = toEntry(draft, keepsScores);
      return { entry, key: keyOf(draft), tier: tier(draft, entry), usefulness: usefulness(draft) };
    })
    .sort((a, b) => a.tier - b.tier || b.usefulness - a.usefulness)
    .filter(
      ({ key, entry }) =>
        !headwords.has(key) &&
        !headwords.has(`=${entry.headword}`) &&
        headwords.add(key).add(`=${entry.headword}`),
    )
    .map(({ entry }) => entry);
}

/** What tells headwords apart. Letter case does so only where it marks a noun: `Essen` and `essen`. */
export function keyOf({ term: { text, isPhrase }, partOfSpeech }: DraftEntry): string {
  return partOfSpeech === 'noun' && !isPhrase && hasCapital(text) ? text : fold(text);
}

function toEntry(draft: DraftEntry, keepsScores: boolean): ExtractedEntry {
  const { term, frequency, forms } = draft;
  const translations =
    draft.translations.length > 1 ? joinTranslations(draft.translations) : draft.translations;
  const best = translations[0]!;
  const partOfSpeech = best.partOfSpeech ?? draft.partOfSpeech;
  const candidates: Candidate[] = [];
  for (const translation of translations) {
    const { count, sense, grammar, aspectPartner, examples } = translation;
    const isWeak = translation !== best && !isSupported(translation, frequency);
    if (candidates.length >= (isWeak ? MOST_CANDIDATES : MOST_SUPPORTED)) continue;
    const chance = Math.min(chanceOf(translation, frequency), candidates.at(-1)?.score ?? 1);
    const candidate: { -readonly [Key in keyof Candidate]: Candidate[Key] } = {
      translation: spell(translation.term, term),
      score: keepsScores ? translation.score : chance,
      count,
      examples,
    };
    if (translation.partOfSpeech) candidate.partOfSpeech = translation.partOfSpeech;
    if (sense) candidate.sense = sense;
    if (grammar) candidate.grammar = grammar;
    if (aspectPartner) candidate.aspectPartner = aspectPartner;
    if (isWeak) candidate.isWeak = true;
    if (translation.term.isGuess) candidate.isGuess = true;
    candidates.push(candidate);
  }
  const headword = spell(term, best.term);
  return {
    headword,
    ...(partOfSpeech && { partOfSpeech }),
    isPhrase: Boolean(term.isPhrase || best.term.isPhrase),
    frequency,
    ...(forms && { forms }),
    ...(term.isGuess && { isGuess: true }),
    isName: isName(headword, partOfSpeech, candidates[0]!.translation, best.isName),
    isWeak: keepsScores ? best.count < 2 : candidates[0]!.score < WEAK_ENTRY,
    candidates,
  };
}

/** A name has a capital on each side whose script has any. `Monday` is `понедельник`, and `Haus` is `house`. */
function isName(
  headword: string,
  partOfSpeech: PartOfSpeech | undefined,
  translation: string,
  isTranslatedByName = false,
): boolean {
  if (/^\p{Ll}/u.test(headword) || /^\p{Ll}/u.test(translation)) return false;
  if (partOfSpeech === 'name') return true;
  if (partOfSpeech !== undefined && partOfSpeech !== 'noun') return false;
  const capitals = [headword, translation].filter((text) => /^\p{Lu}/u.test(text)).length;
  // `Chinese tourists` only begins with one.
  const isTitle = [headword, translation].some((text) => /^\p{Lu}(?:\S*|.* \p{Lu}\S*)$/u.test(text));
  return (
    isTranslatedByName ||
    (translation.includes(' ') ? isTitle : capitals === 2 && (!partOfSpeech || headword.includes(' ')))
  );
}

/** Content words with a translation seen more than once, then function words, then the rest, with the weak ones last. */
function tier({ isFunctionWord }: DraftEntry, { candidates, isWeak }: ExtractedEntry): number {
  return isWeak ? 3 : candidates[0]!.count < 2 ? 2 : isFunctionWord ? 1 : 0;
}

function usefulness({ frequency, translations }: DraftEntry): number {
  return Math.sqrt(frequency) * translations[0]!.score;
}

/** A word that only ever opens sentences is a name if its counterpart has a capital too and sounds the same. */
function spell({ text, asName }: Term, counterpart: Term): string {
  if (!asName || !/^\p{Lu}/u.test(counterpart.asName ?? counterpart.text)) return text;
  return consonants(text).slice(0, 3) === consonants(counterpart.text).slice(0, 3) ? asName : text;
}
