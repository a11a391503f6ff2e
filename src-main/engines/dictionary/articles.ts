import type { TermPair } from '../text/term-pair.ts';
import type { Article, Sense } from './model.ts';
import { unpointed, withSubentries } from './texts.ts';

export function plainSense(translations: readonly string[]): Sense {
  return { translations: translations.map((text) => ({ text })), labels: [], notes: [], examples: [] };
}

export function translationsOf({ senses }: Article): string[] {
  return [...new Set(senses.flatMap(({ translations }) => translations.map(({ text }) => text)))];
}

/** The forms that an entry is looked up by, the headword first. */
export function lookupForms({ headword, lexeme, variants = [] }: Article): string[] {
  const isOther = lexeme && lexeme !== headword && !variants.includes(lexeme);
  return [headword, ...(isOther ? [lexeme] : []), ...variants];
}

/** Every headword with every translation, spelt as in texts: what aligning and extracting can use of a dictionary. */
export function termPairs(articles: readonly Article[]): TermPair[] {
  return articles.flatMap(withSubentries).flatMap((article) => {
    const targets = translationsOf(article).map(unpointed);
    return lookupForms(article).flatMap((source) =>
      targets.map((target) => ({ source: unpointed(source), target })),
    );
  });
}

/** A text that is equal for values that say the same. Ids, empty fields and the order of fields do not count. */
export function contentOf(value: unknown): string {
  if (!value) return '';
  if (typeof value !== 'object') return JSON.stringify(value);
  if (Array.isArray(value)) return value.length > 0 ? `[${value.map(contentOf).join()}]` : '';
  let text = '';
  for (const name of Object.keys(value).sort()) {
    const field = name === 'id' ? '' : contentOf((value as Record<string, unknown>)[name]);
    if (field) text += `${name}:${field};`;
  }
  return text && `{${text}}`;
}
