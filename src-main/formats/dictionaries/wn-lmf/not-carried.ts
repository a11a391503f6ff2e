import { translationsOf } from '../../../engines/dictionary/articles.ts';
import type { Article } from '../../../engines/dictionary/model.ts';

/** Whether a new wordnet is made of a dictionary's headwords, which it is when there are no translations to make it of. */
export function isOfHeadwords(articles: readonly Article[]): boolean {
  return (
    articles.some(({ headword }) => headword.trim()) &&
    articles.every((article) => translationsOf(article).length === 0)
  );
}

const NEVER = ['lexeme', 'homograph', 'grammar', 'translationGrammar', 'doNotPublish'] as const;
const OF_HEADWORDS = ['variants', 'pronunciation', 'labels', 'notes', 'quotedFrom'] as const;
/** In a new wordnet a subentry becomes an entry of its own, and a reference has no sense to lead to. */
const WHEN_NEW = ['references', 'subentries'] as const;

/** The fields that a wordnet cannot hold. One made of the translations says nothing of the headwords. */
export function notCarriedByWordnet(
  articles: readonly Article[],
  isImported: boolean,
): readonly (typeof NEVER | typeof WHEN_NEW | typeof OF_HEADWORDS)[number][] {
  if (isImported) return NEVER;
  return [...NEVER, ...WHEN_NEW, ...(isOfHeadwords(articles) ? [] : OF_HEADWORDS)];
}
