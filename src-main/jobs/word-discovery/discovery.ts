import { collatorFor } from '../../engines/text/collation.ts';
import { withoutDiacritics } from '../../engines/text/tones.ts';
import { Corpus, discover, type DiscoverySettings } from '../../engines/word-discovery/index.ts';
import { onProgress } from '../progress.ts';
import { packModel, unpackText } from './packing.ts';

/** The shares of the work that are done when the texts have been read, and when the words have been found. */
const READ = 0.3;
const FOUND = 0.95;

export const tasks = {
  /** Works out here all that a long list is slow to get: its alphabetical order, and the forms that a search matches. */
  discoverWords: ({
    language,
    passages,
    settings,
  }: {
    language: string;
    passages: readonly Uint8Array[];
    settings: DiscoverySettings;
  }) => {
    const corpus = new Corpus({ language });
    for (const [index, packed] of passages.entries()) {
      corpus.add(unpackText(packed));
      onProgress((READ * (index + 1)) / passages.length);
    }
    const { words, rounds, model } = discover(corpus, {
      ...settings,
      onProgress: (done) => onProgress(READ + (FOUND - READ) * done),
    });
    const { compare } = collatorFor(language);
    const keys = words.map(({ key }) => key);
    const columns = {
      words: words.map(({ word }) => word).join('\n'),
      keys: keys.join('\n'),
      bare: withoutDiacritics(keys.join('\n')),
      scores: words.map(({ score }) => Number(score.toFixed(3))),
      counts: words.map(({ count }) => count),
      alphabet: Array.from(keys.keys()).sort((a, b) => compare(keys[a]!, keys[b]!)),
    };
    return { columns, rounds, model: packModel(model) };
  },
};
