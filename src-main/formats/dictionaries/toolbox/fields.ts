/** The fields of a Toolbox record: a backslash and a marker at the start of a line, then text that may be wrapped. */
import { commonEnds } from '../../../engines/collections/common-ends.ts';
import { cleanText } from '../../bytes/decode.ts';
import { collapseSpaces, plainLine } from '../../bytes/spaces.ts';
import { splitLines } from '../kept-text.ts';

export interface Field {
  marker: string;
  /** All that follows the marker, up to the last character that shows. */
  body: string;
  /** The line end, and any empty lines after it. */
  tail: string;
}

export function markerOf(line: string): string | undefined {
  return /^\\(\S+)/.exec(line)?.[1];
}

export function parseFields(text: string): Field[] {
  const sources: string[] = [];
  for (const line of splitLines(text)) {
    if (markerOf(line) || sources.length === 0) sources.push(line);
    else sources[sources.length - 1] += line;
  }
  return sources.map((source) => {
    const [marker, shown] = [markerOf(source) ?? '', source.trimEnd()];
    return { marker, body: shown.slice(marker.length + 1), tail: source.slice(shown.length) };
  });
}

export function fieldText({ marker, body, tail }: Field): string {
  return `\\${marker}${body}${tail}`;
}

/** The text without line breaks, and without MDF's codes for a change of font: `fv:word` and `|fv{words}`. */
export function plainValue(body: string): string {
  return collapseSpaces(
    cleanText(body).replace(/(?<![^\s(])f[vensr]:(?=\S)|\|[a-z]{1,3}\{([^{}]*)\}/g, '$1'),
  );
}

/** Semicolons separate glosses, except inside brackets. Each piece keeps the spaces around it. */
export function glossPieces(body: string): string[] {
  const pieces = [''];
  for (const [token] of body.matchAll(/\\.|\([^()]*\)|[^;\\(]+|./gs)) {
    if (token === ';') pieces.push('');
    else pieces[pieces.length - 1] += token;
  }
  return pieces;
}

/** MDF joins the words of a gloss with underscores. */
export function glossOf(piece: string): string {
  return collapseSpaces(plainValue(piece).replace(/\\([\\;_(])|_/g, (_, escaped?: string) => escaped ?? ' '));
}

export function escapeGloss(text: string, joinsWords: boolean): string {
  const isPaired = /^[^()]*(\([^()]*\)[^()]*)*$/.test(text);
  const escaped = plainLine(text).replace(isPaired ? /[\\;_]/g : /[\\;_(]/g, '\\$&');
  return joinsWords ? escaped.replaceAll(' ', '_') : escaped;
}

/** A field's body with another text. The words that stay at either end keep their line breaks and font codes. */
export function reworded(body: string, text: string): string {
  const old = body.match(/\s*\S+/g) ?? [];
  const words = plainLine(text).split(' ').filter(Boolean);
  const [start, end] = commonEnds(old, words, (a, b) => plainValue(a) === b);
  const replaced = old.slice(start, old.length - end);
  // A word that begins with a backslash would be a marker at the start of a line.
  const middle = words
    .slice(start, words.length - end)
    .map((word, at) => (word.startsWith('\\') ? ' ' : /^\s*/.exec(replaced[at] ?? '')![0] || ' ') + word);
  return [...old.slice(0, start), ...middle, ...old.slice(old.length - end)].join('');
}
