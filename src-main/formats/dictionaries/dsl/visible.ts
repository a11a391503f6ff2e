/** Changes the text that a line of DSL shows, and leaves the tags and comments around and inside it. */
import { cleanText } from '../../bytes/decode.ts';
import { IS_HINT, plainSource, STRESSED, TAG, withOtherCase, withStress } from '../cards/dsl-body.ts';
import { headLength, sourceLines } from './read.ts';

/** A letter, a run of spaces or a tilde, with its place in the line. */
export interface Unit {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const MEDIA = String.raw`\[(?:s|video)\].*?\[\/(?:s|video)\]`;
const TOKEN = new RegExp(
  String.raw`${STRESSED}|\\(?<escaped>.)|(?<doubled>\[\[|\]\])|(?<hidden>\{\{.*?\}\}|${MEDIA}|${TAG}|<<|>>)|[\t ]+|\^?~|.\p{M}*`,
  'gsu',
);

export function unitsOf(line: string, headword: string): Unit[] {
  const units: Unit[] = [];
  for (const { 0: token, index: start, groups } of line.matchAll(TOKEN)) {
    const { vowel, escaped, doubled, hidden } = groups!;
    if (hidden) continue;
    const tilde = token === '~' ? headword : token === '^~' ? withOtherCase(headword) : undefined;
    const shown = vowel ? withStress(vowel) : (escaped ?? doubled?.[0] ?? tilde ?? token);
    const text = /^[\t ]/.test(shown) ? ' ' : cleanText(shown);
    if (text && (text !== ' ' || units.at(-1)?.text !== ' '))
      units.push({ text, start, end: start + token.length });
  }
  return units;
}

/** The units from one index up to another. */
export type Stretch = readonly [from: number, to: number];

/** Each place where the units spell the text. */
export function occurrences(units: readonly Unit[], text: string): Stretch[] {
  return units.flatMap((_, from): Stretch[] => {
    let [to, length] = [from, 0];
    while (length < text.length && units[to] && text.startsWith(units[to]!.text, length))
      length += units[to++]!.text.length;
    return text && length === text.length ? [[from, to]] : [];
  });
}

/** The line with a stretch changed to show `text`. The letters that stay at either end are not touched. */
export function replaceStretch(
  line: string,
  units: readonly Unit[],
  [from, to]: Stretch,
  text: string,
  escape: (text: string) => string,
): string {
  let [first, last, rest] = [from, to, text];
  const isWhole = (after: string): boolean => !/^\p{M}/u.test(after);
  while (
    first < last &&
    rest.startsWith(units[first]!.text) &&
    isWhole(rest.slice(units[first]!.text.length))
  )
    rest = rest.slice(units[first++]!.text.length);
  while (first < last && rest.endsWith(units[last - 1]!.text))
    rest = rest.slice(0, -units[--last]!.text.length);
  const markup = rest.replace(/\S(.*\S)?/s, escape);
  const at = first < last || first === from ? units[first]!.start : units[first - 1]!.end;
  const kept = units.slice(first, last).map(({ end }, index) => {
    const next = first + index + 1;
    return line.slice(end, next < last ? units[next]!.start : end);
  });
  const after = line.slice(first < last ? units[last - 1]!.end : at);
  return withoutEmptyTags(line.slice(0, at) + markup + kept.join('') + after, line);
}

const EMPTY =
  /\[([biucpt*]|trn|!trs|com|ex|lang|ref|sub|sup)(?: [^[\]]*)?\]\[\/\1\]|<<>>|\{\{([\w-]+)\}\}\{\{\/\2\}\}/g;

/** Takes out the pairs of tags that a change has emptied. */
export function withoutEmptyTags(line: string, before: string): string {
  const shorter = line.replace(EMPTY, (pair) => (before.includes(pair) ? pair : ''));
  return shorter === line ? line : withoutEmptyTags(shorter, before);
}

/** The author's own comments, as against those that say what DSL has no tag for. */
function commentsIn(text: string): string[] {
  const end = text.lastIndexOf('}}');
  const found = end < 0 ? [] : (text.slice(0, end + 2).match(/\\.|\{\{.*?\}\}/gs) ?? []);
  return found.filter(
    (one) => one[0] === '{' && !IS_HINT.test(one) && !/^\{\{(idiom|derived)\}\}$/.test(one),
  );
}

export function countComments(card: string): number {
  return commentsIn(card).length;
}

/** The words in braces in a card's headwords, which are shown but are no part of what is looked up. */
export function countUnsortedParts(card: string): number {
  if (!card.includes('{')) return 0;
  const lines = sourceLines(card);
  const heads = lines.slice(0, headLength(lines)).map(plainSource).join('\n');
  const parts = heads.match(/\\.|\{[^{}]*\}/g) ?? [];
  return parts.filter((part) => part[0] === '{' && /\p{L}/u.test(part.replace(new RegExp(TAG, 'g'), '')))
    .length;
}

/** A line's pictures, sounds and comments, which must outlast its text. */
export function attachmentsIn(line: string): string[] {
  const comments = commentsIn(line);
  const shown = comments.reduce((text, comment) => text.replace(comment, ''), line);
  return [...(shown.match(new RegExp(MEDIA, 'g')) ?? []), ...comments];
}

/** The tag that a line leaves unpaired, where the zone of translations runs over several lines. */
export function unpairedZone(line: string): string {
  const tags = line.match(/\[\/?trn\]/g) ?? [];
  const depth = tags.reduce((sum, tag) => sum + (tag === '[trn]' ? 1 : -1), 0);
  return depth === 0 ? '' : depth > 0 ? '[trn]' : '[/trn]';
}
