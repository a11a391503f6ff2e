import { lemmaKey } from '../../engines/dictionary/recognition.ts';
import { searchKey } from '../../engines/dictionary/texts.ts';
import { profileOf } from '../../engines/languages/index.ts';
import type { Morphology } from '../../engines/morphology/index.ts';
import { stemmerFor, type Stemmer } from '../../engines/text/stem.ts';
import { morphologyOf } from './morphology.ts';
import type { OwnMorphology } from './own-hunspell.ts';

/** A thread holds one language. */
let held: { morphology: Morphology | undefined; stem: Stemmer | undefined };

export const tasks = {
  loadLemmas({ language, own }: { language: string; own: OwnMorphology }): void {
    // The stemmer of last resort would take too many new words for known ones.
    const stem = profileOf(language).stemmer ? stemmerFor(language) : undefined;
    held = { morphology: morphologyOf(language, own), stem };
  },
  /** Those of the words that are not their own lemma, each with its key. */
  lemmaKeys: (words: readonly string[]): [string, string][] =>
    words
      .map((word): [string, string] => [word, lemmaKey(word, held.morphology, held.stem)])
      .filter(([word, key]) => key !== searchKey(word)),
};
