/** The words of a list in resources/morphology, where each line holds several. */
export function wordsOf(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split(' '));
}
