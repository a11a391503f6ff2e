/** Joins drafts that have one headword: those from the parts of a very large corpus, and those that the editor merges. */
import { addTo } from '../../collections/maps.ts';
import type { DraftEntry, Translation } from './entries.ts';

/** Senses are numbered as in the commoner of the two. */
export function mergeDrafts(one: DraftEntry, other: DraftEntry): DraftEntry {
  if (other.frequency > one.frequency) return mergeDrafts(other, one);
  const frequency = one.frequency + other.frequency;
  const forms = new Map<string, number>();
  for (const { text, count } of [...(one.forms ?? []), ...(other.forms ?? [])]) addTo(forms, text, count);
  const weighed = (draft: DraftEntry): Translation[] =>
    draft.translations.map((translation) => ({
      ...translation,
      score: (translation.score * draft.frequency) / frequency,
      sense: draft === one ? translation.sense : undefined,
    }));
  return {
    ...one,
    // A reconstructed headword is no guess once the other draft has it among its forms.
    term: forms.has(one.term.text) ? { ...one.term, isGuess: false } : one.term,
    frequency,
    forms:
      one.forms && Array.from(forms, ([text, count]) => ({ text, count })).sort((a, b) => b.count - a.count),
    translations: joinTranslations([...weighed(one), ...weighed(other)]),
  };
}

/** Adds up the translations that are spelt alike, and puts the best first. */
export function joinTranslations(translations: readonly Translation[]): Translation[] {
  const joined = new Map<string, Translation>();
  for (const other of translations) {
    const key = other.term.text.toLowerCase();
    const one = joined.get(key);
    joined.set(key, one ? add(one, other) : other);
  }
  return [...joined.values()].sort((a, b) => b.score - a.score);
}

function add(one: Translation, other: Translation): Translation {
  const count = one.count + other.count;
  const [ours, theirs] = [one.aspectPartner, other.aspectPartner];
  const examples = [
    ...one.examples,
    ...other.examples.filter(({ pair }) => one.examples.every((own) => own.pair !== pair)),
  ];
  return {
    ...one,
    score: Math.min(1, one.score + other.score),
    count,
    strength: (one.strength * one.count + other.strength * other.count) / count,
    aspectPartner:
      ours && ours.translation === theirs?.translation
        ? { ...ours, count: ours.count + theirs.count }
        : (ours ?? theirs),
    examples: examples.slice(0, Math.max(one.examples.length, other.examples.length)),
  };
}
