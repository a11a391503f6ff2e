import type { LanguageProfile } from '../profile.ts';

export const ja: LanguageProfile = {
  analyser: 'japanese',
  spacing: 'none',
  stemmer: 'none',
  multiByteEncodings: ['Shift_JIS', 'EUC-JP'],
  functionWords: [
    {
      words: `は が を に へ と で の も や か ね よ な だ です ます た て ない する いる ある なる れる られる こと もの これ それ あれ この その あの し さ`,
    },
  ],
};
