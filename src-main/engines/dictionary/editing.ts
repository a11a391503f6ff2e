import { fold } from '../text/fold.ts';
import { contentOf, lookupForms, plainSense, translationsOf } from './articles.ts';
import type { Article, Sense, Translation, UsageExample } from './model.ts';
import { isWithheld } from './published.ts';
import { unpointed, withSubentries } from './texts.ts';

/** The items of all the lists, each once. */
export const union = <Item>(...lists: readonly (readonly Item[])[]): Item[] => [
  ...new Map(lists.flat().map((item) => [JSON.stringify(item), item])).values(),
];

const ifAny = <Item>(items: Item[]): Item[] | undefined => (items.length > 0 ? items : undefined);

const gives = (sense: Sense, translation: string): boolean =>
  sense.translations.some(({ text }) => unpointed(text) === unpointed(translation));

/** A person's article with those of the translations that it lacks, as a new sense or in one that is still blank. */
export function withNewSense(
  article: Article,
  chosen: readonly Translation[],
  partOfSpeech?: string,
): Article {
  const { senses } = article;
  const missing = chosen.filter(({ text }) => !senses.some((sense) => gives(sense, text)));
  if (missing.length === 0) return article;
  const added = { ...plainSense([]), ...(partOfSpeech && { partOfSpeech }), translations: missing };
  const blank = senses.findIndex((sense) => contentOf(sense) === contentOf(plainSense([])));
  return {
    ...article,
    senses: blank < 0 ? [...senses, added] : senses.with(blank, { ...senses[blank], ...added }),
  };
}

/** Adds an example to a sense: the one given by its place, the first that has a translation, or failing that a new one. */
export function withExample(article: Article, where: number | string, example: UsageExample): Article {
  const found = typeof where === 'number' ? where : article.senses.findIndex((sense) => gives(sense, where));
  const old = article.senses[found];
  const sense = old ?? plainSense(typeof where === 'string' ? [where] : []);
  const next = { ...sense, examples: union(sense.examples, [example]) };
  return { ...article, senses: old ? article.senses.with(found, next) : [...article.senses, next] };
}

/**
 * A withheld entry as it may join a published one. Only senses and subentries can be withheld there, so all else passes
 * to its first sense: its spellings and pronunciation as a note.
 */
function withheldInSenses(article: Article, newHeadword: string): Article {
  const { pronunciation, partOfSpeech, grammar, senses } = article;
  const spellings = lookupForms(article).filter((text) => text !== newHeadword);
  const heading = [spellings.join(', '), pronunciation && `[${pronunciation}]`].filter(Boolean).join(' ');
  const [old = plainSense([]), ...rest] = senses;
  const first = {
    ...old,
    labels: union(article.labels, old.labels),
    notes: [...(heading ? [heading] : []), ...article.notes, ...old.notes],
    references: ifAny(union(article.references ?? [], old.references ?? [])),
    otherFields: ifAny(union(article.otherFields ?? [], old.otherFields ?? [])),
  };
  return {
    headword: newHeadword,
    partOfSpeech,
    grammar,
    labels: [],
    notes: [],
    senses: [first, ...rest].map((sense) => ({ ...sense, doNotPublish: true })),
    subentries: article.subentries?.map((entry) => ({ ...entry, doNotPublish: true })),
  };
}

/**
 * One entry made of two, with nothing lost. The other's headword and lexeme form become variants, and its part of speech
 * and grammar pass to its senses where the two entries differ in them. If it is withheld, all of it stays so.
 */
export function merged(kept: Article, added: Article): Article {
  const other = isWithheld(added) && !kept.doNotPublish ? withheldInSenses(added, kept.headword) : added;
  const partOfSpeech = kept.partOfSpeech ?? (kept.senses.length > 0 ? undefined : other.partOfSpeech);
  const inherited = {
    partOfSpeech: other.partOfSpeech === partOfSpeech ? undefined : other.partOfSpeech,
    grammar: contentOf(other.grammar) === contentOf(kept.grammar) ? undefined : other.grammar,
  };
  const needsSense = other.senses.length === 0 && (inherited.partOfSpeech || inherited.grammar);
  const senses = (needsSense ? [plainSense([])] : other.senses).map((sense) => ({
    ...sense,
    partOfSpeech: sense.partOfSpeech ?? inherited.partOfSpeech,
    grammar: inherited.grammar ? { ...inherited.grammar, ...sense.grammar } : sense.grammar,
  }));
  const own = new Set(kept.senses.map(contentOf));
  const spellings = [other.headword, ...(other.lexeme && other.lexeme !== kept.lexeme ? [other.lexeme] : [])];
  return {
    ...kept,
    partOfSpeech,
    variants: union(kept.variants ?? [], spellings, other.variants ?? []).filter(
      (text) => text !== kept.headword,
    ),
    pronunciation: union([kept.pronunciation, other.pronunciation]).filter(Boolean).join(', ') || undefined,
    labels: union(kept.labels, other.labels),
    notes: union(kept.notes, other.notes),
    references: ifAny(union(kept.references ?? [], other.references ?? [])),
    otherFields: ifAny(union(kept.otherFields ?? [], other.otherFields ?? [])),
    senses: [...kept.senses, ...senses.filter((sense) => !own.has(contentOf(sense)))],
    subentries: ifAny(union(kept.subentries ?? [], other.subentries ?? [])),
  };
}

/**
 * The same dictionary the other way round: each translation is a headword, with a sense for each sense that gave it,
 * in an entry or a subentry.
 */
export function reversedArticles(articles: readonly Article[]): Article[] {
  const entries = articles.flatMap((parent) =>
    withSubentries(parent).map((entry) => (parent.doNotPublish ? { ...entry, doNotPublish: true } : entry)),
  );
  const pairs = entries.flatMap((article) =>
    article.senses.flatMap((sense) => sense.translations.map(({ text }) => ({ text, article, sense }))),
  );
  return Array.from(
    Map.groupBy(pairs, ({ text }) => text),
    ([headword, uses]) => {
      const [partOfSpeech, another] = new Set(
        uses.map(({ article, sense }) => sense.partOfSpeech ?? article.partOfSpeech),
      );
      const senses = uses.map(({ article, sense }) => ({
        ...plainSense([article.headword]),
        labels: sense.labels,
        ...((article.doNotPublish || sense.doNotPublish) && { doNotPublish: true }),
        examples: sense.examples
          .filter(({ target }) => target)
          .map((example) => ({ ...example, source: example.target, target: example.source })),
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
