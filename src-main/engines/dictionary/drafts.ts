/** Makes the senses of an article from the candidates that were extracted for its headword. */
import type { Candidate, GrammarLabel } from '../extraction/model.ts';
import { plainSense } from './articles.ts';
import { withNewSense } from './editing.ts';
import type { Article, Grammar, Sense, Translation } from './model.ts';

const GRAMMAR: Record<GrammarLabel, Grammar> = {
  masculine: { gender: 'm' },
  feminine: { gender: 'f' },
  neuter: { gender: 'n' },
  common: { gender: 'm/f' },
  plural: { number: 'pl' },
  imperfective: { aspect: 'impf' },
  perfective: { aspect: 'pf' },
};

/** A candidate as an article gives it: with its grammar, and followed by its aspect partner. */
export function asTranslations(
  text: string,
  grammar: GrammarLabel | undefined,
  partner: string | undefined,
): Translation[] {
  const first = grammar ? { text, grammar: GRAMMAR[grammar] } : { text };
  return partner ? [first, { text: partner, grammar: GRAMMAR.perfective }] : [first];
}

export function candidateTranslations({ translation, grammar, aspectPartner }: Candidate): Translation[] {
  return asTranslations(translation, grammar, aspectPartner?.translation);
}

/** The senses of one part of speech stand together. Otherwise the order is that of the candidates. */
export function groupBySense<Item extends Pick<Candidate, 'partOfSpeech' | 'sense'>>(
  candidates: readonly Item[],
): Item[][] {
  return [...Map.groupBy(candidates, ({ partOfSpeech }) => partOfSpeech).values()].flatMap((group) => [
    ...Map.groupBy(group, ({ sense = 1 }) => sense).values(),
  ]);
}

/** The translations that a whole draft has: all but the weak runners-up. */
export function supportedTexts(candidates: readonly Candidate[]): string[] {
  return candidates
    .filter(({ isWeak }) => !isWeak)
    .flatMap(candidateTranslations)
    .map(({ text }) => text);
}

/** The chosen translations, in their likely senses or all in one. A text that is no candidate goes with the best. */
export function draftSenses(
  candidates: readonly Candidate[],
  chosen: readonly string[],
  isDivided: boolean,
): Sense[] {
  const offered = candidates.flatMap((candidate) =>
    candidateTranslations(candidate).map((given) => ({ ...candidate, given })),
  );
  const picked = [...new Set(chosen)].map(
    (text) => offered.find(({ given }) => given.text === text) ?? { ...candidates[0], given: { text } },
  );
  return (isDivided && picked.length > 0 ? groupBySense(picked) : [picked]).map((group) => ({
    ...plainSense([]),
    partOfSpeech: sharedPartOfSpeech(group),
    translations: group.map(({ given }) => given),
  }));
}

function sharedPartOfSpeech(parts: readonly Pick<Sense, 'partOfSpeech'>[]): string | undefined {
  const shared = new Set(parts.map(({ partOfSpeech }) => partOfSpeech));
  return shared.size === 1 ? parts[0]!.partOfSpeech : undefined;
}

/** An article that only holds candidates, with the drafted senses in their place. */
export function withDraft(article: Article, senses: readonly Sense[]): Article {
  const partOfSpeech = senses.some((sense) => sense.partOfSpeech)
    ? sharedPartOfSpeech(senses)
    : article.partOfSpeech;
  return {
    ...article,
    partOfSpeech,
    senses: senses.map((sense, place) => ({
      ...sense,
      id: article.senses[place]?.id,
      partOfSpeech: partOfSpeech ? undefined : sense.partOfSpeech,
    })),
  };
}

/** A person's article, followed by what it lacks of the drafted senses. */
export function withLackingSenses(article: Article, senses: readonly Sense[]): Article {
  return senses.reduce(
    (grown, { partOfSpeech, translations }) =>
      withNewSense(grown, translations, partOfSpeech === article.partOfSpeech ? undefined : partOfSpeech),
    article,
  );
}
