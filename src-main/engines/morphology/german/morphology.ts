import type { HunspellDictionary } from '../hunspell/dictionary.ts';
import { allSpellings, lemmasInAnyCase, withCapitalOf } from '../letter-case.ts';
import type { Citation, Morphology, Word } from '../model.ts';
import { shapeOf, suitsFor } from '../word-order.ts';
import { ADJECTIVE_ENDINGS, GermanReader, PARTICLES } from './readings.ts';
import { GermanLexicon, type GermanTables } from './tables.ts';

/** An adjective's ending in the nominative with no article, by gender. */
const STRONG_ENDINGS: Readonly<Record<string, string>> = { m: 'er', f: 'e', n: 'es' };

/** These stand with a particle without making one verb: `ist aus`, `will zurück`. */
const AUXILIARIES = new Set('sein werden können müssen wollen sollen dürfen mögen'.split(' '));

/** Nouns and verbs come from tables. The spelling dictionary adds adjectives, adverbs and names. */
export function germanMorphology(
  dictionary: HunspellDictionary,
  tables: GermanTables,
  frequencies: ReadonlyMap<string, number>,
): Morphology {
  const lexicon = new GermanLexicon(tables);
  const reader = new GermanReader(dictionary, lexicon, frequencies);

  /** The forms of a compound are those of its last part, and so are a separable verb's. */
  function spellingsOf(lemma: string): string[] {
    const listed = [...lexicon.formsOf(lemma), ...reader.listed.formsOf(lemma)];
    const compounded = Array.from(lemma, (_, cut) =>
      listed.length > 0 || cut < 2
        ? []
        : allSpellings(lemma.slice(cut))
            .flatMap((last) => lexicon.formsOf(last))
            .map((form) => lemma.slice(0, cut) + withCapitalOf(lemma.slice(cut), form.toLowerCase())),
    ).flat();
    const umlauted = lemma.replace(/[aou](?=[^aeiou]*$)/, (vowel) => `${vowel}\u0308`.normalize());
    const regular = [lemma, lemma.replace(/e(?=[lr]?$)/, ''), umlauted, ...listed]
      .flatMap((stem) => ['', 'er', 'st', 'est', 's'].map((degree) => stem + degree))
      .flatMap((stem) => ADJECTIVE_ENDINGS.map((ending) => stem + ending))
      .filter((form) => dictionary.accepts(form) || !dictionary.accepts(lemma));
    return [lemma, ...listed, ...compounded, ...regular];
  }

  function cite(words: readonly Word[]): Citation[] {
    const [shape, texts, last] = [shapeOf(words), words.map(({ text }) => text), words.at(-1)!];
    if (/^J+[NM]$/.test(shape)) {
      const isPlural = last.text !== last.reading.lemma && !last.text.endsWith('s');
      const ending = isPlural ? 'e' : STRONG_ENDINGS[reader.genderOf(last.reading.lemma) ?? ''];
      const adjectives = texts.slice(0, -1);
      if (!adjectives.every((text) => /e[mnrs]?$/.test(text))) return [];
      if (!ending) return [{ words: texts, partOfSpeech: 'noun', weight: 0.5 }];
      const noun = isPlural ? last.text : last.reading.lemma;
      // A dative plural has one more letter than the nominative.
      const weight = !isPlural ? 1 : noun.endsWith('n') ? 0.3 : 0.6;
      const declined = adjectives.map((text) => text.replace(/e[mnrs]?$/, ending));
      return [{ words: [...declined, noun], partOfSpeech: 'noun', weight }];
    }
    if (/^([NM]M+|MN|J?ND?J?N)$/.test(shape)) return [{ words: texts, partOfSpeech: 'noun', weight: 1 }];
    if (/^P?NV$/.test(shape) && !AUXILIARIES.has(last.reading.lemma))
      return [{ words: texts.with(-1, last.reading.lemma), partOfSpeech: 'verb', weight: 1 }];
    return /^PD?J?N$/.test(shape) ? [{ words: texts, partOfSpeech: 'adverb', weight: 1 }] : [];
  }

  return {
    readings: (word) => reader.readings(word),
    forms(word) {
      const isFormOf = (lemma: string, form: string): boolean =>
        reader.readings(form).some((reading) => reading.lemma === lemma);
      return [
        ...new Set(
          lemmasInAnyCase(reader, word).flatMap((lemma) =>
            spellingsOf(lemma).filter((form) => isFormOf(lemma, form)),
          ),
        ),
      ];
    },
    describe(lemma, partOfSpeech) {
      const gender = partOfSpeech === 'noun' ? reader.genderOf(lemma) : undefined;
      return gender ? { gender } : undefined;
    },
    grammar: {
      guess: (word) => reader.guess(word),
      suits: suitsFor('before'),

      cite,
      separable: {
        particles: PARTICLES,
        clauseLinks: new Set(['und', 'oder', 'aber', 'sowie', 'sondern', 'als', 'wie']),
        join(verb, particle) {
          if (reader.listed.isSure(verb) && reader.listed.readingsOf(verb)[0]!.partOfSpeech !== 'verb')
            return undefined;
          const isJoined = lexicon.finiteVerbs
            .lemmasOf(verb)
            .some((lemma) => !AUXILIARIES.has(lemma) && reader.isVerb(particle + lemma));
          return isJoined ? particle + verb : undefined;
        },
      },
    },
  };
}
