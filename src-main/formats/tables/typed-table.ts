import { changesScript, SAMPLE_ROWS } from './rows.ts';

/** What people type between a text and its translation. Each also occurs inside sentences. */
const SEPARATORS = [/;/, / [—–] /, / - /, / = /, / \| /, / {2,}/];

/**
 * The cells of a table that was typed by hand or printed by a script: a Markdown table, `source ||| target`, or lines
 * such as `dog — собака`. A sign that may also be punctuation separates cells only where the script changes at it.
 */
export function parseTyped(text: string): string[][] | undefined {
  const lines = text.split('\n').filter((line) => line.trim());
  const sample = lines.slice(0, SAMPLE_ROWS);
  const holdsForMost = (test: (line: string) => boolean): boolean =>
    sample.filter(test).length > 0.7 * sample.length;
  if (holdsForMost((line) => line.includes('|||'))) return lines.map((line) => line.split('|||'));
  if (holdsForMost((line) => line.startsWith('|')))
    return lines
      .filter((line) => !/^[\s|:-]*$/.test(line))
      .map((line) =>
        line
          .trim()
          .replace(/^\||\|$/g, '')
          .split(/(?<!\\)\|/)
          .map((cell) => cell.replaceAll('\\|', '|')),
      );
  const separator = SEPARATORS.find((sign) => holdsForMost((line) => changesScript(splitLine(line, sign))));
  return separator && lines.map((line) => splitLine(line, separator));
}

/** The line cut at the first separator at which the script changes, or else at its first one. */
function splitLine(line: string, separator: RegExp): string[] {
  const cuts = line
    .matchAll(new RegExp(separator, 'g'))
    .take(20)
    .toArray()
    .map(({ 0: sign, index }) => [line.slice(0, index), line.slice(index + sign.length)]);
  const isLatin = (text: string): boolean => /^\P{L}*\p{sc=Latin}/u.test(text);
  const [first = line, rest] =
    cuts.find(([left, right]) => isLatin(left!) !== isLatin(right!)) ?? cuts[0] ?? [];
  return rest === undefined ? [first] : [first, rest.replace(/;$/, '')];
}
