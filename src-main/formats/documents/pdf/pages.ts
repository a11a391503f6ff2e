import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { getResolvedPDFJS } from 'unpdf';
import { Problem } from '../../../engines/problem.ts';
import type { InputFile } from '../../bytes/input.ts';
import { MAX_PDF_CHARACTERS, MAX_PDF_PAGES, MAX_PDF_PIECES } from '../../bytes/limits.ts';
import { ActualTexts } from './actual-text.ts';
import { glyphsOf } from './glyphs.ts';
import type { PdfPage, Placed } from './line.ts';
import { RIGHT_TO_LEFT } from './reading-order.ts';
import { checkUnpackedSize } from './streams.ts';
import { upright, type UprightPage } from './upright.ts';

type Content = Awaited<ReturnType<PdfPage['getTextContent']>>;

/** The scripts of South and South-East Asia, whose glyphs stand in another order than their letters, and a glyph with no letter. */
const CLUSTERED = /[\u0900-\u109f\u1780-\u17ff]|[\p{Cc}--\s]/v;

/** Gives PDF.js the standard character tables, which East Asian fonts name and do not carry. It is given nothing else. */
class CharacterTables {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    if (kind !== 'cMapUrl' || !/^[\w-]+\.bcmap$/.test(filename)) throw new RangeError(`No table ${filename}`);
    return new Uint8Array(
      await readFile(createRequire(import.meta.url).resolve(`pdfjs-dist/cmaps/${filename}`)),
    );
  }
}

/** The lines of each page, in the order in which they are drawn. PDF.js is given no address, so it fetches nothing. */
export async function readPages(input: InputFile): Promise<UprightPage[]> {
  const file = input.name;
  checkUnpackedSize(input);
  const pdfjs = await getResolvedPDFJS();
  // PDF.js takes over the buffer that it is given.
  const data = new Uint8Array(input.bytes);
  const task = pdfjs.getDocument({
    data,
    verbosity: 0,
    useSystemFonts: true,
    disableFontFace: true,
    useWorkerFetch: false,
    BinaryDataFactory: CharacterTables,
    // Pictures are not decoded.
    maxImageSize: 0,
  });
  try {
    const document = await task.promise;
    const tooLong = new Problem('document.longPdf', {
      file,
      pages: MAX_PDF_PAGES,
      characters: MAX_PDF_CHARACTERS,
    });
    if (document.numPages > MAX_PDF_PAGES) throw tooLong;
    let characters = 0;
    const pages: UprightPage[] = [];
    const actualTexts = new ActualTexts(input);
    for (let number = 1; number <= document.numPages; number++) {
      const page = await document.getPage(number);
      const { transform, width, height } = page.getViewport({ scale: 1 });
      const placed = await placedText(page, (matrix) => pdfjs.Util.transform(transform, matrix));
      if (!placed) throw new Problem('document.crowdedPage', { file, page: number, limit: MAX_PDF_PIECES });
      for (const { text } of placed) characters += text.length;
      if (characters > MAX_PDF_CHARACTERS) throw tooLong;
      const needsGlyphs = placed.some(({ text }) => RIGHT_TO_LEFT.test(text) || CLUSTERED.test(text));
      const pieces = needsGlyphs ? await glyphsOf(page, pdfjs, transform, actualTexts) : placed;
      pages.push(upright(pieces, width, height, needsGlyphs));
      page.cleanup();
    }
    return pages;
  } catch (error) {
    if (error instanceof Problem) throw error;
    const isLocked = error instanceof Error && error.name === 'PasswordException';
    throw new Problem(isLocked ? 'document.lockedPdf' : 'document.damagedPdf', { file });
  } finally {
    await task.destroy();
  }
}

/** The pieces of text on a page, or nothing if they are past the limit. */
async function placedText(
  page: PdfPage,
  toPage: (matrix: number[]) => number[],
): Promise<Placed[] | undefined> {
  const placed: Placed[] = [];
  const artifacts: boolean[] = [];
  const reader: ReadableStreamDefaultReader<Content> = page
    .streamTextContent({ includeMarkedContent: true })
    .getReader();
  let pieces = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    pieces += chunk.value.items.length;
    if (pieces > MAX_PDF_PIECES) {
      // PDF.js cannot be shut down while it waits to deliver more.
      await reader.cancel(new RangeError('The page is too crowded'));
      return undefined;
    }
    for (const item of chunk.value.items) {
      const isArtifact = artifacts.at(-1) ?? false;
      if ('str' in item) {
        const isVertical = item.dir === 'ttb';
        const width = isVertical ? item.height : item.width;
        placed.push({ text: item.str, matrix: toPage(item.transform), width, isArtifact, isVertical });
      } else if (item.type === 'endMarkedContent') artifacts.pop();
      else artifacts.push(isArtifact || ('tag' in item && item.tag === 'Artifact'));
    }
  }
  return placed.filter(({ text }) => text);
}
