import { fold } from '../text/fold.ts';
import { plainSense, translationsOf } from './articles.ts';
import type { Article, Sense, UsageExample } from './model.ts';

const union = <Item>(...lists: readonly (readonly Item[])[]): Item[] => [
  ...new Map(lists.flat().map((item) => [JSON.stringify(item), item])).values(),
];

const gives = (sense: Sense, translation: string): boolean =>
  sense.translations.some(({ text }) => text === translation);

/**
 * An article with the chosen translations. They replace those of a lone sense, which keeps all else. Several
 * senses are the editor's own work, so there the new ones are added as one more.
 */
export function withTranslations(article: Article, chosen: readonly string[]): Article {
  const [only = plainSense([]), ...others] = article.senses;
  if (others.length === 0) {
    const translations = chosen.map((text) => only.translations.find((old) => old.text === text) ?? { text });
    return { ...article, senses: [{ ...only, translations }] };
  }
  const missing = chosen.filter((text) => !article.senses.some((sense) => gives(sense, text)));
  return missing.length > 0 ? { ...article, senses: [...article.senses, plainSense(missing)] } : article;
}

/** Adds an example to a sense: the one given by its place, the first that has a translation, or failing that a new one. */
export function withExample(article: Article, where: number | string, example: UsageExample): Article {
  const found = typeof where === 'number' ? where : article.senses.findIndex((sense) => gives(sense, where));
  const old = article.senses[found];
  const sense = old ?? plainSense(typeof where === 'string' ? [where] : []);
  const next = { ...sense, examples: union(sense.examples, [example]) };
  return { ...article, senses: old ? article.senses.with(found, next) : [...article.senses, next] };
}

/** One entry made of two, with nothing lost: the other's headword becomes a variant. */
export function merged(kept: Article, other: Article): Article {
  const isRepeat = (sense: Sense): boolean =>
    kept.senses.some((own) => JSON.stringify({ ...own, id: '' }) === JSON.stringify({ ...sense, id: '' }));
  const variants = union(kept.variants ?? [], [other.headword], other.variants ?? []).filter(
    (text) => text !== kept.headword,
  );
  return {
    ...other,
    ...kept,
    variants,
    partOfSpeech: kept.partOfSpeech ?? other.partOfSpeech,
    labels: union(kept.labels, other.labels),
    notes: union(kept.notes, other.notes),
    senses: [...kept.senses, ...other.senses.filter((sense) => !isRepeat(sense))],
  };
}

/** The same dictionary the other way round: each translation is a headword, with a sense for each sense that gave it. */
export function reversedArticles(articles: readonly Article[]): Article[] {
  const pairs = articles.flatMap((article) =>
    article.senses.flatMap((sense) => sense.translations.map(({ text }) => ({ text, article, sense }))),
  );
  return Array.from(
    Map.groupBy(pairs, ({ text }) => text),
    ([headword, uses]) => {
      const [partOfSpeech, another] = new Set(uses.map(({ article }) => article.partOfSpeech));
      const senses = uses.map(({ article, sense }) => ({
        ...plainSense([article.headword]),
        labels: sense.labels,
        examples: sense.examples
          .filter(({ target }) => target)
          .map(({ source, target }) => ({ source: target, target: source })),
      }));
      return {
        headword,
        partOfSpeech: another ? undefined : partOfSpeech,
        labels: [],
        notes: [],
        senses: union(senses),
      };
    },
  );
}

/** Equal for articles that give one headword the same translations and definitions. */
export function gist(article: Article): string {
  const definitions = article.senses.map(({ definition }) => definition ?? '').filter(Boolean);
  return JSON.stringify([article.headword, translationsOf(article).map(fold).sort(), definitions]);
}
