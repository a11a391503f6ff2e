import type { Morphology } from '../../engines/morphology/index.ts';
import { describeHunspell, loadMorphology } from '../../formats/morphology.ts';

/** The user's Hunspell dictionary as a project keeps it: its two files in base64. */
export type OwnMorphology = Record<'title' | 'aff' | 'dic', string> | undefined;

export function morphologyOf(language: string, own: OwnMorphology): Morphology | undefined {
  const file = (ending: 'aff' | 'dic'): { name: string; bytes: Buffer } => ({
    name: `${own!.title}.${ending}`,
    bytes: Buffer.from(own![ending], 'base64'),
  });
  return loadMorphology(language, own && { aff: file('aff'), dic: file('dic') });
}

/** A thread serves one language. */
let held: Morphology | undefined;

export const tasks = {
  describeHunspell,
  loadMorphology({ language, own }: { language: string; own: OwnMorphology }): void {
    held = morphologyOf(language, own);
  },
  wordForms: (words: readonly string[]): string[][] => words.map((word) => held?.forms(word) ?? []),
};
