import type { LanguageProfile } from '../profile.ts';

export const pt: LanguageProfile = {
  name: 'Portuguese',
  stemmer: 'portuguese',
  frequencies: 'portuguese',
  codePages: { names: ['windows-1252'], letters: 'ãçéáíóêõúàâô' },
};
