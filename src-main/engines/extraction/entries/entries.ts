import { Numbering } from '../../collections/numbering.ts';
import type { PartOfSpeech } from '../../dictionary/model.ts';
import { quickFold } from '../../morphology/letter-case.ts';
import { consonants } from '../../text/sound-key.ts';
import type { Candidate, Example, ExtractedEntry } from '../model.ts';

/** A word or a phrase as it is to be shown. */
export interface Term {
  readonly text: string;
  /** The spelling with a capital, where nothing tells whether this is a name. */
  readonly asName?: string | undefined;
  readonly isPhrase?: boolean;
}

/** An entry as a method finds it, before it is spelt and put in order. */
export interface DraftEntry {
  readonly term: Term;
  readonly partOfSpeech: PartOfSpeech | undefined;
  readonly isFunctionWord: boolean;
  readonly frequency: number;
  /** Best first. */
  readonly translations: readonly Translation[];
}

export interface Translation {
  readonly term: Term;
  readonly score: number;
  readonly count: number;
  readonly examples: Example[];
}

export const MOST_CANDIDATES = 6;

/** The editor gets this many candidates, if there are any, however sure the first is. */
export const ALWAYS_KEPT = 3;

/** Entries in the order in which an editor gains most from them. Of two with one headword, the better stays. */
export function toEntries(drafts: readonly DraftEntry[]): ExtractedEntry[] {
  const headwords = new Numbering();
  return drafts
    .filter((draft) => draft.translations.length > 0)
    .map((draft) => ({ draft, tier: tier(draft), usefulness: usefulness(draft) }))
    .sort((a, b) => a.tier - b.tier || b.usefulness - a.usefulness)
    .filter(({ draft }) => headwords.keys.length === headwords.add(quickFold(draft.term.text)))
    .map(({ draft }) => toEntry(draft));
}

function toEntry({ term, partOfSpeech, frequency, translations }: DraftEntry): ExtractedEntry {
  const texts = translations.map((translation) => quickFold(translation.term.text));
  const best = translations[0]!.term;
  return {
    headword: spell(term, best),
    ...(partOfSpeech && { partOfSpeech }),
    isPhrase: Boolean(term.isPhrase || best.isPhrase),
    frequency,
    candidates: translations
      .filter((_, place) => texts.indexOf(texts[place]!) === place)
      .map(({ term: other, score, count, examples }): Candidate => ({
        translation: spell(other, term),
        score,
        count,
        examples,
      })),
  };
}

/** Content words with a translation seen more than once, then function words, then the rest. */
function tier({ isFunctionWord, translations }: DraftEntry): number {
  return translations[0]!.count < 2 ? 2 : isFunctionWord ? 1 : 0;
}

function usefulness({ frequency, translations }: DraftEntry): number {
  return Math.sqrt(frequency) * translations[0]!.score;
}

/** A word that only ever opens sentences is a name if its counterpart has a capital too and sounds the same. */
function spell({ text, asName }: Term, counterpart: Term): string {
  if (!asName || !/^\p{Lu}/u.test(counterpart.asName ?? counterpart.text)) return text;
  return consonants(text).slice(0, 3) === consonants(counterpart.text).slice(0, 3) ? asName : text;
}
