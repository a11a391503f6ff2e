import type { LanguageProfile } from '../profile.ts';

export const it: LanguageProfile = {
  name: 'Italian',
  clitics: /^((?:[cdlmnstv]|un|(?:a|da|de|ne|su|que)ll|quest)['’])(.+)$/i,
  stemmer: 'italian',
  frequencies: 'italian',
  codePages: { names: ['windows-1252'], letters: 'àèùòéì' },
};
