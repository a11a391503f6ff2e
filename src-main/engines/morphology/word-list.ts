import type { PartOfSpeech } from '../dictionary/model.ts';

/** The words of a list in resources/morphology, where each line holds several. */
export function wordsOf(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split(' '));
}

export function partsOfSpeechOf(
  lists: Partial<Record<PartOfSpeech, readonly string[]>>,
): [word: string, partOfSpeech: PartOfSpeech][] {
  return Object.entries(lists).flatMap(([partOfSpeech, lines]) =>
    wordsOf(lines).map((word): [string, PartOfSpeech] => [word, partOfSpeech as PartOfSpeech]),
  );
}
