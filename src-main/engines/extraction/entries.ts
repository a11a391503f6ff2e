import { consonants } from '../sentences/consonants.ts';
import { pickExamples, type Corpus, type Occurrence } from './corpus.ts';
import type { ExtractedEntry } from './model.ts';
import type { Form } from './side.ts';

/** An entry as a method finds it, before it is spelt and put in order. A word group has several forms. */
export interface Finding {
  readonly forms: readonly Form[];
  readonly frequency: number;
  /** Best first. */
  readonly translations: readonly Translation[];
}

export interface Translation {
  readonly forms: readonly Form[];
  readonly score: number;
  readonly occurrences: readonly Occurrence[];
}

export const MOST_CANDIDATES = 6;

/** Entries in the order in which an editor gains most from them. */
export function toEntries(corpus: Corpus, findings: readonly Finding[]): ExtractedEntry[] {
  return findings
    .filter((finding) => finding.translations.length > 0)
    .map((finding) => ({ finding, tier: tier(finding), worth: worth(finding) }))
    .sort((a, b) => a.tier - b.tier || b.worth - a.worth)
    .map(({ finding: { forms, frequency, translations } }) => ({
      headword: spell(forms, translations[0]!.forms),
      isPhrase: forms.length > 1 || translations[0]!.forms.length > 1,
      frequency,
      candidates: translations.map((translation) => ({
        translation: spell(translation.forms, forms),
        score: translation.score,
        count: translation.occurrences.length,
        examples: pickExamples(corpus, translation.occurrences),
      })),
    }));
}

/** Content words with a translation seen more than once, then function words, then the rest. */
function tier({ forms, translations }: Finding): number {
  if (translations[0]!.occurrences.length < 2) return 2;
  return forms.every((form) => form.kind === 'function') ? 1 : 0;
}

function worth({ frequency, translations }: Finding): number {
  return Math.sqrt(frequency) * translations[0]!.score;
}

function spell(forms: readonly Form[], counterpart: readonly Form[]): string {
  const words = forms.map((form) => (form.asName && isSameName(form, counterpart) ? form.asName : form.text));
  return words
    .join(' ')
    .replace(/(?<=[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]) (?=[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}])/gu, '');
}

/** A word that only ever opens sentences is a name if its counterpart has a capital too and sounds the same. */
function isSameName(form: Form, counterpart: readonly Form[]): boolean {
  const sounds = (word: Form): string => consonants(word.folded).slice(0, 3);
  return counterpart.some(
    (other) => /^\p{Lu}/u.test(other.asName ?? other.text) && sounds(other) === sounds(form),
  );
}
