import type { Link, Sentence, Side, Text } from './model.ts';

export interface Chapter {
  /** The place of the link at which it starts. */
  readonly link: number;
  readonly level: number;
  /** Its heading in each text. One of the two may be empty. */
  readonly titles: Record<Side, string>;
}

/** `XIV`, `3.`, `Chapter 12`, `Глава IV. Гроза`, `第三章`. A word alone before a number needs no list of such words. */
const NUMBERED =
  /^(?:(?:[IVXLC]{1,8}|\d{1,3})\.?|\p{Lu}\p{L}{2,11} (?:[IVXLC]{1,8}|\d{1,3})(?:\.?|[.:] .+)|第.{1,6}[章回卷部](?:\s.*)?)$/u;
const LONGEST_HEADING = 80;
/** One numbered line is more likely a date or a label than a chapter. */
const FEWEST_CHAPTERS = 2;

/** The sentences with their headings. In a text whose file marked none, short numbered paragraphs are taken for them. */
export function withHeadings<Own extends Sentence>(sentences: readonly Own[]): readonly Own[] {
  if (sentences.some(({ heading }) => heading !== undefined)) return sentences;
  const marked = sentences.slice();
  let found = 0;
  for (let start = 0, end = 1; start < sentences.length; start = end++) {
    let { text } = sentences[start]!;
    for (; end < sentences.length && !sentences[end]!.startsParagraph; end++)
      if (text.length <= LONGEST_HEADING) text += ` ${sentences[end]!.text}`;
    if (text.length > LONGEST_HEADING || !NUMBERED.test(text)) continue;
    for (let at = start; at < end; at++) marked[at] = { ...sentences[at]!, heading: 1 };
    found++;
  }
  return found >= FEWEST_CHAPTERS ? marked : sentences;
}

/** The links at which a heading starts in either text. Headings that face each other, linked or not, are one chapter. */
export function findChapters(texts: Record<Side, Text>, links: readonly Link[]): Chapter[] {
  const chapters: Chapter[] = [];
  const sentences = {
    source: withHeadings(texts.source.sentences),
    target: withHeadings(texts.target.sentences),
  };
  links.forEach((link, index) => {
    const [source, target] = (['source', 'target'] as const).map((side) =>
      headingIn(sentences[side], link[side].start, link[side].end),
    );
    if (!source && !target) return;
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
  });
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
