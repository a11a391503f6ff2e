import type { Sentence, Side } from '../../engines/alignment/model.ts';
import type { Span } from '../../engines/text/span.ts';
import { writeBookDocx } from '../../formats/book/docx.ts';
import { writeBookEpub } from '../../formats/book/epub.ts';
import { writeBookHtml } from '../../formats/book/html.ts';
import { chaptersOf, type Book, type BookFormat, type BookText } from '../../formats/book/model.ts';
import { withHeadings } from '../../formats/documents/headings.ts';
import { fileName, offerFiles, type EncodedFile } from '../download.ts';
import {
  alignmentOf,
  inDirection,
  isWanted,
  type Alignment,
  type Export,
  type ExportedText,
} from './exported-texts.ts';

const WRITERS: Record<BookFormat, (book: Book) => Uint8Array> = {
  html: (book) => Buffer.from(writeBookHtml(book)),
  epub: writeBookEpub,
  docx: writeBookDocx,
};

/** The sentences of each link, less those left out. A paragraph whose start is dropped starts at its next sentence. */
export function linkedSentences({ texts, links }: Alignment): Record<Side, Sentence[]>[] {
  const reader = (side: Side): ((span: Span) => Sentence[]) => {
    const all = withHeadings(texts[side].sentences);
    let next = 0;
    return ({ start, end }) => {
      const sentences = all.slice(start, end);
      if (sentences.length === 0) return sentences;
      if (all.slice(next, start).some(({ startsParagraph }) => startsParagraph))
        sentences[0] = { ...sentences[0]!, startsParagraph: true };
      next = end;
      return sentences;
    };
  };
  const [source, target] = [reader('source'), reader('target')];
  return links
    .filter((link) => isWanted(link, false))
    .map((link) => ({ source: source(link.source), target: target(link.target) }));
}

function bookText(text: ExportedText): BookText {
  return {
    title: text.title,
    byline: [text.author, text.year].filter(Boolean).join(', '),
    chapters: chaptersOf(linkedSentences(alignmentOf(text)).map((link) => inDirection(text, link))),
  };
}

function writeBooks({
  title,
  groups,
  format,
  layout,
}: Export & Pick<Book, 'layout'> & { format: BookFormat }): EncodedFile {
  const books = groups.map(({ from, to, texts }) => ({
    name: `${fileName(title)}.${from}-${to}.${format}`,
    bytes: WRITERS[format]({ title, from, to, layout, texts: texts.map(bookText) }),
  }));
  return offerFiles(fileName(title), books);
}

export const tasks = { writeBooks };
