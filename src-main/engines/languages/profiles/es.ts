import abbreviations from '../../../../resources/abbreviations/es.json' with { type: 'json' };
import type { LanguageProfile } from '../profile.ts';

export const es: LanguageProfile = {
  hunspell: 'dictionary-es',
  analyser: 'spanish',
  stemmer: 'spanish',
  frequencies: 'spanish',
  codePages: { names: ['windows-1252', 'macintosh'], letters: 'óíáéñúü' },
  abbreviations,
  functionWords: [
    {
      words: `El La Los Las lo Un Una unos unas Yo me tú te Él Ella Ellos ellas Se le les nos Su sus mi
        Este Esta Esto que quien Y e o u Pero ni Si como Cuando No a al De del En Con Por Para sin
        sobre entre Es son era ser ha han`,
    },
  ],
};
