import { fold } from '../text/fold.ts';
import type { Synset } from './model.ts';

export interface SynsetSuggestion extends Omit<Synset, 'relations'> {
  /** The other members that are translated as the sense is, each with that translation. */
  readonly shared: readonly { readonly member: string; readonly translation: string }[];
}

const PARTS_OF_SPEECH: Record<string, string> = {
  n: 'noun',
  v: 'verb',
  a: 'adjective',
  s: 'adjective',
  r: 'adverb',
};

/**
 * Ranks the synsets that a headword belongs to, for one of its senses. Synonyms that share a translation with the
 * sense are the evidence that it is their synset; a fitting part of speech decides between the rest.
 */
export function rankSynsets(
  synsets: readonly Synset[],
  sense: {
    readonly headword: string;
    readonly partOfSpeech: string;
    readonly translations: readonly string[];
  },
  translationsOf: (member: string) => readonly string[],
): SynsetSuggestion[] {
  const own = new Set(sense.translations.map(fold));
  const fits = ({ partOfSpeech }: SynsetSuggestion): number =>
    Number(PARTS_OF_SPEECH[partOfSpeech] === sense.partOfSpeech);
  return synsets
    .map(({ relations: _relations, ...synset }) => ({
      ...synset,
      shared: synset.members.flatMap((member) => {
        const translation =
          fold(member) === fold(sense.headword)
            ? undefined
            : translationsOf(member).find((text) => own.has(fold(text)));
        return translation === undefined ? [] : [{ member, translation }];
      }),
    }))
    .sort((a, b) => b.shared.length - a.shared.length || fits(b) - fits(a));
}
