/**
 * Reads a text that is already split. Every line is a sentence, an empty one too, so that sentence numbers
 * are line numbers.
 */
export function splitLines(text: string): { text: string; startsParagraph: boolean }[] {
  return text
    .replace(/\n$/, '')
    .split('\n')
    .map((line, index) => ({ text: line.trim(), startsParagraph: index === 0 }));
}
