import type { Span } from '../text/span.ts';
import type { Link, Sentence, Side, Text } from './model.ts';

export interface Chapter {
  /** The place of the link at which it starts. */
  readonly link: number;
  readonly level: number;
  /** Its heading in each text. One of the two may be empty. */
  readonly titles: Record<Side, string>;
}

export interface HeadingSpan extends Span {
  readonly level: number;
}

/** The sentences, with its level on each that starts inside a heading. `spans` are their places in the same text. */
export function markHeadings<Own extends Sentence>(
  sentences: readonly Own[],
  spans: readonly Span[],
  headings: readonly HeadingSpan[],
): Own[] {
  let next = 0;
  return sentences.map((sentence, k) => {
    const { start } = spans[k]!;
    while (next < headings.length && headings[next]!.end <= start) next++;
    const heading = headings[next];
    return heading && start >= heading.start ? { ...sentence, heading: heading.level } : sentence;
  });
}

/**
 * The links at which a heading starts in either text. Headings that face each other, linked or not, are one chapter.
 * `places` are the links to look at, in order.
 */
export function findChapters(
  texts: Record<Side, Pick<Text, 'sentences'>>,
  links: readonly Link[],
  places: Iterable<number> = links.keys(),
): Chapter[] {
  const chapters: Chapter[] = [];
  for (const index of places) {
    const link = links[index]!;
    const [source, target] = (['source', 'target'] as const).map((side) =>
      headingIn(texts[side].sentences, link[side].start, link[side].end),
    );
    if (!source && !target) continue;
    const titles = { source: source?.title ?? '', target: target?.title ?? '' };
    const level = Math.min(source?.level ?? Infinity, target?.level ?? Infinity);
    const last = chapters.at(-1);
    const completesLast =
      last?.link === index - 1 && !(last.titles.source && source) && !(last.titles.target && target);
    if (!completesLast) chapters.push({ link: index, level, titles });
    else
      chapters[chapters.length - 1] = {
        ...last,
        titles: { source: last.titles.source || titles.source, target: last.titles.target || titles.target },
      };
  }
  return chapters;
}

/** The first heading that starts among these sentences, to its end. */
function headingIn(
  sentences: readonly Sentence[],
  start: number,
  end: number,
): { title: string; level: number } | undefined {
  const continues = (at: number): boolean =>
    sentences[at]?.heading !== undefined &&
    !sentences[at].startsParagraph &&
    sentences[at - 1]?.heading !== undefined;
  for (let at = start; at < end; at++) {
    const { text, heading } = sentences[at]!;
    if (heading === undefined || continues(at)) continue;
    let title = text;
    while (continues(++at)) title += ` ${sentences[at]!.text}`;
    return { title, level: heading };
  }
  return undefined;
}

/** Sentences as running text. Chinese and Japanese put no space after a sentence's full-width final mark. */
export function joinSentences(sentences: readonly string[]): string {
  return sentences
    .filter(Boolean)
    .join('\n')
    .replace(/(?<=[。！？][”’」』）]*)\n/g, '')
    .replaceAll('\n', ' ');
}
