import { startsWithMarker } from './numbering.ts';
import type { Line } from './runs.ts';

/** Text that is wrapped at all is wrapped at this column or later. */
const LEAST_WIDTH = 60;

const NUMBER = /(?<=\s|^)(\d{1,2})\.(?=\s)/g;

/** The lines of an entry with no markup. The headword may be repeated first, and a pronunciation put in slashes. */
export function plainLines(texts: readonly string[], headword: string): Line[] {
  const [first = '', ...others] = texts.map((text) => text.trim()).filter(Boolean);
  const after = first.startsWith(headword) ? first.slice(headword.length) : undefined;
  const isRepeated = after !== undefined && (after ? /^\s+[/[]/.test(after) : others.length > 0);
  const head = isRepeated ? after.trim() || others.shift()! : first;
  const sound = /^\/([^/\s][^/]*)\//.exec(head);
  const lines = [head.slice(sound?.[0].length ?? 0), ...others]
    .flatMap(splitAtNumbers)
    .filter((text) => text.trim())
    .map((text): Line => [{ role: 'text', text }]);
  return sound ? [[{ role: 'pronunciation', text: sound[1]! }], ...lines] : lines;
}

/** Senses may follow each other on one line: `1. near 2. related`. */
function splitAtNumbers(text: string): string[] {
  const starts: number[] = [];
  for (const { 1: number, index } of text.matchAll(NUMBER)) {
    if (Number(number) === starts.length + 1) starts.push(index);
  }
  return starts.length < 2 ? [text] : [0, ...starts].map((start, at) => text.slice(start, starts[at]));
}

/** Joins the lines that were broken only to fit a terminal. */
export function unwrap(lines: readonly string[]): string[] {
  const joined: string[] = [];
  let previous = '';
  let depth = 0;
  for (const line of lines) {
    const text = line.trim();
    const wasFull = previous.length + text.split(' ', 1)[0]!.length >= LEAST_WIDTH;
    // A reference such as `{see go 2)}` may be broken just before its number.
    if (text && wasFull && (depth > 0 || !startsWithMarker(text))) {
      joined[joined.length - 1] += /\p{L}-$/u.test(previous.slice(-2)) ? text : ` ${text}`;
    } else {
      joined.push(text);
      depth = 0;
    }
    depth += text.split('{').length - text.split('}').length;
    previous = line.trimEnd();
  }
  return joined;
}
