import { withSubentries } from '../../engines/dictionary/texts.ts';
import { translationsOf } from '../../engines/dictionary/articles.ts';
import type { Article, Dictionary } from '../../engines/dictionary/model.ts';
import { published } from '../../engines/dictionary/published.ts';
import { baseLanguage } from '../../engines/languages/codes.ts';
import { knownLanguage } from '../../engines/languages/names.ts';
import { Problem } from '../../engines/problem.ts';
import { isInReverse, listLanguages, orUnknown, UNKNOWN, type GivenLanguages } from '../file-languages.ts';
import { emptyArticle, type Draft, type DraftArticle } from './draft.ts';
import { baseName, stemOf } from './file-set.ts';
import { untranslatedOf, withheldOf } from './losses.ts';
import type { ReadDictionary, ReadOptions } from './model.ts';

/** The dictionary in the direction that was asked for, reversed if its file runs the other way. */
export function orient(file: string, draft: Draft, wanted: ReadOptions): ReadDictionary {
  const { declared, articles, skipped } = draft;
  const title = draft.title || stemOf(file);
  const own = declared?.from || declared?.to ? declared : (draft.suggested ?? {});
  const opposite = { from: own.to, to: own.from };
  const dictionary = ({ from, to }: GivenLanguages, entries: readonly Article[]): Dictionary => ({
    title,
    ...orUnknown({ from: wanted.from ?? from, to: wanted.to ?? to }),
    articles: entries,
  });

  const [fits, fitsReversed] = [agree(own, wanted), agree(opposite, wanted)];
  if (!fits && !fitsReversed && own === declared) {
    const found = listLanguages([own.from ?? '', own.to ?? '']);
    throw new Problem('file.otherLanguages', { file, ...orUnknown(wanted), found });
  }
  const isReversed = fits === fitsReversed ? looksReversed(articles, wanted) : fitsReversed;
  if (!isReversed) {
    const read = dictionary(fits ? own : {}, articles);
    if (!draft.original) return { dictionary: read, skipped };
    const languages = { from: read.from, to: read.to };
    return {
      dictionary: read,
      skipped,
      original: { ...draft.original, name: baseName(file), languages, companions: [] },
    };
  }
  return {
    dictionary: dictionary(fitsReversed ? opposite : {}, reverse(articles)),
    skipped: [
      ...skipped,
      { id: 'skipped.reversed' },
      ...withheldOf(articles),
      ...untranslatedOf(published(articles)),
    ],
  };
}

/** The languages in a name such as `freedict-eng-rus` or a title such as `English-Russian Dictionary`. */
export function languagesIn(...titles: readonly string[]): GivenLanguages | undefined {
  for (const title of titles) {
    for (const [, first, second] of title.slice(0, 200).matchAll(/(?<!\p{L})(\p{L}+)(?=[-–](\p{L}+))/gu)) {
      const [from, to] = [knownLanguage(first!), knownLanguage(second!)];
      if (from && to) return { from, to };
    }
  }
  return undefined;
}

function agree(own: GivenLanguages, wanted: GivenLanguages): boolean {
  const same = (a = UNKNOWN, b = UNKNOWN): boolean =>
    a === UNKNOWN || b === UNKNOWN || baseLanguage(a) === baseLanguage(b);
  return same(own.from, wanted.from) && same(own.to, wanted.to);
}

function looksReversed(articles: readonly Article[], wanted: ReadOptions): boolean {
  const step = Math.ceil(articles.length / 200);
  const sample = articles.filter((_, index) => index % step === 0);
  const headwords = sample.map(({ headword }) => headword).join(' ');
  return isInReverse(headwords, sample.flatMap(translationsOf).join(' '), orUnknown(wanted));
}

/** Each translation becomes a headword, with a sense for each entry that it came from. */
function reverse(articles: readonly Article[]): Article[] {
  const reversed = new Map<string, DraftArticle>();
  for (const article of published(articles).flatMap(withSubentries<Article>)) {
    const { headword, variants = [], partOfSpeech } = article;
    for (const text of translationsOf(article)) {
      const key = `${text}\t${partOfSpeech ?? ''}`;
      if (!reversed.has(key))
        reversed.set(key, { ...emptyArticle(text), ...(partOfSpeech && { partOfSpeech }) });
      const translations = [headword, ...variants].map((form) => ({ text: form }));
      reversed.get(key)!.senses.push({ translations, labels: [], notes: [], examples: [] });
    }
  }
  return [...reversed.values()];
}
