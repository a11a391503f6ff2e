import { spaceBetween } from '../prose.ts';

/** Whether a dictionary has the word, or nothing if there is no dictionary for it. */
export type WordLookup = (word: string) => boolean | undefined;

const WORD = /[\p{L}\p{M}]+(?:[-‐][\p{L}\p{M}]+)*/gu;
const LAST_WORD = /([\p{L}\p{M}]*)([-‐\u00ad]?)$/u;
const FIRST_WORD = /^[\p{L}\p{M}]*/u;

/** Russian particles and prefixes that keep their hyphen. */
const RUSSIAN_HYPHEN =
  /-(то|либо|нибудь|таки|ка)$|^(кое|из)-(за|под|к|ч|г)|^по-.*(ски|цки|ьи|ому|ему)$|^во?-.*[ыи]х$/;
/** After `pre-` in `pre- and post-war`, the hyphen and the space both stay. */
const CONJUNCTION = /^(and|or|to|und|oder|bis|и|или)$/;

/** Each paragraph as one line. The text's own words, and then a dictionary, tell which hyphens only broke a word. */
export function joinLines(paragraphs: readonly string[][], knows: WordLookup): string[] {
  const seen = wholeWords(paragraphs);
  const isWord = (word: string): boolean => seen.has(word.toLowerCase()) || !!knows(word);

  const afterHyphen = (head: string, tail: string): string => {
    const [solid, hyphenated] = [head + tail, `${head}-${tail}`.toLowerCase()];
    const [asSolid = 0, asHyphenated = 0] = [seen.get(solid.toLowerCase()), seen.get(hyphenated)];
    if (asSolid + asHyphenated > 0) return asSolid >= asHyphenated ? '' : '-';
    if (head.length < 2 || /\P{Ll}\p{Ll}|\p{Ll}\P{Ll}/u.test(head.at(-1)! + tail[0]!)) return '-';
    if (knows(solid)) return '';
    if (CONJUNCTION.test(tail)) return '- ';
    if (RUSSIAN_HYPHEN.test(hyphenated)) return '-';
    // A name that no dictionary has often falls into two short words by chance.
    const shortest = knows(solid) === undefined || /^\p{Lu}/u.test(head) ? 4 : 3;
    return Math.min(head.length, tail.length) >= shortest && isWord(head) && isWord(tail) ? '-' : '';
  };

  const seam = (line: string, next: string): [cut: number, put: string] => {
    const [, head = '', hyphen = ''] = LAST_WORD.exec(line.slice(-40))!;
    const tail = FIRST_WORD.exec(next)![0];
    if (hyphen === '\u00ad') return [1, ''];
    if (hyphen && head && tail) return [1, afterHyphen(head, tail)];
    if (/\S[-‐–—/]$/.test(line.slice(-2))) return [0, ''];
    // PDF.js drops a hyphen that the file calls soft, and leaves two halves of which one is no word.
    const isBroken = head && /^\p{Ll}/u.test(tail) && isWord(head + tail) && !(isWord(head) && isWord(tail));
    return [0, isBroken ? '' : spaceBetween(line, next)];
  };

  return paragraphs.map((lines) =>
    lines
      .map((line, index) => {
        const [cut, put] = index + 1 < lines.length ? seam(line, lines[index + 1]!) : [0, ''];
        return line.slice(0, line.length - cut) + put;
      })
      .join(''),
  );
}

/** How often each word occurs away from a line break. */
function wholeWords(paragraphs: readonly string[][]): Map<string, number> {
  const seen = new Map<string, number>();
  for (const lines of paragraphs)
    for (const [index, line] of lines.entries()) {
      const words = line.toLowerCase().match(WORD) ?? [];
      const isCut = index + 1 < lines.length && /[\p{L}\-‐]$/u.test(line.slice(-1));
      for (const word of words.slice(index > 0 ? 1 : 0, isCut ? -1 : undefined))
        seen.set(word, (seen.get(word) ?? 0) + 1);
    }
  return seen;
}
