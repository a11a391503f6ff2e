import type { Message } from '../../../../src-messages/index.ts';
import { translationsOf } from '../../../engines/dictionary/articles.ts';
import type { Article } from '../../../engines/dictionary/model.ts';
import { withSubentries } from '../../../engines/dictionary/texts.ts';
import type { OriginalRecord } from '../../../engines/original-file.ts';
import { skippedMessages } from '../draft.ts';
import { fromXmlName, idsInRecords } from '../ids.ts';
import { letterOf, partOfSpeechOfLetter } from './vocabulary.ts';

/** Whether a new wordnet is made of a dictionary's headwords, which it is when there are no translations to make it of. */
export function isOfHeadwords(articles: readonly Article[]): boolean {
  return (
    articles.some(({ headword }) => headword.trim()) &&
    articles.every((article) => translationsOf(article).length === 0)
  );
}

/** A subentry becomes an entry of its own. */
const NEVER = ['lexeme', 'homograph', 'grammar', 'translationGrammar', 'doNotPublish', 'subentries'] as const;
const OF_HEADWORDS = ['variants', 'pronunciation', 'labels', 'notes', 'quotedFrom'] as const;
/** In a new wordnet a reference has no sense to lead to. */
const WHEN_NEW = ['references'] as const;

/** The fields that a wordnet cannot hold. One made of the translations says nothing of the headwords. */
export function notCarriedByWordnet(
  articles: readonly Article[],
  isImported: boolean,
): readonly (typeof NEVER | typeof WHEN_NEW | typeof OF_HEADWORDS)[number][] {
  if (isImported) return NEVER;
  return [...NEVER, ...WHEN_NEW, ...(isOfHeadwords(articles) ? [] : OF_HEADWORDS)];
}

/** How many values go of the fields that a wordnet holds only in some places. */
export function partlyLostInWordnet(
  articles: readonly Article[],
  isImported: boolean,
): { field: 'partOfSpeech' | 'definition' | 'examples'; count: number }[] {
  const entries = articles.flatMap(withSubentries<Article>);
  const senses = entries.flatMap((entry) => entry.senses);
  const hasNoLetter = (part: string | undefined): boolean =>
    !!part && partOfSpeechOfLetter(letterOf(part)) !== part;
  const ofEntries = entries.filter(({ partOfSpeech }) => hasNoLetter(partOfSpeech)).length;
  if (isImported || isOfHeadwords(articles)) {
    // A word has one part of speech, on its lemma.
    const ofSenses = entries.flatMap((entry) =>
      entry.senses.filter(({ partOfSpeech }) => partOfSpeech && partOfSpeech !== entry.partOfSpeech),
    );
    return [{ field: 'partOfSpeech', count: ofEntries + ofSenses.length }];
  }
  // A synset is made only of a sense that has translations, and has only the translated half of an example.
  return [
    {
      field: 'partOfSpeech',
      count: ofEntries + senses.filter(({ partOfSpeech }) => hasNoLetter(partOfSpeech)).length,
    },
    {
      field: 'definition',
      count: senses.filter((sense) => sense.definition && sense.translations.length === 0).length,
    },
    { field: 'examples', count: senses.flatMap(({ examples }) => examples).length },
  ];
}

/** How many relations of an imported wordnet lead to the senses of words that are left out, and so go with them. */
export function lostRelations(articles: readonly Article[], records: readonly OriginalRecord[]): Message[] {
  const written = new Set(articles.map(({ id }) => id));
  const omitted = new Set(
    idsInRecords(records.filter(({ ids }) => ids.length > 0 && !written.has(ids[0]))).map(fromXmlName),
  );
  const references = articles.flatMap(({ senses }) => senses).flatMap((sense) => sense.references ?? []);
  return skippedMessages({
    'loss.relations': references.filter(({ targetId = '' }) => omitted.has(targetId)).length,
  });
}
