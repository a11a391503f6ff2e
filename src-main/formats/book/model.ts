/**
 * A parallel book: texts beside their translations, for reading. Links pair sentences, but a reader wants paragraphs, so
 * links are gathered into *passages*, the shortest runs that begin at a paragraph in both languages.
 */
import { SIDES, type Sentence, type Side } from '../../engines/alignment/model.ts';
import { joinSentences } from '../../engines/alignment/chapters.ts';
import type { Languages } from '../../engines/languages/codes.ts';

export const BOOK_FORMATS = ['html', 'epub', 'docx'] as const;
export type BookFormat = (typeof BOOK_FORMATS)[number];

export const BOOK_LAYOUTS = ['sideBySide', 'alternating'] as const;
export type BookLayout = (typeof BOOK_LAYOUTS)[number];

export interface Paragraph {
  readonly text: string;
  /** The level of a heading, from 1. */
  readonly heading?: number | undefined;
}

export type Passage = Record<Side, readonly Paragraph[]>;

export interface BookText {
  readonly title: string;
  /** The author and the year, as far as they are known. */
  readonly byline: string;
  readonly chapters: readonly (readonly Passage[])[];
}

export interface Book extends Languages {
  readonly title: string;
  readonly layout: BookLayout;
  readonly texts: readonly BookText[];
}

type LinkedSentences = Record<Side, readonly Sentence[]>;

/** Past this many characters a passage ends at a paragraph of either language, since the other may have none. */
const LONG_PASSAGE = 1500;

export function chaptersOf(links: readonly LinkedSentences[]): Passage[][] {
  const chapters: Passage[][] = [];
  let hasBody = true;
  for (const group of groupLinks(links)) {
    const passage = { source: paragraphsOf(group, 'source'), target: paragraphsOf(group, 'target') };
    const isHeading = SIDES.some((side) => passage[side][0]?.heading !== undefined);
    // `Part One` and `Chapter 1` open one chapter together.
    if (chapters.length === 0 || (isHeading && hasBody)) {
      chapters.push([]);
      hasBody = false;
    }
    chapters.at(-1)!.push(passage);
    hasBody ||=
      SIDES.some((side) => passage[side].length > 0) && !SIDES.some((side) => isAllHeadings(passage[side]));
  }
  return chapters;
}

const isAllHeadings = (paragraphs: readonly Paragraph[]): boolean =>
  paragraphs.length > 0 && paragraphs.every(({ heading }) => heading !== undefined);

function groupLinks(links: readonly LinkedSentences[]): LinkedSentences[][] {
  // Pairs from a table or a memory have no paragraphs to keep.
  if (!links.some((link, at) => at > 0 && SIDES.some((side) => link[side][0]?.startsParagraph)))
    return links.map((link) => [link]);
  // A link that lacks a side stands at a paragraph there if that side's next sentence does.
  const next = { source: true, target: true };
  const starts = links
    .toReversed()
    .map((link) => SIDES.map((side) => (next[side] = link[side][0]?.startsParagraph ?? next[side])))
    .reverse();
  const groups: LinkedSentences[][] = [];
  let length = Infinity;
  for (const [at, link] of links.entries()) {
    const opens = SIDES.some((side) => link[side][0]?.startsParagraph);
    const isHeading = SIDES.some(
      (side) => link[side][0]?.startsParagraph && link[side][0].heading !== undefined,
    );
    if (at === 0 || isHeading || starts[at]!.every(Boolean) || (opens && length > LONG_PASSAGE)) {
      groups.push([]);
      length = 0;
    }
    groups.at(-1)!.push(link);
    length += [...link.source, ...link.target].reduce((sum, { text }) => sum + text.length, 0) / 2;
  }
  return groups;
}

function paragraphsOf(links: readonly LinkedSentences[], side: Side): Paragraph[] {
  const paragraphs: Sentence[][] = [];
  for (const sentence of links.flatMap((link) => link[side])) {
    if (sentence.startsParagraph || paragraphs.length === 0) paragraphs.push([]);
    paragraphs.at(-1)!.push(sentence);
  }
  return paragraphs
    .map((sentences) => ({
      text: joinSentences(sentences.map(({ text }) => text)),
      heading: sentences[0]!.heading,
    }))
    .filter(({ text }) => text);
}

/** What a table of contents calls a chapter: its headings in the first language that has any. */
export function chapterTitle(chapter: readonly Passage[]): string {
  const titles = SIDES.map((side) =>
    chapter.flatMap((passage) => passage[side].filter(({ heading }) => heading).map(({ text }) => text)),
  );
  return titles.find(({ length }) => length > 0)?.join(' · ') ?? '';
}

export const languageOf = ({ from, to }: Languages, side: Side): string => (side === 'source' ? from : to);
