/** A dictionary read against its file's direction, and how the edits of such a one go back to the file's entries. */
import { plainSense, translationsOf } from '../../../engines/dictionary/articles.ts';
import { union } from '../../../engines/dictionary/editing.ts';
import type { Article, Sense } from '../../../engines/dictionary/model.ts';
import { withSubentries } from '../../../engines/dictionary/texts.ts';
import { IdPool, wordId } from '../ids.ts';
import type { Entry } from './binding.ts';
import { match, same } from './fields.ts';

interface Reversed {
  readonly articles: readonly Article[];
  /** The entry that each of their senses stands for. */
  readonly origins: ReadonlyMap<Sense, Entry>;
  idsFrom(entry: Entry): string[];
}

/** Each translation becomes a headword, with a sense for each entry that it came from. */
export function reverseArticles(entries: readonly Entry[]): Reversed {
  const articles = new Map<string, Article & { senses: Sense[] }>();
  const [origins, pool] = [new Map<Sense, Entry>(), new IdPool()];
  const keyOf = (text: string, { partOfSpeech = '' }: Entry): string => `${text}\t${partOfSpeech}`;
  for (const entry of entries) {
    const { partOfSpeech, doNotPublish } = entry;
    for (const headword of new Set(translationsOf(entry))) {
      const key = keyOf(headword, entry);
      if (!articles.has(key)) {
        const id = pool.take(wordId(headword, partOfSpeech));
        articles.set(key, {
          id,
          headword,
          ...(partOfSpeech && { partOfSpeech }),
          labels: [],
          notes: [],
          senses: [],
        });
      }
      const isHidden =
        doNotPublish || entry.senses.every((sense) => sense.doNotPublish || !has(sense, headword));
      const sense = {
        ...plainSense([entry.headword, ...(entry.variants ?? [])]),
        ...(isHidden && { doNotPublish: true }),
      };
      articles.get(key)!.senses.push(sense);
      origins.set(sense, entry);
    }
  }
  const idsFrom = (entry: Entry): string[] =>
    Array.from(new Set(translationsOf(entry)), (text) => articles.get(keyOf(text, entry))!.id!);
  return { articles: [...articles.values()], origins, idsFrom };
}

function has({ translations }: Sense, word: string): boolean {
  return translations.some(({ text }) => text === word);
}

/**
 * The file's entries after the edits of their reversed articles. An entry's headword is never changed or deleted from
 * this side: a pair that is gone takes the translation out of its entry, and a new pair is a new sense or entry.
 */
export function applyReversed(entries: readonly Entry[], edited: readonly Article[]): Entry[] {
  const { articles, origins } = reverseArticles(entries);
  const result = new Map(entries.map((entry) => [entry, entry]));
  const byHeadword = new Map(entries.toReversed().map((entry) => [entry.headword, entry]));
  const change = (entry: Entry, edit: (senses: readonly Sense[]) => Sense[]): void => {
    result.set(entry, { ...result.get(entry)!, senses: edit(result.get(entry)!.senses) });
  };
  const drop = (entry: Entry, word: string): void =>
    change(entry, (senses) =>
      senses.map((sense) => ({
        ...sense,
        translations: sense.translations.filter(({ text }) => text !== word),
      })),
    );
  const add = (headword: string, article: Article, sense: Sense): void => {
    const entry = byHeadword.get(headword) ?? {
      headword,
      partOfSpeech: article.partOfSpeech,
      labels: [],
      notes: [],
      senses: [],
    };
    byHeadword.set(headword, entry);
    if (!result.has(entry)) result.set(entry, entry);
    const partOfSpeech = article.partOfSpeech === entry.partOfSpeech ? undefined : article.partOfSpeech;
    change(entry, (senses) => [
      ...senses,
      turned({ ...plainSense([article.headword]), partOfSpeech }, article.headword, article, sense),
    ]);
  };

  const unclaimed = new Map(articles.map((article) => [article.id, article]));
  for (const article of edited.flatMap(withSubentries<Article>)) {
    const old = unclaimed.get(article.id);
    unclaimed.delete(article.id);
    if (same(old, article)) continue;
    const before = old?.senses ?? [];
    const found = match(before, article.senses);
    const stay = new Set<Sense>();
    for (const [at, sense] of article.senses.entries()) {
      const words = sense.translations.map(({ text }) => text);
      const isItsOrigin = (was: Sense | undefined): boolean =>
        !!was && !stay.has(was) && has(sense, origins.get(was)!.headword);
      const was = [before[found[at] ?? -1], ...before].find(isItsOrigin);
      for (const word of words) if (!was || !has(was, word)) add(word, article, sense);
      if (!was) continue;
      stay.add(was);
      const turn = (own: Sense): Sense =>
        has(own, old!.headword) ? turned(own, old!.headword, article, sense) : own;
      change(origins.get(was)!, (senses) => senses.map(turn));
    }
    for (const was of before) if (!stay.has(was)) drop(origins.get(was)!, old!.headword);
  }
  for (const { headword, senses } of unclaimed.values()) {
    for (const sense of senses) drop(origins.get(sense)!, headword);
  }
  return [...result.values()];
}

/** A sense of the file, with the reversed article's headword for its translation `word` and what was written there. */
function turned(own: Sense, word: string, article: Article, sense: Sense): Sense {
  const { headword, labels, grammar, variants = [] } = article;
  const translations = own.translations.map((old) =>
    old.text === word
      ? {
          ...old,
          text: headword,
          labels: union(old.labels ?? [], labels),
          grammar: { ...old.grammar, ...grammar },
        }
      : old,
  );
  const isSecondDefinition = own.definition && sense.definition;
  const examples = sense.examples.map((example) =>
    example.target ? { ...example, source: example.target, target: example.source } : example,
  );
  return {
    ...own,
    translations: [...translations, ...variants.filter((text) => !has(own, text)).map((text) => ({ text }))],
    definition: own.definition || sense.definition,
    labels: union(own.labels, sense.labels),
    notes: union(own.notes, [
      ...(isSecondDefinition ? [sense.definition] : []),
      ...article.notes,
      ...sense.notes,
    ]),
    examples: [...own.examples, ...examples],
    doNotPublish: own.doNotPublish || article.doNotPublish,
  };
}
