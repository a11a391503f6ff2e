import type { Article, CrossReference, Sense } from './model.ts';
import { withSubentries } from './texts.ts';

/**
 * The articles as readers may see them: without the entries, subentries and senses that are marked "do not publish",
 * and without references to those. An entry all of whose senses are withheld is withheld too. An article that loses
 * nothing is returned itself.
 */
export function published(articles: readonly Article[]): Article[] {
  const entries = articles.flatMap(withSubentries);
  if (!entries.some((entry) => entry.doNotPublish || entry.senses.some((sense) => sense.doNotPublish)))
    return [...articles];

  const gone = new Set<string | undefined>();
  const goneHeadwords = new Set<string>();
  const shownHeadwords = new Set<string>();
  for (const article of articles) {
    for (const entry of withSubentries(article)) {
      const isGone = isWithheld(article) || isWithheld(entry);
      (isGone ? goneHeadwords : shownHeadwords).add(entry.headword);
      for (const part of [entry, ...entry.senses]) if (isGone || part.doNotPublish) gone.add(part.id);
    }
  }
  const isShown = ({ targetId, headword }: CrossReference): boolean =>
    targetId ? !gone.has(targetId) : !goneHeadwords.has(headword) || shownHeadwords.has(headword);
  const linked = <Part extends Article | Sense>(part: Part): Part =>
    part.references?.every(isShown) === false
      ? { ...part, references: part.references.filter(isShown) }
      : part;
  const shown = <Entry extends Article>(entry: Entry): Entry => {
    const senses = entry.senses.filter((sense) => !sense.doNotPublish).map(linked);
    return linked(isSame(senses, entry.senses) ? entry : { ...entry, senses });
  };
  return articles
    .filter((article) => !isWithheld(article))
    .map((article) => {
      const subentries = (article.subentries ?? []).filter((entry) => !isWithheld(entry)).map(shown);
      return shown(isSame(subentries, article.subentries ?? []) ? article : { ...article, subentries });
    });
}

export function senseCount(articles: readonly Article[]): number {
  return articles.reduce((sum, { senses }) => sum + senses.length, 0);
}

export function isWithheld({ doNotPublish, senses, subentries = [] }: Article): boolean {
  if (doNotPublish) return true;
  return senses.length > 0 && senses.every((sense) => sense.doNotPublish) && subentries.every(isWithheld);
}

function isSame<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index]);
}
