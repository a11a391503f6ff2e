import { invent } from '../engines/alignment/fixtures.ts';

/** Stories of `size` sentences in two invented languages, as lists of sentences. Each has a title and one vocabulary. */
export function inventStories(count, size = 40) {
  const texts = invent({ pairs: count * size, sharedWords: true });
  const side = ({ sentences }, k, title) => [
    title,
    ...sentences.slice(k * size, (k + 1) * size).map(({ text }) => text),
  ];
  return Array.from({ length: count }, (_, k) => ({
    source: side(texts.source, k, `Story ${'abcdefghij'[k % 10]}`),
    target: side(texts.target, k, `סיפור ${'אבגדהוזחטי'[k % 10]}`),
  }));
}

/** Each sentence is a paragraph. */
export const asFile = (sentences) => `${sentences.join('\n\n')}\n`;

export const asText = (language, sentences) => ({
  language,
  sentences: sentences.map((text) => ({ text, startsParagraph: true })),
});
