import abbreviations from '../../../../resources/abbreviations/fr.json' with { type: 'json' };
import type { LanguageProfile } from '../profile.ts';

export const fr: LanguageProfile = {
  hunspell: 'dictionary-fr',
  analyser: 'french',
  clitics:
    /^((?:(?:[cdjlmnst]|qu|jusqu|lorsqu|puisqu|quoiqu)['’])?)(?!(?:rendez-vous|(?:celui|celles?|ceux)-(?:ci|là))$)(.+?)(?:(?:-t|-l[ea]s?)?-(je|tu|ils?|elles?|on|nous|vous|ce|moi|toi|lui|leur|l[ea]s?|y|en|ci|là))?$/i,
  stemmer: 'french',
  // No frequencies: the package's French list lacks words such as être and très, and would mislead.
  keyboard: ['azertyuiop^$', 'qsdfghjklmù', 'wxcvbn,;:!'],
  codePages: { names: ['windows-1252', 'macintosh'], letters: 'éèàêçôîùâûëïœüÿ' },
  abbreviations,
  functionWords: [
    {
      words: `Le La Les Un Une Des Du De Au Aux Je me moi Tu te toi Il Elle On Nous Vous Ils Elles se lui
        Leur leurs y En Ce Cet Cette Ces Mon Ma mes Son Sa Ses notre nos votre vos Qui Que quoi dont
        où Et Ou Mais ni Car Si Comme Quand ne pas À Dans Sur sous Par Pour Avec Sans chez entre est
        sont était étaient être été a ont avait avoir`,
    },
    {
      isStopWord: false,
      words: `Alors Après Avant C Cela Cependant Depuis Donc Enfin Ensuite J L Non Or Oui Pourquoi
        Pourtant Puis Qu Tous Tout Ça`,
    },
  ],
};
