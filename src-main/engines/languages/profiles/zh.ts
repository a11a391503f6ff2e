import type { LanguageProfile } from '../profile.ts';

export const zh: LanguageProfile = {
  name: 'Chinese',
  spacing: 'none',
  stemmer: 'none',
  multiByteEncodings: ['GB18030', 'Big5'],
};
