import type { LanguageProfile } from '../profile.ts';

export const zh: LanguageProfile = {
  analyser: 'chinese',
  spacing: 'none',
  stemmer: 'none',
  multiByteEncodings: ['GB18030', 'Big5'],
  functionWords: [
    {
      words: `的 地 得 了 着 过 吗 呢 吧 啊 是 在 把 被 对 从 向 于 以 为 和 与 及 或 而 也 都 就 之 其 所 这 那 个 我 你 他 她 它 们 我们 你们 他们 不
        著 過 嗎 對 從 於 為 與 這 個 們 我們 你們 他們`,
    },
  ],
};
