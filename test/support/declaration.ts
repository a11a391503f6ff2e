import { declaration } from '../../src-main/resources/declaration.ts';

export const declarationText = (code) => Buffer.from(declaration(code).bytes).toString();

/** The paragraphs of each of the 30 articles of the Universal Declaration of Human Rights, without the headings. */
function articles(code) {
  return declarationText(code)
    .split(/^.{0,12}\d+.{0,12}$/m)
    .slice(-30)
    .map((article) => article.trim().split('\n\n'));
}

/** The paragraphs that translate each other, from the articles that both languages divide alike. */
export function declarationPairs(from, to) {
  const targets = articles(to);
  return articles(from).flatMap((sources, k) =>
    sources.length === targets[k].length
      ? sources.map((source, at) => ({ source, target: targets[k][at] }))
      : [],
  );
}
