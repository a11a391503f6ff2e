import { QWERTZ } from '../keyboards.ts';
import type { LanguageProfile } from '../profile.ts';

export const cs: LanguageProfile = {
  name: 'Czech',
  stemmer: 'czech',
  hasDottedOrdinals: true,
  frequencies: 'czech',
  keyboard: QWERTZ,
  codePages: { names: ['windows-1250'], letters: 'íáěéřýžčšůúňťďó' },
};
