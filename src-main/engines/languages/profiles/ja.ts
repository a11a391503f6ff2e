import type { LanguageProfile } from '../profile.ts';

export const ja: LanguageProfile = {
  name: 'Japanese',
  spacing: 'none',
  stemmer: 'none',
  multiByteEncodings: ['Shift_JIS', 'EUC-JP'],
};
