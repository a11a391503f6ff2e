/** A dictionary laid out for readers, before it gets the markup of the print page (../html) or of Word (../docx). */
import { t } from '../../../../src-messages/index.ts';
import { languageName } from '../../../../src-messages/languages.ts';
import type { Article, Dictionary } from '../../../engines/dictionary/model.ts';
import { published } from '../../../engines/dictionary/published.ts';
import { isRightToLeft } from '../../bytes/text-direction.ts';
import { UNKNOWN } from '../../file-languages.ts';
import { targetFinder } from '../links.ts';
import { tidyDictionary } from '../xml/tidy.ts';
import { alphabetize } from './alphabet.ts';
import { printArticle, type PrintedParagraph } from './article.ts';

export interface PrintedDictionary {
  readonly title: string;
  /** The languages and the number of entries. */
  readonly subtitle: string;
  readonly from: string;
  readonly to: string;
  /** Whether the headwords run from right to left, and so the paragraphs and columns do. */
  readonly isRightToLeft: boolean;
  readonly sections: readonly { readonly letter: string; readonly paragraphs: readonly PrintedParagraph[] }[];
  /** A number for each entry that a reference leads to. */
  readonly anchors: ReadonlyMap<Article, number>;
}

export function printDictionary(dictionary: Dictionary): PrintedDictionary {
  const { title, from, to, articles } = tidyDictionary({
    ...dictionary,
    articles: published(dictionary.articles),
  });
  const letters = alphabetize(articles, from, dictionary.alphabet);
  const numbers = new Map(
    letters.flatMap(({ entries }) => entries.map(({ article, homograph }) => [article, homograph])),
  );
  const find = targetFinder(articles);
  const anchors = new Map<Article, number>();
  const targetOf: typeof find = (reference) => {
    const target = find(reference);
    if (target && !anchors.has(target)) anchors.set(target, anchors.size + 1);
    return target;
  };
  const context = { targetOf, homographOf: (entry: Article) => numbers.get(entry) ?? entry.homograph ?? 0 };
  const about = [direction(from, to), t('printedDictionary.entries', { count: articles.length })];
  return {
    title: title || t('printedDictionary.untitled'),
    subtitle: about.filter(Boolean).join(' · '),
    from,
    to,
    isRightToLeft: articles.filter(({ headword }) => isRightToLeft(headword)).length * 2 > articles.length,
    sections: letters.map(({ letter, entries }) => ({
      letter,
      paragraphs: entries.flatMap(({ article }) => printArticle(article, context)),
    })),
    anchors,
  };
}

function direction(from: string, to: string): string {
  if (from === UNKNOWN) return '';
  if (to === UNKNOWN || to === from) return languageName(from);
  return t('printedDictionary.direction', { from: languageName(from), to: languageName(to) });
}
