import { correctionsOf } from './corrections.ts';
import type { Candidate, Search, SlipOptions, Speller, SpellerSource } from './model.ts';
import { sharedParts } from './shared-parts.ts';
import { counted, filtered, lookUpIn } from './slips/look-up.ts';
import { singleSlips } from './slips/search.ts';
import { Vocabulary } from './vocabulary.ts';
import { plainSpelling } from './words.ts';

const USUAL_LIMIT = 10;

export function createSpeller(source: SpellerSource): Speller {
  return spellerOver(new Vocabulary(sharedParts(source), {}));
}

function spellerOver(vocabulary: Vocabulary): Speller {
  const { parts, personal, counts, respelling } = vocabulary;
  const accepts = (word: string): boolean => vocabulary.accepts(plainSpelling(word));
  const best = (word: string, limit: number, search: Search): Candidate[] => {
    if (accepts(word)) return [];
    const apostrophe = /['’ʼ]/.exec(word)?.[0];
    return correctionsOf(plainSpelling(word), vocabulary, search)
      .slice(0, limit)
      .map(({ text, kind, cost }) => {
        const written = parts.convertOutput(text);
        return { text: apostrophe ? written.replace(/['’]/g, apostrophe) : written, kind, cost };
      });
  };
  return {
    casing: parts.casing,
    accepts,
    correct: (word, limit = USUAL_LIMIT) =>
      best(word, limit, 'full').map(({ text, kind }) => ({ text, kind })),
    likeliest: (word, search) => best(word, 1, search)[0],
    frequency: (word) => parts.usage().frequency(word),
    commonest: (count) => parts.usage().commonest(count),
    slips: (word, options = {}) => slipsOf(plainSpelling(word), vocabulary, options),
    joinsWith: (left, right) =>
      !(accepts(left) && accepts(right)) && accepts(left + right) ? left + right : undefined,
    personalised: (own) =>
      spellerOver(
        new Vocabulary(parts, {
          words: [...personal.words, ...(own.words ?? [])],
          counts: own.counts ?? counts,
          respelling: own.respelling ?? respelling,
        }),
      ),
  };
}

function* slipsOf(word: string, vocabulary: Vocabulary, options: SlipOptions): Generator<string> {
  const { order = 3, trigrams = true, counters } = options;
  const { parts, personal } = vocabulary;
  let lookUp = lookUpIn(parts.forms());
  if (counters) lookUp = counted(lookUp, parts.blocks(), counters);
  if (trigrams) lookUp = filtered(lookUp, parts.trigrams());
  const lower = parts.casing.lower(parts.convertInput(word));
  const seen = new Set<string>();
  for (const words of personal.automaton ? [lookUp, lookUpIn(personal.automaton)] : [lookUp]) {
    for (const meant of singleSlips(lower, words, order)) {
      if (seen.has(meant)) continue;
      seen.add(meant);
      for (const { text } of vocabulary.wordForms(meant))
        yield parts.convertOutput(parts.casing.inCapitalsOf(word, text));
    }
  }
}
