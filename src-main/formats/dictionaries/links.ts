/** Cross-references and ids in the formats that name an entry only by its headword. */
import { withSubentries } from '../../engines/dictionary/texts.ts';
import type { Article, CrossReference, Sense } from '../../engines/dictionary/model.ts';
import type { DraftArticle } from './draft.ts';
import { wordId, type IdPool } from './ids.ts';

/** A word as it is typed: without Cyrillic stress marks, and without Arabic and Hebrew vowel points. */
export function unmarked(word: string): string {
  return word.replace(
    /(?<=\p{sc=Cyrl})[\u0300\u0301]|[\u064b-\u0652\u0670\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7]/gu,
    '',
  );
}

/** Ids made of the headword and its homograph number, so that a copy with corrected senses gives the same ones. */
export function giveIds(article: DraftArticle, pool: IdPool, parent?: string): void {
  const { headword, homograph = 1, partOfSpeech } = article;
  const name = `${parent ? `${parent}.` : ''}${headword}${homograph > 1 ? `_${homograph}` : ''}`;
  const bare = wordId(name, undefined);
  const id = pool.take(article.id ?? (pool.has(bare) ? wordId(name, partOfSpeech) : bare));
  article.id = id;
  for (const [index, sense] of article.senses.entries()) sense.id = pool.take(`${id}.${index + 1}`);
  for (const subentry of article.subentries ?? []) giveIds(subentry, pool, id);
}

/** Finds the entry that a headword names. An article comes before a subentry, and `bank2` names a homograph. */
export function entryFinder(articles: readonly Article[]): (name: string) => Article | undefined {
  let named: Map<string, Article> | undefined;
  const index = (): Map<string, Article> => {
    const entries = [...articles, ...articles.flatMap(({ subentries = [] }) => subentries)].reverse();
    const names = new Map<string, Article>();
    for (const entry of entries) for (const variant of entry.variants ?? []) names.set(variant, entry);
    for (const entry of entries) names.set(unmarked(entry.headword), entry);
    for (const entry of entries) if (entry.homograph) names.set(entry.headword + entry.homograph, entry);
    for (const entry of entries) names.set(entry.headword, entry);
    return names;
  };
  return (name) => (named ??= index()).get(name) ?? named.get(unmarked(name));
}

/** Gives each reference the id of the entry that it names. */
export function linkReferences(articles: readonly DraftArticle[]): void {
  const find = entryFinder(articles);
  for (const entry of articles.flatMap(withSubentries<DraftArticle>)) {
    for (const holder of [entry, ...entry.senses]) {
      holder.references &&= holder.references.map((reference) => {
        const target = reference.targetId ? undefined : find(reference.headword);
        if (!target?.id) return reference;
        const isNumbered = reference.headword === `${target.headword}${target.homograph}`;
        return { ...reference, targetId: target.id, ...(isNumbered && { headword: target.headword }) };
      });
    }
  }
}

/** Finds the entry that a reference means: by its id or that of one of its senses, or else by its headword. */
export function targetFinder(
  articles: readonly Article[],
): (reference: CrossReference) => Article | undefined {
  const find = entryFinder(articles);
  let byId: Map<string | undefined, Article> | undefined;
  return ({ targetId, headword }) => {
    byId ??= new Map(
      articles
        .flatMap(withSubentries<Article>)
        .flatMap((entry) => [entry, ...entry.senses].map(({ id }) => [id, entry] as const)),
    );
    return (targetId ? byId.get(targetId) : undefined) ?? find(headword);
  };
}

/** The articles with each reference under its target's present name. `suffix` may add to that name. */
export function withCurrentLinks(
  articles: readonly Article[],
  suffix: (target: Article) => string = () => '',
): Article[] {
  const targetOf = targetFinder(articles);
  const current = (reference: CrossReference): CrossReference => {
    const target = reference.targetId ? targetOf(reference) : undefined;
    if (!target) return reference;
    const names = [target.headword, ...(target.variants ?? [])].map(unmarked);
    const name = names.includes(unmarked(reference.headword)) ? reference.headword : target.headword;
    return { ...reference, headword: name + suffix(target) };
  };
  const linked = <Holder extends Article | Sense>(holder: Holder): Holder =>
    holder.references ? { ...holder, references: holder.references.map(current) } : holder;
  const update = <Entry extends Article>(entry: Entry): Entry => ({
    ...linked(entry),
    senses: entry.senses.map(linked),
    ...(entry.subentries && { subentries: entry.subentries.map(update) }),
  });
  return articles.map(update);
}
