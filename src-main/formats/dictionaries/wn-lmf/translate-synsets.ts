import type { Article, Sense, Synset, Wordnet } from '../../../engines/dictionary/model.ts';
import { assignIds } from '../ids.ts';
import { letterOf } from './vocabulary.ts';

/** A synset of the new wordnet. */
export interface NewSynset {
  /** The id of the synset or the sense that it is made from. */
  readonly origin: string;
  readonly original: Synset | undefined;
  readonly partOfSpeech: string;
  /** The headwords whose senses it comes from. */
  readonly headwords: Set<string>;
  /** Each member with its labels. */
  readonly members: Map<string, Set<string>>;
  readonly senses: Sense[];
}

/** With a wordnet, the senses linked to one synset pool their translations. Without, each sense stands alone. */
export function translateSynsets(articles: readonly Article[], wordnet: Wordnet | undefined): NewSynset[] {
  const originals = new Map(wordnet?.synsets.map((synset) => [synset.id, synset]));
  const ids = wordnet ? undefined : assignIds(articles);
  const synsets = new Map<string, NewSynset>();

  articles.forEach((article, index) => {
    article.senses.forEach((sense, at) => {
      const origin = ids ? ids[index]!.senses[at] : sense.synset;
      if (!origin || sense.translations.length === 0) return;
      const original = originals.get(origin);
      const synset: NewSynset = synsets.get(origin) ?? {
        origin,
        original,
        partOfSpeech: original?.partOfSpeech ?? letterOf(sense.partOfSpeech ?? article.partOfSpeech),
        headwords: new Set(),
        members: new Map(),
        senses: [],
      };
      synsets.set(origin, synset);
      synset.headwords.add(article.headword);
      synset.senses.push(sense);
      for (const { text, labels = [] } of sense.translations) {
        synset.members.set(text, new Set([...(synset.members.get(text) ?? []), ...labels]));
      }
    });
  });
  return [...synsets.values()];
}
