import abbreviations from '../../../../resources/abbreviations/it.json' with { type: 'json' };
import type { LanguageProfile } from '../profile.ts';

export const it: LanguageProfile = {
  hunspell: 'dictionary-it',
  analyser: 'italian',
  clitics: /^((?:[cdlmnstv]|un|(?:a|da|de|ne|su|que)ll|quest)['’])(.+)$/i,
  stemmer: 'italian',
  frequencies: 'italian',
  codePages: { names: ['windows-1252'], letters: 'àèùòéì' },
  abbreviations,
  functionWords: [
    {
      words: `Il Lo La I Gli Le Un Uno Una Io mi me Tu ti te Lui Lei Egli Noi Ci Voi vi Loro Si ne li suo
        sua suoi sue Questo Questa Questi Queste quello quella Che Chi cui E ed O Ma né Se Come
        Quando Perché Non di del dello della dei degli delle A ad Al allo Alla ai agli alle da dal
        dalla dai In Nel nello Nella nei negli nelle Su sul sulla Con Per Tra fra È Sono Era erano
        essere Ho Ha Hanno aveva avere`,
    },
    {
      isStopWord: false,
      words: `Allora Anche Dopo Ecco Infatti Inoltre Invece Oggi Ora Però Poi Quindi Tuttavia Tutti`,
    },
  ],
};
