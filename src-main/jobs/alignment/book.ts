import { writeBookDocx } from '../../formats/book/docx.ts';
import { writeBookEpub } from '../../formats/book/epub.ts';
import { writeBookHtml } from '../../formats/book/html.ts';
import { chaptersOf, type Book, type BookFormat, type BookText } from '../../formats/book/model.ts';
import type { OutputFile } from '../../formats/bytes/output.ts';

interface LinkedBook extends Omit<Book, 'texts'> {
  /** The file's name, without its extension. */
  readonly name: string;
  readonly texts: readonly (Omit<BookText, 'chapters'> & {
    readonly links: Parameters<typeof chaptersOf>[0];
  })[];
}

const WRITERS: Record<BookFormat, (book: Book) => Uint8Array> = {
  html: (book) => Buffer.from(writeBookHtml(book)),
  epub: writeBookEpub,
  docx: writeBookDocx,
};

function writeBooks({ books, format }: { books: readonly LinkedBook[]; format: BookFormat }): OutputFile[] {
  return books.map(({ name, texts, ...book }) => ({
    name: `${name}.${format}`,
    bytes: WRITERS[format]({
      ...book,
      texts: texts.map(({ links, ...text }) => ({ ...text, chapters: chaptersOf(links) })),
    }),
  }));
}

export const tasks = { writeBooks };
