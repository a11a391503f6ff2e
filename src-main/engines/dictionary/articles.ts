import type { TermPair } from '../text/term-pair.ts';
import type { Article, Sense } from './model.ts';

export function plainSense(translations: readonly string[]): Sense {
  return { translations: translations.map((text) => ({ text })), labels: [], notes: [], examples: [] };
}

export function translationsOf({ senses }: Article): string[] {
  return [...new Set(senses.flatMap(({ translations }) => translations.map(({ text }) => text)))];
}

/** Every headword with every translation: what aligning and extracting can use of a dictionary. */
export function termPairs(articles: readonly Article[]): TermPair[] {
  return articles.flatMap((article) => {
    const targets = translationsOf(article);
    return [article.headword, ...(article.variants ?? [])].flatMap((source) =>
      targets.map((target) => ({ source, target })),
    );
  });
}
