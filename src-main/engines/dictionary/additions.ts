import { translationsOf } from './articles.ts';
import type { Article, Sense } from './model.ts';
import { unpointed } from './texts.ts';

export interface Additions {
  readonly articles: Article[];
  /** How many entries and senses were added, and how many of the additions brought nothing new. */
  readonly counts: { entries: number; senses: number; known: number };
}

/**
 * A dictionary with the entries of another. A new headword is a new entry, and a new translation of a known one is a
 * new sense. Nothing that the dictionary has is changed, and an article that gains nothing is returned itself.
 */
export function withAdditions(dictionary: readonly Article[], additions: readonly Article[]): Additions {
  const articles = [...dictionary];
  const counts = { entries: 0, senses: 0, known: 0 };
  const places = new Map<string, number[]>();
  const ids = new Set<string | undefined>();
  const enter = (article: Article, place: number): void => {
    const key = unpointed(article.headword);
    places.set(key, [...(places.get(key) ?? []), place]);
    for (const { id } of [article, ...article.senses]) ids.add(id);
  };
  articles.forEach(enter);
  const withFreeId = <Part extends Article | Sense>(part: Part): Part =>
    part.id !== undefined && ids.has(part.id) ? { ...part, id: undefined } : part;

  for (const addition of additions) {
    const known = (places.get(unpointed(addition.headword)) ?? []).filter(
      // Homographs among the additions stay apart from each other.
      (place) => isSameWord(articles[place]!, addition) && (place < dictionary.length || !addition.homograph),
    );
    if (known.length === 0) {
      const entry = withFreeId({ ...addition, senses: addition.senses.map(withFreeId) });
      enter(entry, articles.push(entry) - 1);
      counts.entries++;
      continue;
    }
    const homographs = known.map((place) => articles[place]!);
    const place = known[closest(homographs, addition)]!;
    const article = articles[place]!;
    const senses = newSenses(homographs, addition).map((sense) => {
      const partOfSpeech = sense.partOfSpeech ?? addition.partOfSpeech;
      return {
        ...sense,
        id: undefined,
        partOfSpeech: partOfSpeech === article.partOfSpeech ? undefined : partOfSpeech,
        ...(addition.doNotPublish && !article.doNotPublish && { doNotPublish: true }),
      };
    });
    const phrases = new Set(
      homographs.flatMap(({ subentries = [] }) => subentries.map(({ headword }) => headword)),
    );
    const subentries = (addition.subentries ?? [])
      .filter(({ headword }) => !phrases.has(headword))
      .map((entry) => ({ ...entry, id: undefined, ...(addition.doNotPublish && { doNotPublish: true }) }));
    counts.senses += senses.length;
    counts.entries += subentries.length;
    if (senses.length + subentries.length === 0) counts.known++;
    else {
      articles[place] = {
        ...article,
        senses: [...article.senses, ...senses],
        ...(subentries.length > 0 && { subentries: [...(article.subentries ?? []), ...subentries] }),
      };
    }
  }
  return { articles, counts };
}

/** `замок` may be either `за́мок` or `замо́к`, but those two are different words. */
function isSameWord(a: Article, b: Article): boolean {
  return a.headword === b.headword || [a, b].some(({ headword }) => headword === unpointed(headword));
}

/** The homograph that an addition belongs to: by its id, its number, a shared translation, or its part of speech. */
function closest(homographs: readonly Article[], addition: Article): number {
  const translations = new Set(translationsOf(addition).map(unpointed));
  const tests: ((article: Article) => unknown)[] = [
    ({ id }) => id && id === addition.id,
    ({ homograph }) => homograph && homograph === addition.homograph,
    (article) => translationsOf(article).some((text) => translations.has(unpointed(text))),
    ({ partOfSpeech }) => partOfSpeech && partOfSpeech === addition.partOfSpeech,
  ];
  return tests.map((test) => homographs.findIndex(test)).find((at) => at >= 0) ?? 0;
}

/** A sense with no translations is new if its definition is. */
function newSenses(homographs: readonly Article[], { senses }: Article): Sense[] {
  const known = new Set(homographs.flatMap(translationsOf).map(unpointed));
  const definitions = new Set(
    homographs.flatMap((article) => article.senses.map(({ definition }) => definition)),
  );
  return senses.flatMap((sense) => {
    const translations = sense.translations.filter(({ text }) => !known.has(unpointed(text)));
    const isNew =
      sense.translations.length > 0
        ? translations.length > 0
        : sense.definition && !definitions.has(sense.definition);
    return isNew ? { ...sense, translations } : [];
  });
}
