/** A parallel book as EPUB 3, a file for each chapter. */
import { createHash } from 'node:crypto';
import { textFile } from '../bytes/output.ts';
import { escapeXml, XML_DECLARATION } from '../bytes/xml.ts';
import { zipFiles } from '../bytes/zip.ts';
import { BOOK_STYLE, contentsMarkup, pagesOf } from './html.ts';
import type { Book } from './model.ts';

const CONTAINER = `${XML_DECLARATION}
<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="book/package.opf" media-type="application/oebps-package+xml"/></rootfiles>
</container>
`;

export function writeBookEpub(book: Book, modified = new Date()): Uint8Array {
  const texts = pagesOf(book);
  const pages = texts.flatMap((text) => text.pages);
  const [title, from, to] = [book.title, book.from, book.to].map(escapeXml);
  const xhtml = (body: string): string => `${XML_DECLARATION}
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang="${from}" xml:lang="${from}">
<head><title>${title}</title><link rel="stylesheet" href="style.css"/></head>
<body class="${book.layout}">
${body}</body>
</html>
`;
  // A reader's library tells books apart by this, so it follows from the content.
  const digest = pages.reduce(
    (hash, { markup }) => hash.update(markup),
    createHash('sha256').update(book.layout),
  );
  const manifest = pages.map(
    ({ id }) => `<item id="${id}" href="${id}.xhtml" media-type="application/xhtml+xml"/>\n`,
  );
  const description = `${XML_DECLARATION}
<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:identifier id="id">slovnik-${digest.digest('hex').slice(0, 32)}</dc:identifier>
<dc:title>${title}</dc:title>
<dc:language>${from}</dc:language>
<dc:language>${to}</dc:language>
<meta property="dcterms:modified">${modified.toISOString().slice(0, 19)}Z</meta>
</metadata>
<manifest>
<item id="contents" href="contents.xhtml" media-type="application/xhtml+xml" properties="nav"/>
<item id="style" href="style.css" media-type="text/css"/>
${manifest.join('')}</manifest>
<spine>
${pages.map(({ id }) => `<itemref idref="${id}"/>\n`).join('')}</spine>
</package>
`;
  return zipFiles([
    { ...textFile('mimetype', 'application/epub+zip'), isUncompressed: true },
    textFile('META-INF/container.xml', CONTAINER),
    textFile('book/package.opf', description),
    textFile('book/style.css', BOOK_STYLE),
    textFile(
      'book/contents.xhtml',
      xhtml(`<nav epub:type="toc">${contentsMarkup(texts, (id) => `${id}.xhtml`)}</nav>\n`),
    ),
    ...pages.map(({ id, markup }) => textFile(`book/${id}.xhtml`, xhtml(markup))),
  ]);
}
