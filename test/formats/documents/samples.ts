import { zipSync, zlibSync } from 'fflate';
import type { DecodeHints } from '../../../src-main/formats/bytes/decode.ts';
import { readDocument } from '../../../src-main/formats/documents/read.ts';
import { file, wording } from '../files.ts';

export type Parts = Record<string, string | Uint8Array>;

export function zip(parts: Parts): Uint8Array {
  const members = Object.entries(parts).map(([path, content]) => [
    path,
    [Buffer.from(content), { level: path === 'mimetype' ? 0 : 1 }],
  ]);
  return zipSync(Object.fromEntries(members), { mtime: new Date(2000, 0, 1) });
}

export async function paragraphs(content: string | Uint8Array, hints?: DecodeHints): Promise<string[]> {
  return (await readDocument(file(content), hints)).text.trimEnd().split('\n\n');
}

export function refusal(content: string | Uint8Array): Promise<string> {
  return readDocument(file(content)).then(() => 'no complaint', wording);
}

export const run = (text: string): string => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;

export function docxParts(body: string, notes = ''): Parts {
  return {
    'word/document.xml': `<?xml version="1.0"?><w:document><w:body>${body}</w:body></w:document>`,
    'word/footnotes.xml': `<w:footnotes>${notes}</w:footnotes>`,
    'word/header1.xml': `<w:hdr><w:p>${run('Draft')}</w:p></w:hdr>`,
  };
}

export function openDocumentParts(kind: 'text' | 'spreadsheet', body: string, styles = ''): Parts {
  return {
    mimetype: `application/vnd.oasis.opendocument.${kind}`,
    'content.xml': `<office:document-content><office:automatic-styles>${styles}</office:automatic-styles>
      <office:body><office:${kind}>${body}</office:${kind}></office:body></office:document-content>`,
    'META-INF/manifest.xml': '<manifest:manifest/>',
  };
}

/** The chapters are stored in the reverse of their reading order, and the one called `nav` is the table of contents. */
export function epubParts(chapters: Record<string, string>): Parts {
  const names = Object.keys(chapters);
  const items = names.map(
    (name, id) =>
      `<item id="c${id}" href="text/${encodeURI(name)}.xhtml" media-type="application/xhtml+xml"${name === 'nav' ? ' properties="nav"' : ''}/>`,
  );
  const spine = names.map((_, id) => `<itemref idref="c${id}"/>`);
  const page = (body: string): string =>
    `<?xml version="1.0"?><html><head><title/></head><body>${body}</body></html>`;
  return {
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': '<container><rootfile full-path="book/content.opf"/></container>',
    'book/content.opf': `<package><manifest>${items.join('')}</manifest><spine>${spine.join('')}</spine></package>`,
    ...Object.fromEntries(
      names.toReversed().map((name) => [`book/text/${name}.xhtml`, page(chapters[name]!)]),
    ),
  };
}

/** Text at a place from the top left of a page of 600 by 800. Each character is 0.6 of the size wide. */
export type Drawn = [text: string, x: number, y: number, size?: number];

/** Lines of 10-point type, one under another. */
export function column(x: number, y: number, ...lines: string[]): Drawn[] {
  return lines.map((line, index) => [line, x, y + 12 * index]);
}

const COURIER =
  '<</Type/Font/Subtype/Type1/BaseFont/Courier/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[128/fi]>>>>';

/** A PDF with these pages. A page may also be given as its content stream. `\x80` draws the ligature “fi”. */
export function pdf(pages: readonly (readonly Drawn[] | Uint8Array)[], trailer = '', font = COURIER): Buffer {
  const draw = ([text, x, y, size = 10]: Drawn): string =>
    `BT /F ${size} Tf ${x} ${800 - y} Td (${text.replace(/[()\\]/g, '\\$&')}) Tj ET`;
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, index) => `${4 + 2 * index} 0 R`).join(' ')}]>>`,
    font,
    ...pages.flatMap((page, index) => {
      const isPacked = page instanceof Uint8Array;
      const content = isPacked ? Buffer.from(zlibSync(page)).toString('latin1') : page.map(draw).join('\n');
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<</F 3 0 R>>>>/Contents ${5 + 2 * index} 0 R>>`,
        `<</Length ${content.length}${isPacked ? '/Filter/FlateDecode' : ''}>>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let text = '%PDF-1.4\n';
  const offsets = objects.map((object, index) => {
    const offset = text.length;
    text += `${index + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const size = objects.length + 1;
  const table = `xref\n0 ${size}\n0000000000 65535 f \n${offsets.join('')}`;
  return Buffer.from(
    `${text}${table}trailer\n<</Size ${size}/Root 1 0 R${trailer}>>\nstartxref\n${text.length}\n%%EOF\n`,
    'latin1',
  );
}
