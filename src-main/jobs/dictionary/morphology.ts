import type { Morphology } from '../../engines/morphology/index.ts';
import { readHunspell, type HunspellFiles } from '../../formats/hunspell/read.ts';
import { unsupportedInSpelling } from '../../formats/hunspell/spelling-rules.ts';
import { loadMorphology } from '../../resources/morphology.ts';
import { hunspellFiles, type OwnMorphology } from './own-hunspell.ts';

export function morphologyOf(language: string, own: OwnMorphology): Morphology | undefined {
  return loadMorphology(language, hunspellFiles(own));
}

/** A thread holds one language. */
let held: Morphology | undefined;

export const tasks = {
  /** `unsupported` is what word forms do without, and `misjudged` what spelling does without. */
  describeHunspell(files: HunspellFiles): { stems: number; unsupported: string[]; misjudged: string[] } {
    const hunspell = readHunspell(files);
    const { dictionary, unsupported } = hunspell;
    return { stems: dictionary.stems.size, unsupported, misjudged: unsupportedInSpelling(hunspell) };
  },
  loadMorphology({ language, own }: { language: string; own: OwnMorphology }): void {
    held = morphologyOf(language, own);
  },
  wordForms: (words: readonly string[]): string[][] => words.map((word) => held?.forms(word) ?? []),
};
