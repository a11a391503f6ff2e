import type { LanguageProfile } from '../profile.ts';

export const vi: LanguageProfile = {
  spacing: 'syllables',
  syllableCheck: 'vietnamese',
  stemmer: 'none',
  frequencies: 'vietnamese',
  functionWords: [
    {
      words: `và hay hoặc nhưng mà thì là của cho với về ở tại trong trên dưới từ đến để bởi vì do nếu khi
        như bằng theo giữa các những mọi mỗi một này đó ấy kia nào gì ai tôi ta mình nó họ đã đang
        sẽ được bị không chưa chẳng cũng đều vẫn rằng sự`,
    },
  ],
};
