import type { Article } from '../../../engines/dictionary/model.ts';
import { partOfSpeechOf } from '../parts-of-speech.ts';
import { match, type Field } from './fields.ts';

/**
 * An article's part of speech is its own or else its first sense's, and a sense shows one only where it differs.
 * `raw` has them as the record does. `place` is where the format puts one that the record does not have yet.
 */
export function withOnePartOfSpeech<Value extends Omit<Article, 'subentries'>>(
  raw: Field<Value>,
  place: 'entry' | 'sense',
): Field<Value> {
  const old = raw.value;
  const inSenses = old.senses.find((sense) => sense.partOfSpeech)?.partOfSpeech;
  const partOfSpeech = old.partOfSpeech || inSenses;
  const senses = old.senses.map((sense) =>
    sense.partOfSpeech === partOfSpeech ? { ...sense, partOfSpeech: '' } : sense,
  );
  return {
    value: { ...old, partOfSpeech, senses },
    set(edited) {
      const isOnEntry = old.partOfSpeech || edited.senses.length === 0 || (place === 'entry' && !inSenses);
      const own = isOnEntry ? edited.partOfSpeech : '';
      const meant = edited.senses.map((sense) => sense.partOfSpeech || edited.partOfSpeech || '');
      const inherited = own || meant.find(Boolean);
      const written = match(senses, edited.senses).map((index, at) => {
        const isUnmarked = index === undefined ? own : !old.senses[index]!.partOfSpeech;
        return isUnmarked && meant[at] === inherited ? '' : meant[at]!;
      });
      if (!own && inherited && written.find(Boolean) !== inherited)
        written[meant.indexOf(inherited)] = inherited;
      const marked = edited.senses.map((sense, at) => ({ ...sense, partOfSpeech: written[at] }));
      raw.set({ ...edited, partOfSpeech: own, senses: marked });
    },
  };
}

/** Spells a part of speech as a file most often does, such as `Verbo` or `v`. The file is searched on first use. */
export function ownSpelling(terms: () => Iterable<string>): (part: string) => string | undefined {
  let spellings: Map<string, string> | undefined;
  const survey = (): Map<string, string> => {
    const rarestFirst = [...Map.groupBy(terms(), (term) => term)].sort((a, b) => a[1].length - b[1].length);
    return new Map(rarestFirst.map(([term]) => [partOfSpeechOf(term), term]));
  };
  return (part) => (spellings ??= survey()).get(part);
}
